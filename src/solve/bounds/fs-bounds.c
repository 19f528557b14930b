#include "fs-bounds.h"

#include <glib/gi18n-lib.h>

#include "fs-one-machine.h"
#include "fs-ranking.h"
#include "fs-two-stage.h"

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

typedef struct
{
  const FsInstance *instance;
  FsBounds bounds;
  /* NULL unless one is wanted. */
  FsWitness *witness;
} Bounder;

/* The jobs of one machine, and their tasks there in the same order. */
typedef struct
{
  FsTwoStage stage;
  guint type;
  FsRank *ranks;
  FsTask *tasks;
  guint length;
} Machine;

/* @stretch is made of the machine's jobs whose heads and tails are at least its own. */
static void
raise_bound (Bounder *self, FsBoundKind kind, FsTask stretch, Machine machine)
{
  const FsTime value = stretch.head + stretch.length + stretch.tail;
  const gboolean spans_both = kind == FS_BOUND_LB1 || kind == FS_BOUND_LB4;
  FsWitness *witness = self->witness;

  if (witness != NULL && witness->kind == kind
      && (value > self->bounds.values[kind] || witness->jobs->len == 0))
    {
      *witness =
          (FsWitness){ kind,
                       stretch.head,
                       stretch.length,
                       stretch.tail,
                       spans_both ? FS_ON_COMMON : machine.stage,
                       fs_shop_get_machine (self->instance->shop, machine.stage, machine.type),
                       g_array_set_size (witness->jobs, 0) };
      for (guint i = 0; i < machine.length; i++)
        if (spans_both
            || (machine.tasks[i].head >= stretch.head && machine.tasks[i].tail >= stretch.tail))
          g_array_append_val (witness->jobs, machine.ranks[i].index);
    }

  self->bounds.values[kind] = fs_time_max (self->bounds.values[kind], value);
  self->bounds.best = fs_time_max (self->bounds.best, value);
  if (kind != FS_BOUND_JACKSON)
    self->bounds.thesis = fs_time_max (self->bounds.thesis, value);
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

/* The last stretch without a pause, when the tasks with at least @tail run as they become ready.
 * They must stand by rising head. */
static FsTask
find_last_stretch (Machine machine, FsTime tail)
{
  FsTask stretch = { -1, 0, tail };

  for (guint i = 0; i < machine.length; i++)
    if (machine.tasks[i].tail >= tail)
      {
        if (machine.tasks[i].head > stretch.head + stretch.length)
          stretch = (FsTask){ machine.tasks[i].head, 0, tail };
        stretch.length += machine.tasks[i].length;
      }
  return stretch;
}

static void
sort_by_head (const FsJob *jobs, Machine machine)
{
  const gboolean is_common = machine.stage == FS_ON_COMMON;

  for (guint i = 0; i < machine.length; i++)
    machine.ranks[i].key =
        jobs[machine.ranks[i].index].r + (is_common ? 0 : jobs[machine.ranks[i].index].a);
  fs_ranks_sort (machine.ranks, machine.length);
  for (guint i = 0; i < machine.length; i++)
    {
      const FsJob *job = &jobs[machine.ranks[i].index];

      machine.tasks[i] = is_common ? (FsTask){ job->r, job->a, job->b + job->q }
                                   : (FsTask){ job->r + job->a, job->b, job->q };
    }
}

/* Jackson's schedule ends with a stretch of the tasks whose tails are at least that of its last. */
static void
bound_by_jackson (Bounder *self, Machine machine)
{
  FsTime tail = 0;
  const FsTime value = fs_one_machine_bound_with_tail (machine.tasks, machine.length, &tail);
  const FsTask stretch = find_last_stretch (machine, tail);

  g_assert (stretch.head + stretch.length + stretch.tail == value);
  raise_bound (self, FS_BOUND_JACKSON, stretch, machine);
}

static void
bound_common_machine (Bounder *self, Machine machine)
{
  for (guint i = 0; i < machine.length; i++)
    {
      const FsJob *job = &self->instance->jobs[i];

      machine.ranks[i].index = i;
      raise_bound (self, FS_BOUND_LB1, (FsTask){ job->r, job->a + job->b, job->q },
                   (Machine){ FS_ON_DEDICATED, job->type, &machine.ranks[i], NULL, 1 });
    }
  sort_by_head (self->instance->jobs, machine);

  const FsTask all = summarise (machine.tasks, machine.length);
  raise_bound (self, FS_BOUND_LB2, all, machine);
  raise_bound (self, FS_BOUND_LB3, find_last_stretch (machine, all.tail), machine);
  bound_by_jackson (self, machine);
}

/* @margins has the least r and the least q of all jobs. */
static void
bound_dedicated_machine (Bounder *self, Machine machine, FsTask margins)
{
  const FsJob *jobs = self->instance->jobs;
  FsTime end1 = 0;
  FsTime end2 = 0;

  for (guint i = 0; i < machine.length; i++)
    machine.ranks[i].key =
        fs_johnson_key (jobs[machine.ranks[i].index].a, jobs[machine.ranks[i].index].b);
  fs_ranks_sort (machine.ranks, machine.length);
  for (guint i = 0; i < machine.length; i++)
    {
      end1 += jobs[machine.ranks[i].index].a;
      end2 = fs_time_max (end1, end2) + jobs[machine.ranks[i].index].b;
    }
  raise_bound (self, FS_BOUND_LB4, (FsTask){ margins.head, end2, margins.tail }, machine);

  sort_by_head (jobs, machine);
  raise_bound (self, FS_BOUND_LB5, summarise (machine.tasks, machine.length), machine);
  bound_by_jackson (self, machine);
}

static FsBounds
compute (const FsInstance *instance, FsWitness *witness)
{
  const guint n = instance->n_jobs;
  Bounder self = { .instance = instance, .witness = witness };

  g_return_val_if_fail (fs_shop_is_thesis_shop (instance->shop), self.bounds);
  if (n == 0)
    return self.bounds;

  g_autofree FsRank *ranks = g_new (FsRank, n);
  g_autofree FsTask *tasks = g_new (FsTask, n);
  FsTask margins = { FS_TIME_INFINITE, 0, FS_TIME_INFINITE };

  bound_common_machine (&self, (Machine){ FS_ON_COMMON, FS_NO_TYPE, ranks, tasks, n });

  for (guint i = 0; i < n; i++)
    {
      margins.head = fs_time_min (margins.head, instance->jobs[i].r);
      margins.tail = fs_time_min (margins.tail, instance->jobs[i].q);
      ranks[i] = (FsRank){ instance->jobs[i].type, i };
    }
  fs_ranks_sort (ranks, n);
  for (guint first = 0, end = 0; first < n; first = end)
    {
      while (end < n && ranks[end].key == ranks[first].key)
        end++;
      bound_dedicated_machine (
          &self,
          (Machine){ FS_ON_DEDICATED, (guint) ranks[first].key, ranks + first, tasks, end - first },
          margins);
    }
  return self.bounds;
}

FsBounds
fs_bounds_compute (const FsInstance *instance)
{
  return compute (instance, NULL);
}

FsWitness *
fs_bounds_find_witness (const FsInstance *instance, FsBoundKind kind)
{
  FsWitness *witness = g_new (FsWitness, 1);

  *witness = (FsWitness){ .kind = kind, .jobs = g_array_new (FALSE, FALSE, sizeof (guint)) };
  compute (instance, witness);
  return witness;
}

void
fs_witness_free (FsWitness *self)
{
  g_array_unref (self->jobs);
  g_free (self);
}
