/* A short day's work in the real window, on Wayland. */
#include "driver.h"

static void
test_edit_run_present_save (void)
{
  const char *path = gui_file ("five.csv", GUI_EXAMPLE_A);
  GtkWindow *window = GTK_WINDOW (gui_launch ());
  FsDocument *document = fs_window_get_document (FS_WINDOW (window));

  g_assert_cmpstr (G_OBJECT_TYPE_NAME (gdk_display_get_default ()), ==, "GdkWaylandDisplay");
  gui_open (path);
  GUI_WAIT (gui_shown ()->length == 5);
  gui_edit_cell (3, FS_FIELD_Q, "15");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "35"));

  gui_click ("export_button");
  gui_click_text ("Gantt Chart");
  gui_click_text ("Copy as Image");
  GUI_WAIT (gdk_content_formats_contain_mime_type (
      gdk_clipboard_get_formats (gtk_widget_get_clipboard (GTK_WIDGET (window))), "image/png"));
  gui_press ("ctrl+s");
  GUI_WAIT (!fs_document_is_modified (document));

  gui_click ("run_button");
  gui_click ("end_button");
  GUI_WAIT (fs_document_get_schedule (document)->makespan < 35000);

  gui_press ("F5");
  GUI_WAIT (gui_find ("run_button") == NULL);
  gui_press ("Escape");
  GUI_WAIT (gui_find ("run_button") != NULL);

  gui_press ("F5 ctrl+w");
  GUI_WAIT (gui_find_text ("Save Changes?") != NULL);
  gui_press ("alt+d");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/wayland/edit-run-present-save", test_edit_run_present_save);
  return g_test_run ();
}
