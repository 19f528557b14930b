/* The Compare page, in the real window. */
#include "driver.h"
#include "fs-family.h"
#include "fs-method-list.h"
#include "fs-stack-view.h"
#include "support.h"

static FsGanttStack *
get_stack (void)
{
  return fs_stack_view_get_stack (FS_STACK_VIEW (gui_find ("stack_view")));
}

static const FsStackRow *
get_row (guint row)
{
  return &g_array_index (get_stack ()->rows, FsStackRow, row);
}

static void
tick (const char *first, const char *second)
{
  const FsSettings settings[] = { test_settings (first), test_settings (second) };

  fs_method_list_set_ticked (FS_METHOD_LIST (gui_find ("contenders")), settings, 2);
}

static guint
count_saved (FsDocument *document)
{
  return fs_document_get_study (document)->comparisons->len;
}

static void
test_compare_sort_and_open (void)
{
  g_autoptr (FsInstance) instance = test_example_b ();
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_load (instance);
  gui_click_text ("Compare");
  GUI_WAIT (gui_find_text ("The optimum is 31*first look*") != NULL);
  g_assert_false (fs_document_is_modified (document));

  tick ("h2", "h3");
  gui_click ("compare_run_button");
  GUI_WAIT (count_saved (document) == 1 && gui_find_text ("19.35") != NULL);
  g_assert_cmpint (get_row (0)->schedule->makespan, ==, 37000);
  gui_click_text ("Makespan");
  GUI_WAIT (get_row (0)->schedule->makespan == 32000);

  gui_click_text ("19.35");
  GUI_WAIT (get_stack ()->highlighted == 0);
  gui_click ("open_row_button");
  GUI_WAIT (gui_find ("makespan") != NULL && g_str_equal (gui_text ("makespan"), "37"));
  g_assert_cmpstr (gui_text ("method_name"), ==, "Johnson on the release");

  gui_edit_cell (0, FS_FIELD_Q, "50");
  gui_click_text ("Compare");
  GUI_WAIT (gui_find_text ("Stale: *") != NULL);
  gui_press ("ctrl+z");
  GUI_WAIT (gui_find_text ("The optimum is 31*") != NULL);
  gui_finish ();
}

static void
test_everything_races (void)
{
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_press ("ctrl+k");
  gui_answer_prompt ("<b>_mine%s");
  GUI_WAIT (fs_document_get_study (document)->records->len == 1);
  gui_click_text ("Compare");
  gui_click ("run_all_button");
  GUI_WAIT (count_saved (document) == 1);
  g_assert_cmpuint (get_stack ()->rows->len, ==, fs_method_count () + 1);
  g_assert_cmpint (get_row (0)->schedule->makespan, ==, 140000);

  const FsGantt gantt = fs_gantt_stack_get_gantt (get_stack (), 0);
  const FsRect bar = fs_gantt_get_bar (&gantt, 2, FS_FIRST_STAGE);
  gui_point_at (gui_find ("stack_area"), bar.x + 5, bar.y + 5);
  gui_xdotool ("keydown ctrl click 4 keyup ctrl");
  gui_click_here ();
  GUI_WAIT (get_stack ()->model.selected == 2 && get_stack ()->model.zoom > 1);

  gui_click ("race_button");
  /* The last row is the proved optimum. */
  const guint last = fs_method_count ();

  GUI_WAIT (get_row (last)->schedule == NULL || get_row (last)->schedule->makespan > 111000);
  GUI_WAIT (get_row (last)->schedule != NULL && get_row (last)->schedule->makespan == 111000);
  gui_finish ();
}

/* The cells of the rows that went must not be filled from the shorter table. */
static void
test_table_shrinks (void)
{
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_click_text ("Compare");
  gui_click ("run_all_button");
  GUI_WAIT (count_saved (document) == 1);
  tick ("h2", "h3");
  for (guint count = 2; count < 4; count++)
    {
      gui_click ("compare_run_button");
      GUI_WAIT (count_saved (document) == count);
      g_assert_cmpuint (get_stack ()->rows->len, ==, 2);
    }
  gui_finish ();
}

static void
assert_newest_has_both (FsDocument *document)
{
  const FsComparison *newest =
      fs_document_get_study (document)->comparisons->pdata[count_saved (document) - 1];

  g_assert_cmpuint (newest->entries->len, ==, 2);
}

