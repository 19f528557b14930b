/* Loading jobs, editing them and watching a search, in the real window. */
#include "driver.h"
#include "fs-family.h"
#include "fs-gantt-view.h"
#include "fs-method-chooser.h"
#include "support.h"

#define EXAMPLE_A                                                                                  \
  "job,r,a,b,q,type\nJ1,2,4,4,5,1\nJ2,5,2,6,6,2\nJ3,3,3,5,5,1\nJ4,4,4,5,14,2\nJ5,6,4,7,4,1\n"

static void
open_file (const char *name, const char *contents)
{
  gui_press ("ctrl+o");
  gui_choose_file (gui_file (name, contents));
}

static void
edit_cell (guint row, FsField field, const char *text)
{
  gui_click_on (gui_cell (row, field));
  gui_type (text);
  gui_press ("Return");
}

static void
assert_shows_event (const FsTrace *trace, guint index)
{
  g_autofree char *counter = g_strdup_printf ("%u / *", index);
  g_autoptr (FsSchedule) expected = fs_trace_rebuild (trace, index);

  GUI_WAIT (g_pattern_match_simple (counter, gui_text ("counter")));
  g_assert_cmpstr (gui_text ("makespan"), ==, fs_time_text (expected->makespan).str);
  test_assert_same_order (gui_shown ()->order, expected->order, expected->length);
}

static void
test_open_edit_run_step (void)
{
  g_autoptr (FsTrace) trace = NULL;

  gui_launch ();
  open_file ("five.csv", EXAMPLE_A);
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34"));
  g_assert_cmpstr (gui_text ("path_sum"), ==, "2 + 13 + 5 + 14 = 34");

  edit_cell (3, FS_FIELD_Q, "14.5");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34.5"));

  gui_click ("method_button");
  gui_click_text ("Tabu search, adjacent swaps");
  GUI_WAIT (g_str_equal (gui_text ("method_name"), "Tabu search, adjacent swaps"));
  g_autoptr (FsResult) result = test_solve (gui_shown ()->instance, "ts1", &trace);

  gui_click ("run_button");
  gui_click ("play_button");
  GUI_WAIT (g_str_equal (gtk_widget_get_tooltip_text (gui_find ("play_button")), "Play"));
  gui_click ("start_button");
  assert_shows_event (trace, 0);
  gui_click ("forward_button");
  assert_shows_event (trace, 1);
  gui_press ("period period comma");
  assert_shows_event (trace, 2);

  gui_click ("end_button");
  GUI_WAIT (gui_find ("run_button") != NULL);
  g_assert_cmpstr (gui_text ("makespan"), ==, fs_time_text (result->schedule->makespan).str);
  gui_finish ();
}

static void
test_bad_input_changes_nothing (void)
{
  gui_launch ();
  g_autoptr (FsSchedule) before = fs_schedule_ref (gui_shown ());

  edit_cell (2, FS_FIELD_A, "-4");
  GUI_WAIT (gui_find_text ("Row 3 (J3), column a: “-4” is negative.") != NULL);
  gui_press ("Escape");

  open_file ("bad.csv", "job,r,a,b,q,type\nJ1,2,<b>four,4,5,1\n");
  GUI_WAIT (gui_find_text ("*2*a*“<b>four” is not a number*") != NULL);
  gui_click_text ("Close");
  g_assert_true (gui_shown () == before);
  gui_finish ();
}

static void
test_add_remove_save (void)
{
  const char *path = gui_file ("saved.csv", NULL);
  g_autofree char *contents = NULL;

  gui_launch ();
  gui_press ("ctrl+n");
  gui_click_text ("Add a Job");
  gui_press ("5 Tab 2 Tab 3 Tab 7 Return");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "17"));
  gui_click ("add_button");
  GUI_WAIT (gui_shown ()->length == 2);
  gui_click ("remove_button");
  GUI_WAIT (gui_shown ()->length == 1);

  gui_press ("ctrl+w");
  GUI_WAIT (gui_find_text ("Save Changes?") != NULL);
  gui_click_text ("Save");
  gui_choose_file (path);
  GUI_WAIT (!gui_window_is_open ());
  g_assert_true (g_file_get_contents (path, &contents, NULL, NULL));
  g_assert_cmpstr (contents, ==, "job,r,a,b,q,type\nJ1,5,2,3,7,1\n");
  gui_finish ();
}

static void
test_selection_is_shared (void)
{
  gui_launch ();

  FsGanttView *view = FS_GANTT_VIEW (gui_find ("gantt_view"));
  const FsGantt *gantt = fs_gantt_view_get_gantt (view);
  const FsRect bar = fs_gantt_get_bar (gantt, 6, FS_STAGE_DEDICATED);

  gui_point_at (GTK_WIDGET (view), bar.x + 10, bar.y + 10);
  gui_xdotool ("keydown ctrl click --repeat 3 4 keyup ctrl click 1");
  GUI_WAIT (gantt->selected == 6);
  g_assert_cmpfloat (gantt->zoom, >, 1.5);
  g_assert_true (gtk_widget_get_state_flags (
                     gtk_widget_get_parent (gtk_widget_get_parent (gui_cell (6, FS_FIELD_A))))
                 & GTK_STATE_FLAG_SELECTED);

  gui_click_on (gui_cell (2, FS_FIELD_A));
  GUI_WAIT (gantt->selected == 2);
  gui_finish ();
}

/* The solver is still at work on these jobs when each change comes. */
static void
test_changes_during_a_run (void)
{
  g_autoptr (FsInstance) large = fs_family_generate (FS_FAMILY_F7, 3000, 5, 1);
  const FsSettings settings =
      test_settings ("ts4 start=random iterations=100000 stop-at-bound=off");
  FsDocument *document = fs_window_get_document (gui_launch ());

  fs_method_chooser_set_settings (FS_METHOD_CHOOSER (gui_find ("method_chooser")), &settings);
  fs_document_reset (document, large);
  gui_click ("run_button");
  GUI_WAIT (gui_find ("counter") != NULL);
  edit_cell (0, FS_FIELD_Q, "9000000");
  GUI_WAIT (gui_find ("run_button") != NULL && gui_find ("counter") == NULL);
  g_assert_cmpint (gui_shown ()->makespan, >, 9000000 * FS_TIME_UNIT);

  fs_document_reset (document, large);
  gui_click ("run_button");
  open_file ("five.csv", EXAMPLE_A);
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34") && gui_find ("run_button") != NULL);

  fs_document_reset (document, large);
  gui_click ("run_button");
  GUI_WAIT (gui_find ("stop_button") != NULL);
  gui_press ("ctrl+w");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/watch/open-edit-run-step", test_open_edit_run_step);
  g_test_add_func ("/watch/bad-input-changes-nothing", test_bad_input_changes_nothing);
  g_test_add_func ("/watch/add-remove-save", test_add_remove_save);
  g_test_add_func ("/watch/selection-is-shared", test_selection_is_shared);
  g_test_add_func ("/watch/changes-during-a-run", test_changes_during_a_run);
  return g_test_run ();
}
