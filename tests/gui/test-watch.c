/* Loading jobs, editing them and watching a search, in the real window. */
#include "driver.h"
#include "fs-family.h"
#include "fs-gantt-view.h"
#include "fs-method-chooser.h"
#include "support.h"

static void
test_bad_input_changes_nothing (void)
{
  gui_launch ();
  g_autoptr (FsSchedule) before = fs_schedule_ref (gui_shown ());

  gui_edit_cell (2, FS_FIELD_A, "-4");
  GUI_WAIT (gui_find_text ("Row 3 (J3), column Common a: “-4” is negative.") != NULL);
  gui_press ("Escape");

  gui_open (gui_file ("bad.csv", "job,r,a,b,q,type\nJ1,2,<b>four,4,5,1\n"));
  GUI_WAIT (gui_find_text ("*2*a*“<b>four” is not a number*") != NULL);
  gui_click_text ("Close");
  g_assert_true (gui_shown () == before);
  gui_finish ();
}

static void
test_selection_is_shared (void)
{
  gui_launch ();

  FsGanttView *view = FS_GANTT_VIEW (gui_find ("gantt_view"));
  const FsGantt *gantt = fs_gantt_view_get_gantt (view);
  const FsRect bar = fs_gantt_get_bar (gantt, 6, TEST_SECOND_STAGE);

  gui_point_at (GTK_WIDGET (view), bar.x + 10, bar.y + 10);
  gui_xdotool ("keydown ctrl click --repeat 3 4 keyup ctrl");
  gui_click_here ();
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

  gui_launch ();
  fs_method_chooser_set_settings (FS_METHOD_CHOOSER (gui_find ("method_chooser")), &settings);
  gui_load (large);
  gui_click ("run_button");
  GUI_WAIT (gui_find ("counter") != NULL);
  gui_edit_cell (0, FS_FIELD_Q, "9000000");
  GUI_WAIT (gui_find ("run_button") != NULL && gui_find ("counter") == NULL);
  g_assert_cmpint (gui_shown ()->makespan, >, 9000000 * FS_TIME_UNIT);
  g_assert_nonnull (gui_find_text ("The run was stopped. Its best, *"));

  gui_load (large);
  gui_click ("run_button");
  GUI_WAIT (gui_find ("counter") != NULL);
  gui_open (gui_file ("five.csv", GUI_EXAMPLE_A));
  gui_click_text ("Discard");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34") && gui_find ("run_button") != NULL);

  gui_load (large);
  gui_click ("run_button");
  GUI_WAIT (gui_find ("counter") != NULL);
  gui_press ("ctrl+w");
  gui_click_text ("Discard");
  GUI_WAIT (!gui_window_is_open ());
  gui_finish ();
}

static void
test_sorting_while_typing (void)
{
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_click_on (gui_cell (2, FS_FIELD_A));
  gui_type ("7");
  gui_click_text ("Delivery?q");
  gui_click_text ("Order");
  gui_type ("7");
  gui_press ("Return");
  GUI_WAIT (gui_shown ()->instance->jobs[2].a == 77000);

  /* The rows are in the schedule's order now, which a run's end changes. */
  gui_press ("ctrl+r");
  GUI_WAIT (gui_find ("counter") != NULL);
  gui_press ("period period period");
  gui_click_on (gui_cell (0, FS_FIELD_A));
  gui_type ("5");
  g_assert_true (fs_document_interrupt (document));
  g_assert_cmpuint (fs_document_get_schedule (document)->order[0], !=, 0);
  gui_settle ();
  gui_type ("5");
  gui_press ("Return");
  GUI_WAIT (gui_shown ()->instance->jobs[0].a == 55000);
  gui_finish ();
}

static void
test_columns_are_freed (void)
{
  gui_launch ();

  GListModel *columns = gtk_column_view_get_columns (
      GTK_COLUMN_VIEW (gtk_widget_get_ancestor (gui_cell (0, FS_FIELD_A), GTK_TYPE_COLUMN_VIEW)));
  gpointer last = g_list_model_get_item (columns, g_list_model_get_n_items (columns) - 1);

  g_object_add_weak_pointer (last, &last);
  g_object_unref (last);
  gui_edit_cell (0, FS_FIELD_A, "9");
  gui_finish ();
  GUI_WAIT (last == NULL);
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/watch/bad-input-changes-nothing", test_bad_input_changes_nothing);
  g_test_add_func ("/watch/selection-is-shared", test_selection_is_shared);
  g_test_add_func ("/watch/changes-during-a-run", test_changes_during_a_run);
  g_test_add_func ("/watch/sorting-while-typing", test_sorting_while_typing);
  g_test_add_func ("/watch/columns-are-freed", test_columns_are_freed);
  return g_test_run ();
}
