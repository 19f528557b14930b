#include "fs-family.h"
#include "fs-insertion.h"
#include "fs-swap.h"
#include "reference.h"
#include "support.h"

#define N_SEEDS 1200
#define MAX_JOBS 12

static void
test_insertion (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_shop (seed, MAX_JOBS);
      const guint n = instance->n_jobs;
      g_autofree guint *order = test_random_order (instance, seed);
      g_autoptr (FsInsertion) insertion = fs_insertion_new (instance);

      for (guint i = 0; i < n; i++)
        {
          const FsTime *makespans = fs_insertion_move (insertion, order, n, i);

          for (guint j = 0; j < n; j++)
            g_assert_cmpint (makespans[j], ==,
                             reference_makespan_after (instance, order, fs_move_insertion (i, j)));
        }
    }
}

static void
assert_rows (FsInsertion *insertion, const FsInstance *instance, const guint *order, FsTime cutoff)
{
  fs_insertion_begin (insertion, order, instance->n_jobs);
  for (guint i = 0; i < instance->n_jobs; i++)
    {
      const FsTime *makespans = fs_insertion_next_row (insertion, cutoff);

      for (guint j = 0; j < instance->n_jobs; j++)
        {
          const FsTime expected =
              reference_makespan_after (instance, order, fs_move_insertion (i, j));

          if (makespans != NULL)
            g_assert_cmpint (makespans[j], ==, expected);
          else
            g_assert_cmpint (expected, >=, cutoff);
        }
    }
}

static void
test_insertion_rows (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_shop (seed, MAX_JOBS);
      const guint n = instance->n_jobs;
      g_autofree guint *order = test_random_order (instance, seed);
      g_autofree guint *other = test_random_order (instance, seed + 1);
      g_autoptr (FsInsertion) insertion = fs_insertion_new (instance);

      assert_rows (insertion, instance, order, FS_TIME_INFINITE);
      assert_rows (insertion, instance, other, reference_makespan (instance, other, n));
    }
}

/* Each row is asked for up to @width swaps, and in two pieces. */
static void
assert_swaps (FsSwap *swap, const FsInstance *instance, const guint *order, guint width,
              FsTime cutoff)
{
  fs_swap_begin (swap, order);
  for (guint i = 0; i + 1 < instance->n_jobs; i++)
    {
      const guint end = MIN (i + 1 + width, instance->n_jobs);

      fs_swap_next_row (swap, (i + 1 + end) / 2, cutoff);

      const FsTime *makespans = fs_swap_extend_row (swap, end, cutoff);
      for (guint j = i + 1; j < end; j++)
        {
          const FsTime expected = reference_makespan_after (instance, order, fs_move_swap (i, j));

          g_assert_cmpint (fs_time_min (makespans[j], cutoff), ==, fs_time_min (expected, cutoff));
        }
    }
}

static void
test_swap (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_shop (seed, MAX_JOBS);
      g_autofree guint *order = test_random_order (instance, seed);
      g_autoptr (FsSwap) swap = fs_swap_new (instance);

      assert_swaps (swap, instance, order, 1, FS_TIME_INFINITE);
      assert_swaps (swap, instance, order, MAX_JOBS, FS_TIME_INFINITE);
      assert_swaps (swap, instance, order, MAX_JOBS,
                    reference_makespan (instance, order, instance->n_jobs));
    }
}

typedef struct
{
  const GArray *expected;
  guint *n_seen;
} Tour;

static gboolean
check_and_refuse (FsNeighbour neighbour, gconstpointer data)
{
  const Tour *tour = data;

  g_assert_cmpuint (*tour->n_seen, <, tour->expected->len);

  const FsNeighbour expected = g_array_index (tour->expected, FsNeighbour, (*tour->n_seen)++);
  g_assert_cmpuint (neighbour.move.from, ==, expected.move.from);
  g_assert_cmpuint (neighbour.move.to, ==, expected.move.to);
  g_assert_cmpint (neighbour.move.is_swap, ==, expected.move.is_swap);
  g_assert_cmpint (neighbour.makespan, ==, expected.makespan);
  return FALSE;
}

