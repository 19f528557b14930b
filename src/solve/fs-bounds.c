#include "fs-bounds.h"

#include <glib/gi18n-lib.h>

#include "fs-one-machine.h"
#include "fs-ranking.h"

static const struct
{
  const char *id;
  const char *description;
} kinds[FS_N_BOUNDS] = {
  { "lb1", N_ ("Longest job") },   { "lb2", N_ ("Load on Mc") },
  { "lb3", N_ ("Mc by release") }, { "lb4", N_ ("Johnson by type") },
  { "lb5", N_ ("Load by type") },  { "jackson", N_ ("Preemptive") },
};

const char *
fs_bound_id (FsBoundKind kind)
{
  g_return_val_if_fail (kind < FS_N_BOUNDS, NULL);
  return kinds[kind].id;
}

const char *
fs_bound_description (FsBoundKind kind)
{
  g_return_val_if_fail (kind < FS_N_BOUNDS, NULL);
  return _ (kinds[kind].description);
}

double
fs_gap (FsTime makespan, FsTime bound)
{
  return bound > 0 ? 100.0 * (double) (makespan - bound) / (double) bound : 0.0;
}

static void
raise_bound (FsBounds *self, FsBoundKind kind, FsTime value)
{
  self->values[kind] = fs_time_max (self->values[kind], value);
  self->best = fs_time_max (self->best, value);
  if (kind != FS_BOUND_JACKSON)
    self->thesis = fs_time_max (self->thesis, value);
}

/* The least head, the sum of the lengths and the least tail. */
static FsTask
summarise (const FsTask *tasks, guint n_tasks)
{
  FsTask all = { FS_TIME_INFINITE, 0, FS_TIME_INFINITE };

  for (guint i = 0; i < n_tasks; i++)
    {
      all.head = fs_time_min (all.head, tasks[i].head);
      all.length += tasks[i].length;
      all.tail = fs_time_min (all.tail, tasks[i].tail);
    }
  return all;
}

static void
bound_common_machine (FsBounds *self, const FsInstance *instance, FsRank *ranks, FsTask *tasks)
{
  const guint n = instance->n_jobs;
  FsTime clock = 0;

  for (guint i = 0; i < n; i++)
    {
      const FsJob *job = &instance->jobs[i];

      tasks[i] = (FsTask){ job->r, job->a, job->b + job->q };
      ranks[i] = (FsRank){ job->r, i };
      raise_bound (self, FS_BOUND_LB1, job->r + job->a + job->b + job->q);
    }
  fs_ranks_sort (ranks, n);
  for (guint i = 0; i < n; i++)
    clock = fs_time_max (clock, ranks[i].key) + tasks[ranks[i].index].length;

  const FsTask all = summarise (tasks, n);
  raise_bound (self, FS_BOUND_LB2, all.head + all.length + all.tail);
  raise_bound (self, FS_BOUND_LB3, clock + all.tail);
  raise_bound (self, FS_BOUND_JACKSON, fs_one_machine_bound (tasks, n));
}

/* @ranks names the jobs of one type. @margins is the least r plus the least q of all jobs. */
static void
bound_dedicated_machine (FsBounds *self, const FsJob *jobs, FsRank *ranks, FsTask *tasks, guint n,
                         FsTime margins)
{
  FsTime end1 = 0;
  FsTime end2 = 0;

  for (guint i = 0; i < n; i++)
    {
      const FsJob *job = &jobs[ranks[i].index];

      tasks[i] = (FsTask){ job->r + job->a, job->b, job->q };
      ranks[i].key = fs_johnson_key (job->a, job->b);
    }
  fs_ranks_sort (ranks, n);
  for (guint i = 0; i < n; i++)
    {
      end1 += jobs[ranks[i].index].a;
      end2 = fs_time_max (end1, end2) + jobs[ranks[i].index].b;
    }

  const FsTask all = summarise (tasks, n);
  raise_bound (self, FS_BOUND_LB4, end2 + margins);
  raise_bound (self, FS_BOUND_LB5, all.head + all.length + all.tail);
  raise_bound (self, FS_BOUND_JACKSON, fs_one_machine_bound (tasks, n));
}

FsBounds
fs_bounds_compute (const FsInstance *instance)
{
  const guint n = instance->n_jobs;
  FsBounds self = { 0 };

  if (n == 0)
    return self;

  FsRank *ranks = g_new (FsRank, n);
  FsTask *tasks = g_new (FsTask, n);
  FsTime least_r = FS_TIME_INFINITE;
  FsTime least_q = FS_TIME_INFINITE;

  bound_common_machine (&self, instance, ranks, tasks);

  for (guint i = 0; i < n; i++)
    {
      least_r = fs_time_min (least_r, instance->jobs[i].r);
      least_q = fs_time_min (least_q, instance->jobs[i].q);
      ranks[i] = (FsRank){ instance->jobs[i].type, i };
    }
  fs_ranks_sort (ranks, n);
  for (guint first = 0, end = 0; first < n; first = end)
    {
      while (end < n && ranks[end].key == ranks[first].key)
        end++;
      bound_dedicated_machine (&self, instance->jobs, ranks + first, tasks, end - first,
                               least_r + least_q);
    }

  g_free (tasks);
  g_free (ranks);
  return self;
}
