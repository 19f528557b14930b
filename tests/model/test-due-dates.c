#include "fs-due-dates.h"
#include "fs-edit.h"
#include "support.h"

static void
test_summary (void)
{
  g_autoptr (FsInstance) line = test_textbook_line ();
  g_autoptr (FsInstance) all = fs_edit_set_due_dates (line, 25 * FS_TIME_UNIT);
  g_autoptr (FsInstance) most = fs_edit_set_cell (all, 3, FS_FIELD_DUE, "", NULL);
  g_autoptr (FsInstance) none = fs_edit_set_due_dates (most, FS_TIME_INFINITE);
  g_autofree guint *order = fs_order_new_identity (5);
  g_autoptr (FsSchedule) schedule = fs_schedule_new (most, order);
  const FsDueSummary summary = fs_schedule_summarise_due_dates (schedule);

  /* The jobs end at 16, 24, 27, 29 and 34. */
  g_assert_cmpint (schedule->makespan, ==, 34 * FS_TIME_UNIT);
  g_assert_cmpfloat (summary.flow_time, ==, 130);
  g_assert_cmpfloat (summary.tardiness, ==, 2 + 9);
  g_assert_cmpuint (summary.n_late, ==, 2);
  g_assert_cmpint (summary.max_lateness, ==, 9 * FS_TIME_UNIT);
  test_assert_same_jobs (none, line);
}

static void
test_makespan_becomes_lateness (void)
{
  for (guint32 seed = 0; seed < 200; seed++)
    {
      g_autoptr (FsInstance) line = test_random_shop (seed, 8);
      g_autoptr (GArray) rows = fs_instance_copy_rows (line);

      for (guint job = 0; job < rows->len; job++)
        {
          g_array_index (rows, FsJobRow, job).has_due = TRUE;
          g_array_index (rows, FsJobRow, job).due = (seed + 37 * job) % 90 * FS_TIME_UNIT;
        }

      g_autoptr (FsInstance) due = fs_instance_new_like (line, rows, NULL);
      g_autoptr (FsInstance) edited = fs_edit_deliver_by_due_dates (due);
      g_autoptr (FsSchedule) before = test_random_schedule (due, seed);
      g_autoptr (FsSchedule) after = test_random_schedule (edited, seed);

      g_assert_cmpint (after->makespan - fs_instance_find_latest_due (due), ==,
                       fs_schedule_summarise_due_dates (before).max_lateness);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/due-dates/summary", test_summary);
  g_test_add_func ("/due-dates/makespan-becomes-lateness", test_makespan_becomes_lateness);
  return g_test_run ();
}
