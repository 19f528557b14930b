#include <string.h>

#include "fs-family.h"
#include "fs-start.h"
#include "reference.h"
#include "support.h"

#define N_SEEDS 300
#define MAX_JOBS 14

static void
test_orders_of_example_b (void)
{
  static const struct
  {
    const char *id;
    const char *order;
    gint64 makespan;
  } cases[] = {
    { "h1", "35241", 33 }, { "h2", "32145", 37 }, { "h3", "32514", 32 }, { "h4", "35214", 34 },
    { "h5", "32541", 31 }, { "h6", "35241", 33 }, { "h7", "32514", 32 },
  };
  g_autoptr (FsInstance) instance = test_example_b ();

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (FsResult) result = test_solve (instance, cases[i].id, NULL);

      for (guint p = 0; p < instance->n_jobs; p++)
        g_assert_cmpuint ('1' + result->schedule->order[p], ==, cases[i].order[p]);
      g_assert_cmpint (result->schedule->makespan, ==, cases[i].makespan * FS_TIME_UNIT);
    }
  g_assert_cmpint (reference_optimum (instance, FALSE), ==, 31 * FS_TIME_UNIT);
}

typedef enum
{
  BY_JOHNSON,
  BY_POTTS,
  BY_DIFFERENCE,
} Rule;

/* A rule on two times, x and y, which are sums of the terms that their letters name. */
typedef struct
{
  const char *id;
  Rule rule;
  const char *x, *y;
} Definition;

/* R is the release if it is at least a, and nothing otherwise. */
static FsTime
sum_terms (const FsJob *job, const char *letters)
{
  static const char names[] = "rRabq";
  const FsTime terms[] = { job->r, job->r >= job->a ? job->r : 0, job->a, job->b, job->q };
  FsTime sum = 0;

  for (gsize i = 0; i < G_N_ELEMENTS (terms); i++)
    if (strchr (letters, names[i]) != NULL)
      sum += terms[i];
  return sum;
}

static gboolean
comes_before (const Definition *definition, const FsJob *one, const FsJob *other)
{
  const FsTime x1 = sum_terms (one, definition->x);
  const FsTime y1 = sum_terms (one, definition->y);
  const FsTime x2 = sum_terms (other, definition->x);
  const FsTime y2 = sum_terms (other, definition->y);

  if (definition->rule == BY_DIFFERENCE)
    return x1 - y1 < x2 - y2;
  if ((x1 <= y1) != (x2 <= y2))
    return x1 <= y1;
  return x1 <= y1 ? x1 < x2 : y1 > y2;
}

static guint *
plain_sort (const FsInstance *instance, const Definition *definition)
{
  const FsJob *jobs = instance->jobs;
  guint *order = fs_order_new_identity (instance->n_jobs);

  for (guint i = 1; i < instance->n_jobs; i++)
    for (guint p = i; p > 0 && comes_before (definition, &jobs[order[p]], &jobs[order[p - 1]]); p--)
      reference_apply (order, fs_move_swap (p - 1, p));
  return order;
}

static void
plain_dispatch (const FsInstance *instance, guint *order)
{
  FsTime clock = 0;

  for (guint placed = 0; placed < instance->n_jobs; placed++)
    {
      FsTime next_release = FS_TIME_INFINITE;
      guint first = placed;

      for (guint p = placed; p < instance->n_jobs; p++)
        next_release = fs_time_min (next_release, instance->jobs[order[p]].r);
      clock = fs_time_max (clock, next_release);
      while (instance->jobs[order[first]].r > clock)
        first++;
      reference_apply (order, fs_move_insertion (first, placed));
      clock += instance->jobs[order[placed]].a;
    }
}

static void
assert_builds (FsInstance *instance, const char *id, const guint *expected)
{
  g_autoptr (FsResult) result = test_solve (instance, id, NULL);

  test_assert_same_order (result->schedule->order, expected, instance->n_jobs);
}

static void
test_rules (void)
{
  static const Definition definitions[] = {
    { "h1", BY_JOHNSON, "ra", "bq" },      { "h2", BY_JOHNSON, "r", "abq" },
    { "h3", BY_DIFFERENCE, "ra", "bq" },   { "h4", BY_DIFFERENCE, "ra", "b" },
    { "h5", BY_POTTS, "ra", "b" },         { "h6", BY_JOHNSON, "Ra", "bq" },
    { "h7", BY_POTTS, "a", "bq" },         { "johnson", BY_JOHNSON, "a", "b" },
    { "palmer", BY_DIFFERENCE, "a", "b" },
  };

  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, MAX_JOBS);

      for (gsize i = 0; i < G_N_ELEMENTS (definitions); i++)
        {
          g_autofree guint *order = plain_sort (instance, &definitions[i]);

          if (definitions[i].rule == BY_POTTS)
            plain_dispatch (instance, order);
          assert_builds (instance, definitions[i].id, order);
        }
    }
}

