/* No work is lost: not to a crash, another program, or a failed save. */
#include <glib/gstdio.h>

#include "driver.h"

static gboolean
file_holds (const char *path, const char *text)
{
  g_autofree char *contents = NULL;

  return g_file_get_contents (path, &contents, NULL, NULL) && strstr (contents, text) != NULL;
}

static gboolean
draft_holds (const char *text)
{
  g_autofree char *folder =
      g_build_filename (g_get_user_state_dir (), "flowshop-studio", "unsaved", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  for (const char *name; dir != NULL && (name = g_dir_read_name (dir)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (g_str_has_suffix (name, ".flowshop") && file_holds (path, text))
        return TRUE;
    }
  return FALSE;
}

static void
open_five_jobs (const char *path)
{
  gui_launch ();
  gui_open (path);
  GUI_WAIT (gui_shown ()->length == 5);
}

static void
test_survives_a_kill (void)
{
  const char *path = gui_file ("doomed.csv", GUI_EXAMPLE_A);

  /* A window of our own shows where the other program's cell will be. */
  open_five_jobs (path);
  gui_settle ();
  gui_point_at (gui_cell (3, FS_FIELD_Q), 5, 5);
  gui_finish ();

  g_autofree char *program =
      g_test_build_filename (G_TEST_BUILT, "..", "src", "app", "flowshop-studio", NULL);
  g_autoptr (GSubprocess) doomed =
      g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, program, path, NULL);
  gui_xdotool ("search --sync --onlyvisible --name doomed.csv sleep 1");
  gui_xdotool ("mousemove_relative 1 1 sleep 0.2");
  gui_click_here ();
  gui_press ("7 7 period 2 5 Return");
  GUI_WAIT (draft_holds ("77.25"));
  g_subprocess_force_exit (doomed);
  g_assert_true (g_subprocess_wait (doomed, NULL, NULL));

  gui_launch ();
  gui_click_text ("Restore");
  GUI_WAIT (gui_find_text ("• doomed.csv") != NULL);
  g_assert_cmpstr (gui_text ("makespan"), ==, "97.25");

  gui_press ("ctrl+s");
  GUI_WAIT (file_holds (path, "J4,4,4,5,77.25,2") && !draft_holds ("77.25"));
  gui_finish ();
}

static void
test_change_on_disk (void)
{
  const char *path = gui_file ("shared.csv", GUI_EXAMPLE_A);

  open_five_jobs (path);
  gui_edit_cell (0, FS_FIELD_NAME, "mine");
  gui_file ("shared.csv", GUI_EXAMPLE_A "theirs,1,1,1,1,1\n");
  gui_press ("ctrl+s");
  GUI_WAIT (gui_find_text ("“shared.csv” Has Changed on Disk") != NULL);
  gui_click_text ("Cancel");
  g_assert_true (file_holds (path, "theirs"));

  gui_press ("ctrl+s");
  gui_click_text ("Overwrite");
  GUI_WAIT (file_holds (path, "mine") && gui_find_text ("shared.csv") != NULL);
  gui_finish ();
}

static void
test_failed_save_keeps_the_window (void)
{
  const char *folder = gui_file ("gone", NULL);

  g_assert_cmpint (g_mkdir (folder, 0700), ==, 0);
  open_five_jobs (gui_file ("gone/jobs.csv", GUI_EXAMPLE_A));
  gui_edit_cell (0, FS_FIELD_NAME, "mine");
  g_assert_cmpint (g_rename (folder, gui_file ("elsewhere", NULL)), ==, 0);

  gui_press ("ctrl+w");
  GUI_WAIT (gui_find_text ("Save Changes?") != NULL);
  gui_click_text ("Save");
  GUI_WAIT (gui_find_text ("Could Not Save “jobs.csv”") != NULL);
  gui_click_text ("Close");

  gui_press ("ctrl+n");
  gui_click_text ("Cancel");
  g_assert_cmpstr (gui_shown ()->instance->rows[0].name, ==, "mine");
  gui_finish ();
}

static void
test_remembers (void)
{
  open_five_jobs (gui_file ("my_jobs.csv", GUI_EXAMPLE_A));
  gui_xdotool ("search --onlyvisible --name my_jobs windowsize 1100 640");
  gui_press ("F9 ctrl+w");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();

  GtkWidget *window = GTK_WIDGET (gui_launch ());
  g_assert_cmpint (gdk_surface_get_width (gtk_native_get_surface (GTK_NATIVE (window))), ==, 1100);
  g_assert_null (gui_find ("job_table"));
  gui_click_on (gtk_widget_get_last_child (gui_find ("open_button")));
  gui_click_text ("my_jobs.csv*");
  GUI_WAIT (gui_shown ()->length == 5);
  gui_finish ();
}

static void
test_narrow_tabs_are_clicked_whole (void)
{
  GtkWindow *window = GTK_WINDOW (gui_launch ());

  gtk_window_set_default_size (window, 976, 600);
  GUI_WAIT (gui_find ("narrow_switcher") != NULL);
  gui_settle ();

  GtkWidget *tab = gtk_widget_get_first_child (gui_find ("narrow_switcher"));

  g_assert_true (gtk_widget_pick (tab, gtk_widget_get_width (tab) / 2.0,
                                  gtk_widget_get_height (tab) / 2.0, GTK_PICK_DEFAULT)
                 == tab);
  gui_finish ();
}

static void
test_discard_and_close (void)
{
  gui_launch ();
  gui_edit_cell (0, FS_FIELD_A, "9");
  gui_press ("ctrl+w");
  gui_click_text ("Discard");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/safekeeping/narrow-tabs-are-clicked-whole",
                   test_narrow_tabs_are_clicked_whole);
  g_test_add_func ("/safekeeping/discard-and-close", test_discard_and_close);
  g_test_add_func ("/safekeeping/survives-a-kill", test_survives_a_kill);
  g_test_add_func ("/safekeeping/change-on-disk", test_change_on_disk);
  g_test_add_func ("/safekeeping/failed-save-keeps-the-window", test_failed_save_keeps_the_window);
  g_test_add_func ("/safekeeping/remembers", test_remembers);
  return g_test_run ();
}
