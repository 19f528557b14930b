/* From the file chooser to a result, and back to a file, in the real window. */
#include "driver.h"
#include "support.h"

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
  gui_press ("ctrl+o");
  gui_choose_file (gui_file ("five.csv", GUI_EXAMPLE_A));
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34"));
  g_assert_cmpstr (gui_text ("path_sum"), ==, "2 + 13 + 5 + 14 = 34");

  gui_edit_cell (3, FS_FIELD_Q, "14.5");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34.5"));

  gui_click ("method_button");
  gui_click_text ("5 more");
  gui_click_text ("Tabu search, adjacent swaps*");
  GUI_WAIT (g_str_equal (gui_text ("method_name"), "Tabu search,\nadjacent swaps"));
  g_autoptr (FsResult) result = test_solve (gui_shown ()->instance, "ts1 start=file", &trace);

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
test_add_remove_save (void)
{
  const char *path = gui_file ("saved.csv", NULL);
  g_autofree char *contents = NULL;

  gui_launch ();
  gui_press ("ctrl+n");
  gui_click ("create_button");
  GUI_WAIT (gui_find ("first_job_button") != NULL
            && gtk_widget_is_focus (gui_find ("first_job_button")));
  gui_press ("Return Tab 5 Tab 2 Tab 3 Tab 7 Return");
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
test_study_comes_back (void)
{
  const char *path = gui_file ("étude.flowshop", NULL);
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_click ("run_button");
  gui_click ("end_button");
  gui_press ("ctrl+k");
  gui_answer_prompt ("mine");
  g_autoptr (FsSchedule) saved = fs_schedule_ref (gui_shown ());
  gui_press ("ctrl+s");
  gui_choose_file (gui_file ("study.flowshop", NULL));
  GUI_WAIT (!fs_document_is_modified (document));
  gui_finish ();

  g_assert_cmpint (rename (gui_file ("study.flowshop", NULL), path), ==, 0);
  document = fs_window_get_document (gui_launch ());
  gui_open (path);
  GUI_WAIT (fs_document_get_study (document)->records->len == 2);
  test_assert_same_order (gui_shown ()->order, saved->order, saved->length);
  gui_finish ();
}

static void
test_workbook_is_not_saved_over (void)
{
  g_autofree char *original =
      g_test_build_filename (G_TEST_DIST, "io", "workbooks", "orders.xlsx", NULL);
  const char *path = gui_file ("orders.xlsx", NULL);
  g_autofree char *contents = NULL;
  gsize size;

  g_assert_true (g_file_get_contents (original, &contents, &size, NULL));
  g_assert_true (g_file_set_contents (path, contents, (gssize) size, NULL));

  gui_launch ();
  gui_open (path);
  GUI_WAIT (gui_shown ()->length == 3);
  gui_edit_cell (0, FS_FIELD_NAME, "mine");
  gui_press ("ctrl+s");
  gui_choose_file (gui_file ("other.ods", NULL));
  GUI_WAIT (gui_find_text ("Workbooks cannot be written*") != NULL);
  gui_click_text ("Close");

  g_autofree char *after = NULL;
  gsize size_after;

  g_assert_true (g_file_get_contents (path, &after, &size_after, NULL));
  g_assert_cmpmem (after, size_after, contents, size);
  gui_finish ();
}

static void
test_enter_generates (void)
{
  gui_launch ();
  gui_press ("ctrl+g");
  GUI_WAIT (gui_find ("generate_button") != NULL);
  gui_point_at (gui_find ("generate_button"), 0, 0);
  gui_press ("Return");
  GUI_WAIT (gui_shown ()->instance->family == FS_FAMILY_F3);
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/main-job/open-edit-run-step", test_open_edit_run_step);
  g_test_add_func ("/main-job/add-remove-save", test_add_remove_save);
  g_test_add_func ("/main-job/study-comes-back", test_study_comes_back);
  g_test_add_func ("/main-job/workbook-is-not-saved-over", test_workbook_is_not_saved_over);
  g_test_add_func ("/main-job/enter-generates", test_enter_generates);
  return g_test_run ();
}
