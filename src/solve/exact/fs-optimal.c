/* The exact method finds good orders by iterated greedy, and proves the best by branch and
 * bound. */
#include <glib/gi18n-lib.h>

#include "fs-branch-and-bound.h"
#include "fs-iterated-greedy.h"
#include "fs-line-tree.h"
#include "fs-machine-relaxation.h"
#include "fs-start.h"

/* In jobs visited, some 3 ns each. */
#define FIRST_EFFORT 30000
#define FIRST_EFFORT_PER_JOB 200
#define EFFORT_GROWTH 1.5
#define MAX_EFFORT 1e10
/* Most instances are settled before another thread could have started. */
#define SOLO_ROUNDS 2
#define PATH_MEMORY ((gsize) 48 << 20)
/* However many threads share it, each can reach the bottom of a tree of 150 jobs. */
#define LEAST_PATH_MEMORY ((gsize) 2 << 20)
/* Above this, NEH takes longer than the greedy search needs to make up for it. */
#define MOST_JOBS_FOR_NEH 200
#define MOST_JOBS_FOR_NEH_ON_LINE 1000

static const FsParam greedy_param = {
  .id = "greedy",
  .name = N_ ("Iterated greedy"),
  .description = N_ ("Without it, the branch and bound finds every order itself"),
  .kind = FS_PARAM_SWITCH,
  .default_value = TRUE,
};

static const FsParam *const params[] = { &fs_param_start, &fs_param_time_limit, &greedy_param,
                                         &fs_param_seed, NULL };

typedef struct
{
  guint index;
  FsRun *run;
  FsIncumbent *incumbent;
  /* This and @branching are for the thesis's shop. On other lines, the first worker has a tree. */
  FsDeadEnds *dead_ends;
  gsize memory;
  FsIteratedGreedy *greedy;
  FsBranchAndBound *branching;
  FsLineTree *tree;
  guint round;
  /* The best makespan when its greedy search last had a turn. */
  FsTime own_best;
  gboolean has_relaxed;
  pthread_t thread;
  gboolean has_thread;
} Worker;

static gboolean
is_over (Worker *self)
{
  /* For the progress report, and so that a descent knows when to end. */
  self->run->best = self->incumbent->best;
  self->run->proved.bounds[FS_SCOPE_PERMUTATIONS] = self->incumbent->bound;
  return fs_incumbent_is_proved (self->incumbent) || fs_run_poll (self->run, 0);
}

static void
search_greedily (Worker *self, guint64 effort)
{
  FsRun *run = self->run;

  if (self->incumbent->best < self->own_best)
    run->makespan = fs_incumbent_copy_order (self->incumbent, run->order);
  for (const guint64 limit = run->work + effort; run->work < limit && !is_over (self);)
    {
      if (fs_iterated_greedy_step (self->greedy) && run->makespan < self->incumbent->best)
        fs_incumbent_offer (self->incumbent, run, run->order);
    }
  self->own_best = self->incumbent->best;
}

/* Asks again for as long as it gets answers. @share places the target between the bound and the
 * best. */
static void
branch (Worker *self, double share, FsGrowth growth, guint64 effort)
{
  const FsIncumbent *incumbent = self->incumbent;
  const guint64 limit = self->run->work + effort;

  while (self->run->work < limit && !is_over (self))
    {
      const FsTime bound = incumbent->bound;
      const FsTime n_open = (incumbent->best - bound) / incumbent->grain;
      const FsTime step = fs_time_min ((FsTime) (share * (double) n_open), n_open - 1);

      if (n_open <= 0
          || !fs_branch_and_bound_decide (self->branching, bound + step * incumbent->grain, growth,
                                          limit - self->run->work))
        return;
    }
}

static void
prove_two_stages (Worker *self, guint64 effort)
{
  const guint turn = self->round + self->index;

  if (self->index == 0 && !self->has_relaxed && !is_over (self))
    self->has_relaxed = fs_relaxation_solve (self->run, self->incumbent, 4 * effort);
  if (self->index == 0 && self->round == 0 && !is_over (self))
    fs_branch_and_bound_bound_root (self->branching);
  branch (self, 1, FS_GROW_NARROWER, effort);
  branch (self, turn % 2 ? 0 : 0.5, FS_GROW_NARROWER, effort / 4);
  branch (self, 1, turn % 2 ? FS_GROW_FRONT : FS_GROW_BACK, effort / 2);
}

/* The tree has most of its thread's time if other threads look for orders. */
static void
prove_line (Worker *self, guint64 effort)
{
  const guint share = fs_run_count_threads (self->run) > 1 ? 8 : 1;

  if (!is_over (self) && !fs_line_tree_search (self->tree, share * effort))
    g_clear_pointer (&self->tree, fs_line_tree_free);
}

