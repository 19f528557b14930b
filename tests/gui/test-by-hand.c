/* Taking one schedule apart by hand, in the real window. */
#include "driver.h"
#include "fs-family.h"
#include "fs-gantt-view.h"
#include "support.h"

static const FsGantt *
get_gantt (void)
{
  return fs_gantt_view_get_gantt (FS_GANTT_VIEW (gui_find ("gantt_view")));
}

static FsRect
get_bar (guint job, guint stage)
{
  GUI_WAIT (get_gantt ()->poses == NULL);
  return fs_gantt_get_bar (get_gantt (), job, stage);
}

static void
point_into (FsRect bar, double share)
{
  gui_point_at (gui_find ("gantt_view"), round (bar.x + bar.width * share), bar.y + 6);
}

static void
wait_for_order (const char *expected)
{
  for (const gint64 since = g_get_monotonic_time ();;)
    {
      g_autofree char *order =
          fs_order_to_text (gui_shown ()->instance, gui_shown ()->order, gui_shown ()->length);

      if (g_str_has_prefix (order, expected))
        return;
      gui_spin (since, order);
    }
}

static void
test_drag_after_zoom (void)
{
  gui_launch ();
  point_into (get_bar (4, FS_FIRST_STAGE), 0.5);
  gui_xdotool ("keydown ctrl click --repeat 3 4 keyup ctrl");
  GUI_WAIT (get_gantt ()->zoom > 1.9 && get_gantt ()->first_time > 0);

  const FsRect grabbed = get_bar (2, FS_FIRST_STAGE);
  const FsRect target = get_bar (5, FS_FIRST_STAGE);
  const double travel =
      round (target.x + target.width * 0.8) - round (grabbed.x + grabbed.width * 0.3);

  point_into (grabbed, 0.3);
  gui_xdotool ("mousedown 1");
  point_into (target, 0.8);
  wait_for_order ("J1, J2, J4, J5, J6, J3, J7");
  gui_press ("ctrl+m");
  g_assert_null (gui_find ("method_list"));
  g_assert_cmpfloat_with_epsilon (get_bar (2, FS_FIRST_STAGE).x, grabbed.x + travel, 1.5);
  g_assert_cmpstr (gui_text ("makespan"), ==,
                   fs_time_text (get_gantt ()->reorder->makespans[5]).str);

  gui_release ();
  GUI_WAIT (get_gantt ()->reorder == NULL);
  wait_for_order ("J1, J2, J4, J5, J6, J3, J7");
  g_assert_cmpstr (gui_shown ()->instance->rows[2].name, ==, "J3");

  gui_press ("ctrl+z");
  wait_for_order ("J1, J2, J3, J4");
  gui_click ("redo_button");
  wait_for_order ("J1, J2, J4, J5, J6, J3, J7");
  gui_finish ();
}

static void
test_edge_scroll_and_escape (void)
{
  FsDocument *document = fs_window_get_document (gui_launch ());

  point_into (get_bar (1, FS_FIRST_STAGE), 0.5);
  gui_xdotool ("keydown ctrl click --repeat 5 4 keyup ctrl mousedown 1");
  gui_point_at (gui_find ("gantt_view"), get_gantt ()->time.to - 2,
                get_bar (1, FS_FIRST_STAGE).y + 6);
  GUI_WAIT (gui_shown ()->order[11] == 1);

  gui_press ("Escape");
  wait_for_order ("J1, J2, J3");
  gui_xdotool ("mousemove_relative -- -90 0");
  gui_release ();
  g_assert_false (fs_document_is_modified (document));
  gui_finish ();
}

static void
test_overtaking (void)
{
  g_autoptr (FsInstance) instance = test_example_c ();

  gui_launch ();
  gui_load (instance);
  const FsRect target = get_bar (0, TEST_SECOND_STAGE);
  point_into (get_bar (1, TEST_SECOND_STAGE), 0.5);
  gui_xdotool ("mousedown 1");
  point_into (target, 0.2);
  gui_release ();
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "36") && get_gantt ()->reorder == NULL);

  gui_press ("ctrl+z");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "39"));
  gui_click ("by_hand_button");
  gui_click_text ("Let Jobs Overtake");
  GUI_WAIT (gui_find_text ("Overtaking saves 3.*") != NULL);

  gui_press ("ctrl+r");
  GUI_WAIT (gui_find_text ("Overtaking is undone: *") != NULL && !gui_shown ()->overtakes);
  gui_finish ();
}

static void
test_keyboard_and_tools (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();

  gui_launch ();
  gui_load (instance);
  gui_press ("End Left Return Left Left Return");
  wait_for_order ("J1, J4, J2, J3, J5");
  GUI_WAIT (gui_find_text ("Waits 2 for Mc, until J1 ends.*") != NULL);
  gui_click_text ("Release of J1");
  GUI_WAIT (get_gantt ()->segment == 0);

  gui_press ("ctrl+k");
  gui_answer_prompt ("1,5");
  gui_press ("ctrl+k");
  gui_answer_prompt ("<b>mine</b>");
  gui_press ("ctrl+l");
  gui_answer_prompt ("J5 J4 J9");
  GUI_WAIT (gui_find_text ("Position 3: no job is named “J9”") != NULL);
  gui_answer_prompt ("J1 J2 J3 J4 J5");
  GUI_WAIT (g_str_equal (gui_text ("makespan"), "34"));

  gui_press ("ctrl+i");
  GUI_WAIT (gui_find_text ("Best move: *Shorter by *") != NULL);
  gui_click ("apply_move_button");
  GUI_WAIT (get_gantt ()->reorder == NULL && gui_shown ()->makespan < 34000);
  gui_click_text ("<b>mine</b>");
  wait_for_order ("J1, J4, J2, J3, J5");
  gui_finish ();
}

