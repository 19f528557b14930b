#include "fs-iterated-greedy.h"

#include <glib/gi18n-lib.h>

#include "fs-insertion.h"
#include "fs-start.h"

#define FEWEST_REMOVED 2
#define MAX_REMOVED 100
/* Most of what a schedule loses, it loses in filling the machines and in emptying them. */
#define END_LENGTH 24
/* The descent gives up after this many jobs in a row have found no better place. */
#define PATIENCE 30
#define PATIENCE_ON_LINE 128

static const FsParam iterations_param = {
  .id = "iterations",
  .name = N_ ("Iterations"),
  .description = N_ ("How many times the order is rebuilt"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 500,
  .min = 1,
  .max = FS_MAX_ITERATIONS,
};

static const FsParam removed_param = {
  .id = "most-removed",
  .name = N_ ("Most jobs removed"),
  .description = N_ ("Each iteration takes out from two up to this many"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 6,
  .min = FEWEST_REMOVED,
  .max = MAX_REMOVED,
};

static const FsParam tolerance_param = {
  .id = "tolerance",
  .name = N_ ("Tolerance"),
  .description = N_ ("The worsening typically accepted, in percent of the mean operation"),
  .kind = FS_PARAM_REAL,
  .default_value = 2,
  .max = 1000,
};

static const FsParam *const params[] = {
  &fs_param_start,         &iterations_param, &removed_param, &tolerance_param,
  &fs_param_stop_at_bound, &fs_param_seed,    NULL,
};

struct FsIteratedGreedy
{
  FsRun *run;
  FsInsertion *insertion;
  guint *trial;
  /* For the descent on a line: all positions, in an order that it keeps shuffling. */
  guint *froms;
  double temperature;
};

FsIteratedGreedy *
fs_iterated_greedy_new (FsRun *run, double tolerance)
{
  const FsInstance *instance = run->instance;
  FsIteratedGreedy *self = g_new (FsIteratedGreedy, 1);
  const guint n_stages = instance->shop->n_stages;
  FsTime work = 0;

  for (guint job = 0; job < instance->n_jobs; job++)
    for (guint stage = 0; stage < n_stages; stage++)
      work += instance->rows[job].times[stage];

  *self = (FsIteratedGreedy){
    .run = run,
    .insertion = fs_insertion_new (instance),
    .trial = fs_order_new_identity (instance->n_jobs),
    .froms = fs_order_new_identity (instance->n_jobs),
    .temperature = tolerance / 100 * (double) work / (n_stages * instance->n_jobs),
  };
  return self;
}

void
fs_iterated_greedy_free (FsIteratedGreedy *self)
{
  fs_insertion_free (self->insertion);
  g_free (self->froms);
  g_free (self->trial);
  g_free (self);
}

static guint
draw (const FsIteratedGreedy *self, guint end)
{
  return (guint) g_rand_int_range (self->run->random, 0, (gint32) end);
}

static guint
draw_position (const FsIteratedGreedy *self, guint length)
{
  const guint reach = MIN (length, END_LENGTH);

  switch (draw (self, 4))
    {
    case 0:
      return draw (self, 1 + draw (self, reach));
    case 1:
      return length - 1 - draw (self, 1 + draw (self, reach));
    default:
      return draw (self, length);
    }
}

/* Moves a job to one of its best places among the first @length. Chance decides between them, which
 * is how the search crosses the wide plateaus of a makespan. */
static FsTime
move_to_best (FsIteratedGreedy *self, guint from, guint length, const FsTime *makespans)
{
  FsTime best = FS_TIME_INFINITE;
  guint n_best = 0;
  guint to = 0;

  for (guint p = 0; p < length; p++)
    best = fs_time_min (best, makespans[p]);
  for (guint p = 0; p < length; p++)
    n_best += makespans[p] == best;
  for (guint skip = draw (self, n_best); makespans[to] != best || skip-- > 0;)
    to++;

  fs_order_apply (self->trial, fs_move_insertion (from, to));
  return best;
}

static FsTime
reinsert (FsIteratedGreedy *self, guint from, guint length)
{
  self->run->evaluations += length;
  fs_run_poll (self->run, length + self->run->instance->n_types);
  return move_to_best (self, from, length,
                       fs_insertion_move (self->insertion, self->trial, length, from));
}

static gboolean
may_descend (const FsIteratedGreedy *self, FsTime makespan)
{
  return makespan > self->run->proved.bounds[FS_SCOPE_PERMUTATIONS] && !fs_run_poll (self->run, 0);
}

static FsTime
descend_job_by_job (FsIteratedGreedy *self, FsTime makespan)
{
  const guint n = self->run->instance->n_jobs;

  for (guint failures = 0; failures < MIN (PATIENCE, n) && may_descend (self, makespan);)
    {
      const FsTime after = reinsert (self, draw_position (self, n), n);

      failures = after < makespan ? 0 : failures + 1;
      makespan = after;
    }
  return makespan;
}

/* On a line, trying a whole batch of jobs costs about as much as trying one. */
static FsTime
descend_in_batches (FsIteratedGreedy *self, FsTime makespan)
{
  const guint n = self->run->instance->n_jobs;

  for (guint failures = 0; failures < MIN (PATIENCE_ON_LINE, n) && may_descend (self, makespan);)
    {
      const guint count = MIN (FS_MOST_MOVED_AT_ONCE, n - failures);
      const guint *froms = self->froms + failures;
      const FsTime *row = NULL;

      for (guint i = failures; i < failures + count; i++)
        fs_order_apply (self->froms, fs_move_swap (i, i + draw (self, n - i)));

      const guint index =
          fs_insertion_find_gain (self->insertion, self->trial, n, froms, count, makespan, &row);

      self->run->evaluations += (guint64) MIN (index + 1, count) * n;
      fs_run_poll (self->run, 2 * n + self->run->instance->n_types);
      failures = index < count ? 0 : failures + count;
      if (index < count)
        makespan = move_to_best (self, froms[index], n, row);
    }
  return makespan;
}

gboolean
fs_iterated_greedy_step (FsIteratedGreedy *self)
{
  FsRun *run = self->run;
  const guint n = run->instance->n_jobs;
  const guint wanted =
      FEWEST_REMOVED + draw (self, (guint) fs_run_get (run, &removed_param) - FEWEST_REMOVED + 1);
  const guint n_kept = n > wanted ? n - wanted : 0;
  FsTime makespan = 0;

  fs_order_assign (self->trial, run->order, n);
  for (guint length = n; length > n_kept; length--)
    fs_order_apply (self->trial, fs_move_insertion (draw_position (self, length), length - 1));
  for (guint length = n_kept; length < n; length++)
    makespan = reinsert (self, length, length + 1);

  makespan = fs_shop_is_thesis_shop (run->instance->shop) ? descend_job_by_job (self, makespan)
                                                          : descend_in_batches (self, makespan);

  if (makespan > run->makespan
      && g_rand_double (run->random)
             >= exp ((double) (run->makespan - makespan) / self->temperature))
    return FALSE;
  fs_order_assign (run->order, self->trial, n);
  run->makespan = makespan;
  return TRUE;
}

static void
solve (FsRun *run)
{
  const guint iterations = fs_run_plan (run, (guint) fs_run_get (run, &iterations_param));
  g_autoptr (FsIteratedGreedy) greedy =
      fs_iterated_greedy_new (run, fs_run_get (run, &tolerance_param));

  fs_start_search (run);
  while (run->iteration < iterations && !fs_run_is_over (run))
    {
      const gboolean is_taken = fs_iterated_greedy_step (greedy);

      run->iteration++;
      fs_run_record (run, (FsEvent){ .kind = is_taken ? FS_EVENT_REBUILD : FS_EVENT_DISCARD,
                                     .proved = run->proved });
    }
}

const FsMethod fs_method_greedy = {
  .id = "greedy",
  .name = N_ ("Iterated greedy"),
  .description = N_ ("Takes a few jobs out, puts each back at its best place, and descends"),
  .group = &fs_group_local_search,
  .shops = FS_FITS_ANY_SHOP,
  .params = params,
  .solve = solve,
  .is_random = TRUE,
  .n_plots = 1,
  .plots = { FS_PLOT_MAKESPAN },
  .wording = FS_WORDING_SEARCH,
};
