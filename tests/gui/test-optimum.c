/* The optimum in the real window: sought in the background, watched, and hidden. */
#include "driver.h"
#include "support.h"

static gboolean
reads (const char *id, const char *text)
{
  return g_str_equal (gui_text (id), text);
}

static void
test_distance_follows_edits (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();

  gui_launch ();
  gui_load (instance);
  GUI_WAIT (reads ("gap_title", "4 above the optimum"));
  g_assert_cmpstr (gui_text ("bound"), ==, "30");

  /* J4 alone now takes 4 + 4 + 5 + 100, and ends at 120 where it stands. */
  gui_edit_cell (3, FS_FIELD_Q, "100");
  GUI_WAIT (reads ("gap_title", "7 above the optimum") && reads ("bound", "113"));
  gui_press ("ctrl+z");
  GUI_WAIT (reads ("gap_title", "4 above the optimum"));

  gui_click ("menu_button");
  gui_click_text ("Show the Optimum");
  GUI_WAIT (reads ("gap_title", "Above the bound") && reads ("bound", "28"));
  gui_click ("menu_button");
  gui_click_text ("Show the Optimum");
  GUI_WAIT (reads ("bound", "30"));
  gui_finish ();
}

static void
test_overtaking_is_not_called_optimal (void)
{
  g_autoptr (FsInstance) instance = test_example_c ();

  gui_launch ();
  gui_load (instance);
  GUI_WAIT (reads ("gap_title", "1 above the optimum"));
  gui_press ("ctrl+b");
  GUI_WAIT (reads ("makespan", "36"));
  g_assert_cmpfloat (g_ascii_strtod (gui_text ("bound"), NULL), <=, 36);

  gui_press ("ctrl+l");
  gui_answer_prompt ("J2 J1");
  GUI_WAIT (reads ("makespan", "38") && reads ("gap", "Optimal"));
  g_assert_cmpstr (gui_text ("gap_title"), ==, "If no job overtakes");
  gui_finish ();
}

static void
test_watch_a_proof (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();

  gui_launch ();
  gui_load (instance);
  GUI_WAIT (reads ("bound", "30"));
  gui_click ("method_chooser");
  gui_click_text ("Proved optimum");
  gui_click ("run_button");
  gui_click ("play_button");
  gui_press ("alt+Home");
  GUI_WAIT (reads ("bound", "28") && reads ("gap_title", "Above the bound"));
  gui_press ("alt+End");
  GUI_WAIT (gui_find_text ("*Best and bound have met*") != NULL);
  g_assert_cmpstr (gui_text ("makespan"), ==, "30");
  g_assert_cmpstr (gui_text ("gap"), ==, "Optimal");
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/optimum/distance-follows-edits", test_distance_follows_edits);
  g_test_add_func ("/optimum/overtaking-is-not-called-optimal",
                   test_overtaking_is_not_called_optimal);
  g_test_add_func ("/optimum/watch-a-proof", test_watch_a_proof);
  return g_test_run ();
}