/* A filter that refuses everything is shown the whole neighbourhood, in scan order. */
static void
assert_scan (FsInstance *instance, FsNeighbourhoodKind kind, guint size)
{
  const FsRequest request = { .instance = instance, .settings = test_settings ("descent") };
  g_autoptr (FsRun) run = fs_run_new (&request);
  g_autoptr (FsNeighbourhood) neighbourhood = fs_neighbourhood_new (kind, run);
  g_autoptr (GArray) expected = reference_neighbours (instance, run->order, kind);
  guint n_seen = 0;
  FsNeighbour best;

  g_assert_false (fs_neighbourhood_find_best (neighbourhood, check_and_refuse,
                                              &(Tour){ expected, &n_seen }, &best));
  g_assert_cmpuint (n_seen, ==, size);
  g_assert_cmpuint (run->evaluations, ==, size);
}

static void
test_scan_order (void)
{
  for (guint32 seed = 0; seed < 100; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_shop (seed, MAX_JOBS);
      const guint n = instance->n_jobs;

      assert_scan (instance, FS_NEIGHBOURHOOD_ADJACENT, n - 1);
      assert_scan (instance, FS_NEIGHBOURHOOD_SWAP, n * (n - 1) / 2);
      assert_scan (instance, FS_NEIGHBOURHOOD_INSERT, (n - 1) * (n - 1));
    }
}

/* Rows of this length are scanned in pieces. */
static void
test_scan_of_long_rows (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, 270, 5, 1);

  assert_scan (instance, FS_NEIGHBOURHOOD_SWAP, 270 * 269 / 2);
}

static void
assert_descends (FsInstance *instance, FsNeighbourhoodKind kind, const char *settings)
{
  const guint n = instance->n_jobs;
  g_autoptr (FsResult) result = test_solve (instance, settings, NULL);
  g_autofree guint *order = fs_order_new_identity (n);
  guint iterations = 0;

  for (FsNeighbour best = reference_best_neighbour (instance, order, kind);
       best.makespan < reference_makespan (instance, order, n);
       best = reference_best_neighbour (instance, order, kind))
    {
      reference_apply (order, best.move);
      iterations++;
    }

  test_assert_same_order (result->schedule->order, order, n);
  g_assert_cmpuint (result->iterations, ==, iterations);
  g_assert_cmpint (result->ending, ==,
                   result->schedule->makespan == result->bounds.best ? FS_ENDING_BOUND
                                                                     : FS_ENDING_LOCAL_OPTIMUM);
}

static void
test_descent (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_shop (seed, MAX_JOBS);

      assert_descends (instance, FS_NEIGHBOURHOOD_ADJACENT,
                       "descent start=file neighbourhood=adjacent");
      assert_descends (instance, FS_NEIGHBOURHOOD_SWAP, "descent start=file neighbourhood=swap");
      assert_descends (instance, FS_NEIGHBOURHOOD_INSERT, "descent start=file");
    }
}

static void
test_random_insertion_is_uniform (void)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  const FsRequest request = { .instance = instance, .settings = test_settings ("annealing") };
  g_autoptr (FsRun) run = fs_run_new (&request);
  guint counts[5][5] = { { 0 } };

  for (guint i = 0; i < 20 * 1000; i++)
    {
      const FsMove move = fs_run_random_insertion (run);

      g_assert_false (move.is_swap);
      counts[move.from][move.to]++;
    }
  for (guint from = 0; from < 5; from++)
    for (guint to = 0; to < 5; to++)
      g_assert_cmpfloat_with_epsilon (counts[from][to], from == to ? 0.0 : 1000.0,
                                      from == to ? 0.5 : 120);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/moves/insertion", test_insertion);
  g_test_add_func ("/moves/insertion-rows", test_insertion_rows);
  g_test_add_func ("/moves/swap", test_swap);
  g_test_add_func ("/moves/scan-order", test_scan_order);
  g_test_add_func ("/moves/scan-of-long-rows", test_scan_of_long_rows);
  g_test_add_func ("/moves/descent", test_descent);
  g_test_add_func ("/moves/random-insertion-is-uniform", test_random_insertion_is_uniform);
  return g_test_run ();
}