static void
test_stop_and_close (void)
{
  g_autoptr (FsInstance) large = fs_family_generate (FS_FAMILY_F7, 500, 5, 1);
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_click_text ("Compare");
  GUI_WAIT (gui_find_text ("*first look*") != NULL);
  tick ("h1", "annealing iterations=100000000 stop-at-bound=off");
  gui_load (large);
  gui_press ("ctrl+r");
  GUI_WAIT (get_stack () != NULL && get_stack ()->rows->len == 1);
  gui_click ("compare_stop_button");
  GUI_WAIT (count_saved (document) == 1);

  gui_press ("ctrl+r");
  GUI_WAIT (gui_find ("compare_stop_button") != NULL);
  gtk_widget_grab_focus (gui_find ("seeds_button"));
  gui_press ("ctrl+period");
  GUI_WAIT (count_saved (document) == 2);

  /* Another run, and closing, each keep the search that had begun. */
  for (guint count = 2; count < 4; count++)
    {
      gui_press ("ctrl+r");
      GUI_WAIT (gui_find ("compare_stop_button") != NULL && get_stack () != NULL
                && get_stack ()->rows->len == 1 && count_saved (document) == count);
    }
  assert_newest_has_both (document);
  gui_press ("ctrl+w");
  gui_click_text ("Cancel");
  g_assert_cmpuint (count_saved (document), ==, 4);
  assert_newest_has_both (document);

  gui_press ("ctrl+r");
  GUI_WAIT (gui_find ("compare_stop_button") != NULL);
  gui_finish ();
}

static void
test_save_and_close_at_once (void)
{
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_open (gui_file ("five.csv", GUI_EXAMPLE_A));
  GUI_WAIT (gui_shown ()->length == 5);
  gui_click_text ("Compare");
  GUI_WAIT (gui_find_text ("*first look*") != NULL && gui_find ("compare_run_button") != NULL);
  tick ("annealing iterations=100000000 stop-at-bound=off", "h1");
  gui_press ("ctrl+r");
  GUI_WAIT (gui_find ("compare_stop_button") != NULL);
  gui_press ("ctrl+s");
  g_assert_nonnull (gui_find ("compare_stop_button"));
  g_assert_cmpuint (count_saved (document), ==, 0);

  gui_burst ("key ctrl+s ctrl+w");
  GUI_WAIT (gui_find_text ("Save Changes?") != NULL);
  g_assert_cmpuint (count_saved (document), ==, 1);
  gui_click_text ("Discard");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();
}

static void
test_copy_as_image (void)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (gui_launch ()));

  gui_click ("export_button");
  gui_click_text ("Gantt Chart");
  gui_click_text ("Copy as Image");
  GUI_WAIT (
      gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard), "image/png"));
  gui_finish ();
}

static void
test_tall_image_is_told (void)
{
  g_autoptr (FsInstance) many = fs_family_generate (FS_FAMILY_F1, 1700, 3, 1);

  gui_launch ();
  gui_load (many);
  gui_click ("by_job_button");
  gui_click ("export_button");
  gui_click_text ("Gantt Chart");
  gui_click_text ("Copy as Image");
  GUI_WAIT (gui_find_text ("*drawn thin and without names*") != NULL);
  gui_click_text ("Close");
  gui_finish ();
}

static void
test_idle_searches_are_told (void)
{
  g_autoptr (FsInstance) one = fs_family_generate (FS_FAMILY_F1, 1, 1, 1);
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (gui_launch ()));

  gui_load (one);
  gui_press ("alt+2");
  GUI_WAIT (gui_find_text ("*has nothing to do*") != NULL);
  gui_click ("export_button");
  gui_click_text ("Table");
  gui_click_text ("Copy as Table");
  GUI_WAIT (
      gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard), "text/html"));
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/compare/sort-and-open", test_compare_sort_and_open);
  g_test_add_func ("/compare/everything-races", test_everything_races);
  g_test_add_func ("/compare/table-shrinks", test_table_shrinks);
  g_test_add_func ("/compare/stop-and-close", test_stop_and_close);
  g_test_add_func ("/compare/save-and-close-at-once", test_save_and_close_at_once);
  g_test_add_func ("/compare/copy-as-image", test_copy_as_image);
  g_test_add_func ("/compare/tall-image-is-told", test_tall_image_is_told);
  g_test_add_func ("/compare/idle-searches-are-told", test_idle_searches_are_told);
  return g_test_run ();
}