static void
work_one_round (Worker *self)
{
  const guint64 effort =
      (guint64) fmin ((FIRST_EFFORT + FIRST_EFFORT_PER_JOB * self->run->instance->n_jobs)
                          * pow (EFFORT_GROWTH, self->round),
                      MAX_EFFORT);

  if (fs_run_get (self->run, &greedy_param) != 0 || (self->branching == NULL && self->tree == NULL))
    search_greedily (self, effort);
  if (self->branching != NULL)
    prove_two_stages (self, effort);
  else if (self->tree != NULL)
    prove_line (self, effort);
  self->round++;
}

static Worker
make_worker (const FsRun *run, guint index, FsIncumbent *incumbent, FsDeadEnds *dead_ends)
{
  return (Worker){
    .index = index,
    .run = fs_run_fork_worker (run, index),
    .incumbent = incumbent,
    .dead_ends = dead_ends,
    .memory = MAX (PATH_MEMORY / fs_run_count_threads (run), LEAST_PATH_MEMORY),
  };
}

static void
equip (Worker *self)
{
  self->greedy = fs_iterated_greedy_new (self->run);
  if (self->dead_ends != NULL)
    self->branching =
        fs_branch_and_bound_new (self->run, self->incumbent, self->dead_ends, self->memory);
  else if (self->index == 0)
    self->tree = fs_line_tree_new (self->run, self->incumbent, PATH_MEMORY);
  self->own_best = FS_TIME_INFINITE;
}

static void
work_to_the_end (Worker *self)
{
  while (!is_over (self))
    work_one_round (self);
  g_clear_pointer (&self->branching, fs_branch_and_bound_free);
  g_clear_pointer (&self->tree, fs_line_tree_free);
  fs_iterated_greedy_free (self->greedy);
}

/* Each thread equips itself, or the first could not keep a time limit on many cores. */
static gpointer
run_thread (gpointer self)
{
  equip (self);
  work_to_the_end (self);
  return NULL;
}

static void
search (FsRun *run, FsIncumbent *incumbent, FsDeadEnds *dead_ends)
{
  guint n_workers = fs_run_count_threads (run);
  g_autofree Worker *workers = g_new0 (Worker, n_workers);

  workers[0] = make_worker (run, 0, incumbent, dead_ends);
  equip (&workers[0]);
  while (workers[0].round < SOLO_ROUNDS && !is_over (&workers[0]))
    work_one_round (&workers[0]);
  if (is_over (&workers[0]) || (dead_ends == NULL && fs_run_get (run, &greedy_param) == 0))
    n_workers = 1;

  /* Once one thread runs, @run is the incumbent's alone. */
  for (guint i = 1; i < n_workers; i++)
    workers[i] = make_worker (run, i, incumbent, dead_ends);
  for (guint i = 1; i < n_workers; i++)
    workers[i].has_thread = pthread_create (&workers[i].thread, NULL, run_thread, &workers[i]) == 0;
  work_to_the_end (&workers[0]);
  for (guint i = 1; i < n_workers; i++)
    if (workers[i].has_thread)
      pthread_join (workers[i].thread, NULL);

  run->ending = workers[0].run->ending;
  for (guint i = 0; i < n_workers; i++)
    {
      run->evaluations += workers[i].run->evaluations;
      fs_run_free (workers[i].run);
    }
}

static void
solve (FsRun *run)
{
  const gboolean is_thesis_shop = fs_shop_is_thesis_shop (run->instance->shop);

  fs_start_search_within (run, is_thesis_shop ? MOST_JOBS_FOR_NEH : MOST_JOBS_FOR_NEH_ON_LINE);
  fs_run_record (run, (FsEvent){ .kind = FS_EVENT_BOUND, .proved = run->proved });
  if (run->best <= run->bounds.best || fs_run_poll (run, 0))
    return;

  FsDeadEnds *dead_ends = is_thesis_shop ? fs_dead_ends_new (run->instance) : NULL;
  FsIncumbent incumbent;

  fs_incumbent_init (&incumbent, run);
  search (run, &incumbent, dead_ends);
  fs_incumbent_clear (&incumbent);
  g_clear_pointer (&dead_ends, fs_dead_ends_free);
}

const FsMethod fs_method_optimal = {
  .id = "optimal",
  .name = N_ ("Proved optimum"),
  .description = N_ ("Finds the best order, and proves by branch and bound that none is better"),
  .group = &fs_group_exact,
  .shops = FS_FITS_ANY_SHOP,
  .params = params,
  .solve = solve,
  .is_exact = TRUE,
  .n_plots = 1,
  .plots = { FS_PLOT_PROOF },
  .wording = FS_WORDING_PROOF,
  .event_data = FS_EVENT_DATA_PROOF,
};