static void
test_take_over_a_frame (void)
{
  FsDocument *document = fs_window_get_document (gui_launch ());

  gui_click ("run_button");
  gui_click ("forward_button");
  g_autoptr (FsSchedule) frame = fs_schedule_ref (gui_shown ());
  gui_press ("ctrl+t");
  GUI_WAIT (gui_find ("counter") == NULL);
  test_assert_same_order (fs_document_get_schedule (document)->order, frame->order, frame->length);
  gui_finish ();
}

static void
test_hidden_divider_takes_no_clicks (void)
{
  gui_launch ();

  const int divider = gtk_paned_get_position (GTK_PANED (gui_find ("jobs_paned")));

  gui_press ("F9");

  const FsRect lane = get_bar (0, FS_FIRST_STAGE);
  const guint job = fs_gantt_pick (get_gantt (), divider, lane.y + 6, NULL);

  g_assert_cmpuint (job, !=, FS_NO_JOB);
  gui_point_at (gui_find ("gantt_view"), divider, lane.y + 6);
  gui_click_here ();
  GUI_WAIT (get_gantt ()->selected == job);
  gui_press ("F9");
  gui_finish ();
}

static void
test_table (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (gui_launch ()));

  gui_load (instance);
  gui_click_text ("Release?r");
  GUI_WAIT (g_str_equal (fs_job_cell_get_text (FS_JOB_CELL (gui_cell (1, FS_FIELD_NAME))), "J3"));
  wait_for_order ("J1, J2, J3, J4, J5");

  /* The block fills the rows as they are listed: J2, J5, and then a new job. */
  gdk_clipboard_set_text (clipboard, "7\t8,5\r\n9\t10\r\n11\t12\r\n");
  gui_click_on (gui_cell (3, FS_FIELD_A));
  gui_press ("ctrl+v");
  GUI_WAIT (gui_shown ()->length == 6);
  g_assert_cmpint (gui_shown ()->instance->jobs[1].b, ==, 8500);
  g_assert_cmpint (gui_shown ()->instance->jobs[4].a, ==, 9000);

  gui_press ("ctrl+z");
  gui_click ("jobs_menu_button");
  gui_click_text ("List in File Order");
  gui_click_on (gui_cell (0, FS_FIELD_NAME));
  gui_press ("shift+Down ctrl+d");
  GUI_WAIT (gui_shown ()->length == 7);
  gui_press ("Delete Down shift+Down Delete");
  wait_for_order ("J1, J2, J4, J5");

  gui_point_at (gui_cell (3, FS_FIELD_R), 5, 5);
  gui_xdotool ("mousedown 1");
  gui_point_at (gui_cell (0, FS_FIELD_R), 5, 5);
  gui_release ();
  wait_for_order ("J5, J1, J2, J4");
  g_assert_cmpstr (fs_job_cell_get_text (FS_JOB_CELL (gui_cell (0, FS_FIELD_NAME))), ==, "J5");
  g_assert_cmpstr (gui_shown ()->instance->rows[3].name, ==, "J5");
  gui_finish ();
}

/* All the keys are there before the table has had a frame in which to follow any of them. */
static void
test_typing_ahead (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F1, 600, 3, 1);

  gui_launch ();
  gui_load (instance);
  gui_click_on (gui_cell (1, FS_FIELD_A));
  gui_burst ("key --delay 0 Delete Down Delete Down Delete");
  wait_for_order ("J1, J3, J5, J7, J8");
  for (guint delay = 5; delay <= 40; delay *= 2)
    gui_xdotool ("key --delay %u Down Delete", delay);
  wait_for_order ("J1, J3, J5, J7, J9, J11, J13, J15, J16");

  gui_burst ("key --delay 0 ctrl+Down Up Delete Up 7 7 Return Insert Tab 8 8 Return");
  GUI_WAIT (gui_shown ()->length == 593 && gui_shown ()->instance->jobs[592].r == 88000);
  g_assert_cmpstr (gui_shown ()->instance->rows[590].name, ==, "J598");
  g_assert_cmpint (gui_shown ()->instance->jobs[590].a, ==, 77000);
  g_assert_cmpstr (gui_shown ()->instance->rows[591].name, ==, "J600");
  gui_finish ();
}

static void
test_copy_one_cell (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();

  gui_launch ();
  gui_load (instance);
  gui_click_on (gui_cell (4, FS_FIELD_B));
  gui_press ("ctrl+c Up ctrl+v");
  GUI_WAIT (gui_shown ()->instance->jobs[3].b == 7000);
  g_assert_cmpstr (gui_shown ()->instance->rows[3].name, ==, "J4");
  g_assert_cmpint (gui_shown ()->instance->jobs[3].q, ==, 14000);
  gui_finish ();
}

int
main (int argc, char **argv)
{
  gui_init (&argc, &argv);
  g_test_add_func ("/by-hand/drag-after-zoom", test_drag_after_zoom);
  g_test_add_func ("/by-hand/edge-scroll-and-escape", test_edge_scroll_and_escape);
  g_test_add_func ("/by-hand/overtaking", test_overtaking);
  g_test_add_func ("/by-hand/keyboard-and-tools", test_keyboard_and_tools);
  g_test_add_func ("/by-hand/take-over-a-frame", test_take_over_a_frame);
  g_test_add_func ("/by-hand/table", test_table);
  g_test_add_func ("/by-hand/typing-ahead", test_typing_ahead);
  g_test_add_func ("/by-hand/copy-one-cell", test_copy_one_cell);
  g_test_add_func ("/by-hand/hidden-divider-takes-no-clicks", test_hidden_divider_takes_no_clicks);
  return g_test_run ();
}
