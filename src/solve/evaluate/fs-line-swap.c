/* The swap kernel of a line of any length. What comes before the first job and after the second is
 * timed once for all swaps, so a swap costs only the jobs from one to the other. */
#include <string.h>

#include "fs-line-pass.h"
#include "fs-order.h"
#include "fs-swap-kernel.h"

/* Some jobs at one end of the order. */
typedef struct
{
  /* By machine: when it is free after a prefix, or its tail in a suffix. */
  FsTime *machines;
  /* The longest path that stays among these jobs. */
  FsTime makespan;
} Part;

typedef struct
{
  FsSwap parent;
  const FsInstance *instance;
  gsize machines_size;
  guint *order;
  /* By position and stage: the tail of the job's machine once the job has gone. */
  FsTime *next_tails;
  /* By position: the makespan of the jobs after it. */
  FsTime *next_makespans;

  /* Before the first job of this row, after it, and after the last second job. */
  Part prefix, row_suffix, suffix;
  FsTime *ends;
  FsTime *makespans;
  guint rows_begun;
  guint column;
} Line;

static void
begin (FsSwap *swap, const guint *order)
{
  Line *self = (Line *) swap;
  const FsInstance *instance = self->instance;
  const gsize n_stages = instance->shop->n_stages;
  FsTime *tails = memset (self->row_suffix.machines, 0, self->machines_size);
  FsTime makespan = 0;

  fs_order_assign (self->order, order, instance->n_jobs);
  for (gsize p = instance->n_jobs; p-- > 0;)
    {
      const FsJobRow *row = &instance->rows[order[p]];
      const guint *route = fs_instance_get_route (instance, order[p]);

      for (gsize stage = 0; stage < n_stages; stage++)
        self->next_tails[p * n_stages + stage] = tails[route[stage]];
      self->next_makespans[p] = makespan;
      makespan =
          fs_time_max (makespan, row->r + fs_line_prepend (instance, order[p], row->q, tails));
    }
  memset (self->prefix.machines, 0, self->machines_size);
  self->prefix.makespan = 0;
  self->rows_begun = 0;
}

/* @position is the first that @suffix has. */
static void
shorten (const Line *self, Part *suffix, gsize position)
{
  const gsize n_stages = self->instance->shop->n_stages;
  const guint *route = fs_instance_get_route (self->instance, self->order[position]);

  for (gsize stage = 0; stage < n_stages; stage++)
    suffix->machines[route[stage]] = self->next_tails[position * n_stages + stage];
  suffix->makespan = self->next_makespans[position];
}

static inline void
lengthen (const Line *self, Part *prefix, guint job)
{
  prefix->makespan =
      fs_time_max (prefix->makespan, fs_line_append (self->instance, job, prefix->machines)
                                         + self->instance->rows[job].q);
}

static void
begin_row (FsSwap *swap)
{
  Line *self = (Line *) swap;
  const guint i = self->rows_begun++;

  if (i > 0)
    lengthen (self, &self->prefix, self->order[i - 1]);
  shorten (self, &self->row_suffix, i);
  memcpy (self->suffix.machines, self->row_suffix.machines, self->machines_size);
  self->column = i + 1;
}

static FsTime
evaluate_pair (Line *self, guint i, guint j, FsTime cutoff)
{
  Part front = { memcpy (self->ends, self->prefix.machines, self->machines_size),
                 fs_time_max (self->prefix.makespan, self->suffix.makespan) };

  lengthen (self, &front, self->order[j]);
  for (guint p = i + 1; p < j && front.makespan < cutoff; p++)
    lengthen (self, &front, self->order[p]);
  lengthen (self, &front, self->order[i]);

  for (guint machine = 0; machine < self->instance->shop->n_machines; machine++)
    front.makespan =
        fs_time_max (front.makespan, front.machines[machine] + self->suffix.machines[machine]);
  return front.makespan;
}

static const FsTime *
extend_row (FsSwap *swap, guint end, FsTime cutoff)
{
  Line *self = (Line *) swap;

  for (; self->column < end; self->column++)
    {
      shorten (self, &self->suffix, self->column);
      self->makespans[self->column] =
          evaluate_pair (self, self->rows_begun - 1, self->column, cutoff);
    }
  return self->makespans;
}

static void
destroy (FsSwap *swap)
{
  Line *self = (Line *) swap;

  g_free (self->makespans);
  g_free (self->ends);
  g_free (self->suffix.machines);
  g_free (self->row_suffix.machines);
  g_free (self->prefix.machines);
  g_free (self->next_makespans);
  g_free (self->next_tails);
  g_free (self->order);
  g_free (self);
}

FsSwap *
fs_line_swap_new (const FsInstance *instance)
{
  static const FsSwapKernel kernel = { begin, begin_row, extend_row, destroy };
  const gsize n = instance->n_jobs;
  const gsize machines_size = instance->shop->n_machines * sizeof (FsTime);
  Line *self = g_new (Line, 1);

  *self = (Line){
    .parent = { &kernel, instance->n_jobs },
    .instance = instance,
    .machines_size = machines_size,
    .order = g_new (guint, n),
    .next_tails = g_new (FsTime, n * instance->shop->n_stages),
    .next_makespans = g_new (FsTime, n),
    .prefix.machines = g_malloc (machines_size),
    .row_suffix.machines = g_malloc (machines_size),
    .suffix.machines = g_malloc (machines_size),
    .ends = g_malloc (machines_size),
    .makespans = g_new (FsTime, n),
  };
  return &self->parent;
}
