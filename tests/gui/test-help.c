#include "driver.h"
#include "fs-manual.h"

static GtkAdjustment *
get_scroll (void)
{
  return gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (gui_find ("scroller")));
}

static void
close_help (void)
{
  gui_point_at (gui_find ("manual_views"), 5, 5);
  gui_press ("Escape");
  GUI_WAIT (gui_find ("manual_views") == NULL);
  gui_finish ();
}

static void
test_every_page_fits (void)
{
  g_autoptr (GPtrArray) manual = fs_manual_load ();

  gui_launch ();
  gui_press ("F1");
  for (guint i = 0; i < manual->len; i++)
    {
      const FsManualPage *page = manual->pdata[i];
      const char *title = ((const FsPassage *) page->passages->pdata[0])->text->str;
      int width;

      gui_click_text (title);
      GUI_WAIT (g_str_equal (gui_text ("title"), title));
      gtk_widget_measure (GTK_WIDGET (gtk_widget_get_root (gui_find ("title"))),
                          GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
      g_assert_cmpint (width, <=, 1024);
    }
  close_help ();
}

static void
test_link_and_back (void)
{
  gboolean is_handled = FALSE;

  gui_launch ();
  gui_click ("menu_button");
  gui_click_text ("Help");
  GUI_WAIT (gui_find_text ("The other pages*") != NULL);
  g_signal_emit_by_name (gui_find_text ("The other pages*"), "activate-link", "window.md#keys",
                         &is_handled);
  g_assert_true (is_handled);
  GUI_WAIT (g_str_equal (gui_text ("title"), "The window"));
  GUI_WAIT (gtk_adjustment_get_value (get_scroll ())
            > gtk_adjustment_get_upper (get_scroll ()) / 2);

  gui_click_text ("File formats");
  gui_click ("help_back_button");
  GUI_WAIT (g_str_equal (gui_text ("title"), "The window"));
  gui_click ("help_back_button");
  GUI_WAIT (g_str_equal (gui_text ("title"), "Getting started"));
  close_help ();
}

static void
test_find_and_turn (void)
{
  gui_launch ();
  gui_press ("F1");
  gui_click_text ("The window");
  gui_press ("Page_Down");
  GUI_WAIT (gtk_adjustment_get_value (get_scroll ()) > 0);
  g_assert_cmpstr (gui_text ("title"), ==, "The window");

  gui_press ("ctrl+f");
  gui_type ("WINDOWS-1252");
  GUI_WAIT (g_str_equal (gui_text ("title"), "File formats"));
  g_assert_true (gtk_widget_has_css_class (gui_find_text ("*Windows-1252*"), "found"));
  gui_type ("?!");
  GUI_WAIT (gtk_widget_has_css_class (gui_find ("search_entry"), "error"));
  close_help ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/help/every-page-fits", test_every_page_fits);
  g_test_add_func ("/help/link-and-back", test_link_and_back);
  g_test_add_func ("/help/find-and-turn", test_find_and_turn);
  return g_test_run ();
}