static guint *
plain_neh (const FsInstance *instance, const char *size,
           FsTime (*score) (const FsInstance *, const guint *, guint))
{
  guint *order = plain_sort (instance, &(Definition){ NULL, BY_DIFFERENCE, "", size });

  for (guint last = 1; last < instance->n_jobs; last++)
    {
      FsNeighbour best = { .makespan = FS_TIME_INFINITE };

      for (guint p = 0; p <= last; p++)
        {
          const FsMove move = fs_move_insertion (last, p);
          g_autofree guint *tried = fs_order_copy (order, last + 1);

          reference_apply (tried, move);
          if (score (instance, tried, last + 1) < best.makespan)
            best = (FsNeighbour){ move, score (instance, tried, last + 1) };
        }
      reference_apply (order, best.move);
    }
  return order;
}

static void
test_neh (void)
{
  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, MAX_JOBS);
      g_autofree guint *neh = plain_neh (instance, "ab", reference_last_end);
      g_autofree guint *neh_full = plain_neh (instance, "rabq", reference_makespan);

      assert_builds (instance, "neh", neh);
      assert_builds (instance, "neh-full", neh_full);
    }
}

static void
assert_starts (FsInstance *instance, const char *start, const guint *current, const guint *expected,
               const char *heuristic)
{
  g_autofree char *settings = g_strdup_printf ("annealing iterations=1 start=%s", start);
  g_autoptr (FsTrace) trace = fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET);

  fs_result_free (fs_solve (&(FsRequest){ .instance = instance,
                                          .settings = test_settings (settings),
                                          .current_order = current,
                                          .trace = trace }));

  g_autoptr (FsSchedule) first = fs_trace_rebuild (trace, 0);
  g_assert_cmpint (fs_trace_get_event (trace, 0)->kind, ==, FS_EVENT_START);
  g_assert_cmpstr (fs_trace_get_event (trace, 0)->heuristic, ==, heuristic);
  test_assert_same_order (first->order, expected, instance->n_jobs);
}

static void
test_start_from_each (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F2, 30, 3, 1);
  const FsChoice *choice = &fs_param_get_choices (&fs_param_start)[FS_START_FIRST_HEURISTIC];

  for (guint i = 0; i < fs_method_count (); i++)
    if (fs_method_is_heuristic (fs_method_at (i)))
      {
        const char *id = fs_method_at (i)->id;
        g_autoptr (FsResult) result = test_solve (instance, id, NULL);

        g_assert_cmpstr (choice->id, ==, id);
        assert_starts (instance, id, NULL, result->schedule->order, id);
        choice++;
      }
  g_assert_null (choice->id);
}

static void
test_start_from_best (void)
{
  static const char *const candidates[] = { "h1", "h3", "h4", "h5", "h6", "h7", "neh" };

  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_instance (seed, MAX_JOBS);
      g_autoptr (FsResult) best = test_solve (instance, candidates[0], NULL);
      const char *winner = candidates[0];

      for (gsize i = 1; i < G_N_ELEMENTS (candidates); i++)
        {
          g_autoptr (FsResult) result = test_solve (instance, candidates[i], NULL);

          if (result->schedule->makespan < best->schedule->makespan)
            {
              fs_result_free (best);
              best = g_steal_pointer (&result);
              winner = candidates[i];
            }
        }
      assert_starts (instance, "best", NULL, best->schedule->order, winner);
    }
}

static void
test_start_from_given_order (void)
{
  static const guint file[] = { 0, 1, 2, 3, 4 };
  static const guint current[] = { 4, 2, 0, 3, 1 };
  g_autoptr (FsInstance) instance = test_example_a ();

  assert_starts (instance, "file", current, file, NULL);
  assert_starts (instance, "current", current, current, NULL);
  assert_starts (instance, "current", NULL, file, NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/heuristics/orders-of-example-b", test_orders_of_example_b);
  g_test_add_func ("/heuristics/rules", test_rules);
  g_test_add_func ("/heuristics/neh", test_neh);
  g_test_add_func ("/heuristics/start-from-each", test_start_from_each);
  g_test_add_func ("/heuristics/start-from-best", test_start_from_best);
  g_test_add_func ("/heuristics/start-from-given-order", test_start_from_given_order);
  return g_test_run ();
}
