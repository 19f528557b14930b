/* What the window asks the desktop to hold off. There is no desktop here, so two of GTK's functions
 * are replaced by ones that keep count. */
#include "driver.h"
#include "fs-method-list.h"
#include "support.h"

/* A flag serves as its own cookie. */
static guint held;

guint
gtk_application_inhibit (GtkApplication *application G_GNUC_UNUSED, GtkWindow *window,
                         GtkApplicationInhibitFlags flags, const char *reason)
{
  g_assert_true (FS_IS_WINDOW (window));
  g_assert_nonnull (reason);
  g_assert_cmpuint (held & flags, ==, 0);
  held |= flags;
  return flags;
}

void
gtk_application_uninhibit (GtkApplication *application G_GNUC_UNUSED, guint cookie)
{
  g_assert_cmpuint (held & cookie, ==, cookie);
  held &= ~cookie;
}

static void
test_unsaved_study (void)
{
  gui_launch ();
  g_assert_cmpuint (held, ==, 0);
  gui_edit_cell (0, FS_FIELD_A, "9");
  GUI_WAIT (held == GTK_APPLICATION_INHIBIT_LOGOUT);
  gui_press ("ctrl+z");
  GUI_WAIT (held == 0);
  gui_press ("ctrl+y");
  GUI_WAIT (held == GTK_APPLICATION_INHIBIT_LOGOUT);
  gui_finish ();
  g_assert_cmpuint (held, ==, 0);
}

static void
test_experiment (void)
{
  gui_launch ();
  gui_press ("alt+3");
  gui_click ("rerun_button");
  GUI_WAIT (held == GTK_APPLICATION_INHIBIT_LOGOUT);
  gui_finish ();
  g_assert_cmpuint (held, ==, 0);
}

static void
test_comparison (void)
{
  const FsSettings endless = test_settings ("annealing iterations=100000000 stop-at-bound=off");

  gui_launch ();
  gui_press ("alt+2");
  GUI_WAIT (gui_find_text ("*first look*") != NULL);
  g_assert_cmpuint (held, ==, 0);
  fs_method_list_set_ticked (FS_METHOD_LIST (gui_find ("contenders")), &endless, 1);
  gui_press ("ctrl+r");
  GUI_WAIT (held == GTK_APPLICATION_INHIBIT_LOGOUT);
  g_assert_nonnull (gui_find ("compare_stop_button"));
  gui_finish ();
  g_assert_cmpuint (held, ==, 0);
}

static void
test_presentation (void)
{
  gui_launch ();
  gui_press ("F5");
  GUI_WAIT (held == GTK_APPLICATION_INHIBIT_IDLE);
  gui_press ("Escape");
  GUI_WAIT (held == 0);
  gui_press ("F5");
  GUI_WAIT (held == GTK_APPLICATION_INHIBIT_IDLE);
  gui_finish ();
  g_assert_cmpuint (held, ==, 0);
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/inhibit/unsaved-study", test_unsaved_study);
  g_test_add_func ("/inhibit/experiment", test_experiment);
  g_test_add_func ("/inhibit/comparison", test_comparison);
  g_test_add_func ("/inhibit/presentation", test_presentation);
  return g_test_run ();
}
