/* Single questions to the branch and bound, from a random order and a bound of 0. */
#include "fs-branch-and-bound.h"
#include "fs-machine-relaxation.h"
#include "oracle.h"
#include "support.h"

#define AMPLE_MEMORY ((gsize) 1 << 20)
#define AMPLE_EFFORT ((guint64) 1 << 60)

typedef enum
{
  LIMIT_NONE,
  LIMIT_EFFORT,
  LIMIT_STOP,
  LIMIT_MEMORY,
} Limit;

/* The questions about one instance, which share their dead ends. */
typedef struct
{
  FsInstance *instance;
  FsTime optimum;
  FsDeadEnds *dead_ends;
  GRand *random;
} Series;

static guint
draw (Series *self, gint32 end)
{
  return (guint) g_rand_int_range (self->random, 0, end);
}

/* The target is @offset grains above the optimum. */
static void
ask (Series *self, FsTime offset, FsGrowth growth, Limit limit)
{
  atomic_bool stop = limit == LIMIT_STOP;
  const FsRequest request = { .instance = self->instance,
                              .settings = test_settings ("greedy"),
                              .stop = &stop };
  g_autoptr (FsRun) run = fs_run_new (&request);
  const guint moment = draw (self, 1 << (6 + draw (self, 10)));
  FsIncumbent incumbent;

  fs_order_shuffle (run->order, self->instance->n_jobs, self->random);
  run->makespan = fs_run_evaluate (run, run->order);
  fs_run_record (run, (FsEvent){ .kind = FS_EVENT_START });
  run->proved = fs_proof_from_bound (0);
  /* A run looks at its flag too seldom to be stopped within a search as small as this. */
  run->next_poll = run->work + moment;
  fs_incumbent_init (&incumbent, run);
  g_assert_cmpint (self->optimum % incumbent.grain, ==, 0);

  FsBranchAndBound *branching = fs_branch_and_bound_new (run, &incumbent, self->dead_ends,
                                                         limit == LIMIT_MEMORY ? 0 : AMPLE_MEMORY);
  const FsTime target = self->optimum + offset * incumbent.grain;

  if (limit != LIMIT_NONE && draw (self, 4) == 0)
    fs_relaxation_solve (run, &incumbent, draw (self, 1000));

  const FsTime bound_for_all = run->proved.bounds[FS_SCOPE_ALL];
  if (draw (self, 8) == 0)
    fs_branch_and_bound_bound_root (branching);

  const gboolean is_answered = fs_branch_and_bound_decide (
      branching, target, growth, limit == LIMIT_EFFORT ? moment : AMPLE_EFFORT);

  g_assert_true (is_answered || limit != LIMIT_NONE);
  g_assert_cmpint (is_answered, ==,
                   offset >= 0 ? incumbent.best <= target : incumbent.bound > target);
  g_assert_cmpint (incumbent.bound, <=, self->optimum);
  g_assert_cmpint (incumbent.best, >=, self->optimum);
  g_assert_cmpint (run->proved.bounds[FS_SCOPE_ALL], ==, bound_for_all);
  fs_branch_and_bound_free (branching);
  fs_incumbent_clear (&incumbent);
}

/* The questions that are cut short come first, so that the others meet what they left behind. */
static void
ask_all (guint32 seed, guint min_jobs, guint max_jobs)
{
  static const FsTime offsets[] = { -2, -1, 0, 1, 0, -1 };
  g_autoptr (FsInstance) instance = oracle_instance (seed, min_jobs, max_jobs);
  g_autoptr (GRand) random = g_rand_new_with_seed (~seed);
  Series series = { instance, oracle_optimum (instance, NULL), fs_dead_ends_new (instance),
                    random };

  for (Limit limit = LIMIT_EFFORT; limit <= LIMIT_MEMORY; limit++)
    ask (&series, 0, draw (&series, 3), limit);
  ask (&series, -1, draw (&series, 3), LIMIT_STOP);
  for (gsize i = 0; i < G_N_ELEMENTS (offsets); i++)
    for (guint growth = 0; growth < 3; growth++)
      ask (&series, offsets[i], (seed + growth) % 3, LIMIT_NONE);
  fs_dead_ends_free (series.dead_ends);
}

static void
check_small (guint32 seed)
{
  ask_all (seed, 1, 8);
}

static void
check_medium (guint32 seed)
{
  ask_all (seed, 9, g_test_thorough () ? 12 : 10);
}

static void
test_small (void)
{
  oracle_for_seeds (check_small, 500, 50000);
}

static void
test_medium (void)
{
  oracle_for_seeds (check_medium, 100, 3000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/branching/small", test_small);
  g_test_add_func ("/branching/medium", test_medium);
  return g_test_run ();
}
