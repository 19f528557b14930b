#include "fs-reorder.h"
#include "reference.h"
#include "support.h"

static void
assert_move_is_priced (const FsReorder *reorder, guint position)
{
  const FsSchedule *base = reorder->base;
  const guint n = base->length;
  g_autoptr (FsSchedule) moved = fs_reorder_build (reorder, position);
  g_autoptr (FsReorder) back = fs_reorder_new (moved, reorder->job, reorder->stage);
  g_autofree guint *expected = fs_order_copy (reorder->queue, reorder->length);

  reference_apply (expected, fs_move_insertion (reorder->from, position));
  test_assert_same_order (back->queue, expected, reorder->length);
  test_assert_whole (moved);
  g_assert_cmpint (reorder->makespans[position], ==, moved->makespan);
  if (reorder->stage == FS_FIRST_STAGE)
    g_assert_false (moved->overtakes);
  else
    test_assert_same_order (moved->order, base->order, n);

  g_autoptr (FsSchedule) restored = fs_reorder_build (back, reorder->from);
  test_assert_same_schedule (restored, base);
}

static void
test_every_position (void)
{
  for (guint32 seed = 0; seed < 600; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, 10);
      g_autoptr (FsSchedule) schedule = test_random_schedule (instance, seed);

      for (guint job = 0; job < instance->n_jobs; job++)
        for (guint stage = 0; stage < FS_BOTH_STAGES; stage++)
          {
            g_autoptr (FsReorder) reorder = fs_reorder_new (schedule, job, stage);

            g_assert_cmpuint (reorder->queue[reorder->from], ==, job);
            g_assert_true (reorder->base->overtakes
                           == (schedule->overtakes && stage == TEST_SECOND_STAGE));
            for (guint position = 0; position < reorder->length; position++)
              assert_move_is_priced (reorder, position);
          }
    }
}

/* Mc runs 2–6, 6–8, 8–11, 11–15 and 15–19; M1 runs 6–10, 11–16 and 19–26. */
static void
test_borders (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  g_autoptr (FsReorder) common = fs_reorder_new (schedule, 2, FS_FIRST_STAGE);
  g_autoptr (FsReorder) dedicated = fs_reorder_new (schedule, 2, TEST_SECOND_STAGE);
  static const double borders[] = { 4, 7, 13, 17 };

  for (guint position = 0; position < G_N_ELEMENTS (borders); position++)
    {
      g_assert_cmpfloat (fs_reorder_get_border (common, position), ==, borders[position]);
      g_assert_cmpuint (fs_reorder_find_position (common, borders[position] - 0.1), ==, position);
      g_assert_cmpuint (fs_reorder_find_position (common, borders[position] + 0.1), ==,
                        position + 1);
    }
  g_assert_cmpfloat (fs_reorder_get_border (dedicated, 0), ==, 8);
  g_assert_cmpfloat (fs_reorder_get_border (dedicated, 1), ==, 22.5);
  g_assert_cmpuint (fs_reorder_find_position (dedicated, -100), ==, 0);
  g_assert_cmpuint (fs_reorder_find_position (dedicated, 100), ==, 2);
}

static void
test_drop_in_place_among_zeros (void)
{
  static const gint64 rows[][5] = { { 1, 0, 0, 0, 1 }, { 1, 0, 0, 0, 1 }, { 1, 0, 0, 0, 1 } };
  g_autoptr (FsInstance) instance = test_instance (rows, G_N_ELEMENTS (rows));
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);
  g_autoptr (FsReorder) reorder = fs_reorder_new (schedule, 1, FS_FIRST_STAGE);

  g_assert_cmpuint (fs_reorder_find_position (reorder, 1), ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/reorder/every-position", test_every_position);
  g_test_add_func ("/reorder/borders", test_borders);
  g_test_add_func ("/reorder/drop-in-place-among-zeros", test_drop_in_place_among_zeros);
  return g_test_run ();
}
