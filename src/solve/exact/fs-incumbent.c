#include "fs-incumbent.h"

static FsTime
common_divisor (FsTime x, FsTime y)
{
  while (y != 0)
    {
      const FsTime rest = x % y;

      x = y;
      y = rest;
    }
  return x;
}

static FsTime
find_grain (const FsInstance *instance)
{
  FsTime grain = 0;

  for (const FsJobRow *row = instance->rows; row < instance->rows + instance->n_jobs; row++)
    {
      grain = common_divisor (row->r, common_divisor (row->q, grain));
      for (guint stage = 0; stage < instance->shop->n_stages; stage++)
        grain = common_divisor (row->times[stage], grain);
    }
  return fs_time_max (grain, 1);
}

void
fs_incumbent_init (FsIncumbent *self, FsRun *run)
{
  self->run = run;
  self->best = run->best;
  self->bound = run->proved.bounds[FS_SCOPE_PERMUTATIONS];
  self->grain = find_grain (run->instance);
  pthread_mutex_init (&self->mutex, NULL);
}

void
fs_incumbent_clear (FsIncumbent *self)
{
  pthread_mutex_destroy (&self->mutex);
}

static void
take_evaluations (FsRun *run, FsRun *finder)
{
  const guint64 count = finder->evaluations;

  finder->evaluations = 0;
  run->evaluations += count;
}

void
fs_incumbent_offer (FsIncumbent *self, FsRun *finder, const guint *order)
{
  FsRun *run = self->run;

  pthread_mutex_lock (&self->mutex);
  take_evaluations (run, finder);

  const FsTime makespan = fs_run_evaluate (run, order);
  if (makespan < run->best)
    {
      fs_order_assign (run->order, order, run->instance->n_jobs);
      self->best = run->makespan = makespan;
      run->iteration++;
      fs_run_record (run, (FsEvent){ .kind = FS_EVENT_REBUILD, .proved = run->proved });
    }
  pthread_mutex_unlock (&self->mutex);
}

void
fs_incumbent_raise_bound (FsIncumbent *self, FsRun *finder, FsTime bound, FsScope scope)
{
  FsRun *run = self->run;

  pthread_mutex_lock (&self->mutex);
  take_evaluations (run, finder);
  g_assert (bound <= run->best);
  if (bound > run->proved.bounds[scope])
    {
      run->proved.bounds[scope] = bound;
      self->bound = run->proved.bounds[FS_SCOPE_PERMUTATIONS] = fs_time_max (bound, self->bound);
      run->iteration++;
      fs_run_record (run, (FsEvent){ .kind = FS_EVENT_BOUND, .proved = run->proved });
    }
  pthread_mutex_unlock (&self->mutex);
}

FsTime
fs_incumbent_copy_order (FsIncumbent *self, guint *order)
{
  pthread_mutex_lock (&self->mutex);
  const FsTime makespan = self->run->best;
  fs_order_assign (order, self->run->best_order, self->run->instance->n_jobs);
  pthread_mutex_unlock (&self->mutex);
  return makespan;
}

gboolean
fs_incumbent_is_proved (const FsIncumbent *self)
{
  return self->bound >= self->best;
}
