/* No work is lost: not to a crash, another program, or a failed save. */
#include <glib/gstdio.h>

#include "driver.h"

static gboolean
draft_holds (const char *text)
{
  g_autofree char *folder =
      g_build_filename (g_get_user_state_dir (), "flowshop-studio", "unsaved", NULL);
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);

  for (const char *name; dir != NULL && (name = g_dir_read_name (dir)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      if (g_str_has_suffix (name, ".flowshop") && gui_file_holds (path, text))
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
  GUI_WAIT (gui_file_holds (path, "J4,4,4,5,77.25,2") && !draft_holds ("77.25"));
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
  g_assert_true (gui_file_holds (path, "theirs"));

  gui_press ("ctrl+s");
  gui_click_text ("Overwrite");
  GUI_WAIT (gui_file_holds (path, "mine") && gui_find_text ("shared.csv") != NULL);
  gui_finish ();
}

static void
test_reload (void)
{
  open_five_jobs (gui_file ("reloaded.csv", GUI_EXAMPLE_A));
  gui_edit_cell (0, FS_FIELD_NAME, "mine");
  gui_file ("reloaded.csv", GUI_EXAMPLE_A "theirs,1,1,1,1,1\n");
  gui_press ("ctrl+s");
  gui_click_text ("Reload");
  GUI_WAIT (gui_shown ()->length == 6 && gui_find_text ("reloaded.csv") != NULL);
  g_assert_cmpstr (gui_shown ()->instance->rows[0].name, ==, "J1");

  gui_press ("ctrl+z");
  GUI_WAIT (gui_find_text ("• reloaded.csv") != NULL);
  g_assert_cmpstr (gui_shown ()->instance->rows[0].name, ==, "mine");
  g_assert_true (gui_file_holds ("reloaded.csv", "theirs"));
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
  gui_click ("create_button");
  gui_click_text ("Cancel");
  g_assert_cmpstr (gui_shown ()->instance->rows[0].name, ==, "mine");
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
  g_test_add_func ("/safekeeping/discard-and-close", test_discard_and_close);
  g_test_add_func ("/safekeeping/survives-a-kill", test_survives_a_kill);
  g_test_add_func ("/safekeeping/change-on-disk", test_change_on_disk);
  g_test_add_func ("/safekeeping/reload", test_reload);
  g_test_add_func ("/safekeeping/failed-save-keeps-the-window", test_failed_save_keeps_the_window);
  return g_test_run ();
}
