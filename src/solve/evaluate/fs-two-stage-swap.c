/* The swap kernel of the thesis's shop, by a method of our own, takes O(types) for a swap at worst
 * and O(1) for most.
 *
 * Swapping x at i with y at j gives: prefix, y, stretch, x, suffix. The prefix and the suffix are
 * those of the order itself. The stretch grows by one job as j advances, and is kept as the longest
 * paths across it, from each way in (Mc, a dedicated machine, a release) to each way out. */
#include "fs-swap-kernel.h"
#include "fs-two-stage.h"

#define NO_PATH (-FS_TIME_INFINITE)

/* The order at one position, seen from its end. */
typedef struct
{
  FsJob job;
  /* The longest path from the job's start on Mc. */
  FsTime tail1;
  /* The longest path from the start of the next job of its type, on their machine. */
  FsTime next_tail2;
  /* The longest path that begins with a release here or later. */
  FsTime makespan;
} Suffix;

typedef struct
{
  /* When the machine is free after the prefix. */
  FsTime ready;
  /* The longest path from its first job in the suffix. */
  FsTime tail;
  /* Across the stretch, to the end of its last job there. */
  FsTime load;
  FsTime from_common;
  FsTime from_release;
  /* From its first job in the stretch to a delivery there. */
  FsTime to_delivery;
} Machine;

typedef struct
{
  FsTime load;
  FsTime release_to_end;
  FsTime common_to_delivery;
  FsTime release_to_delivery;
} Stretch;

typedef struct
{
  FsSwap parent;
  const FsInstance *instance;
  Suffix *suffixes;
  /* With an empty stretch, and with that of the pair at hand. */
  Machine *row_machines;
  Machine *machines;
  FsTime *makespans;
  guint rows_begun;
  /* The next second position, and what lies between it and the first. */
  guint column;
  Stretch stretch;
  FsTime prefix_end;
  FsTime prefix_makespan;
  /* The machine that last ruled a swap out, and so most likely rules out the next. */
  guint bottleneck;
} TwoStage;

static void
begin (FsSwap *swap, const guint *order)
{
  TwoStage *self = (TwoStage *) swap;

  for (guint type = 0; type < self->instance->n_types; type++)
    self->row_machines[type] = (Machine){ .from_common = NO_PATH, .from_release = NO_PATH };

  for (guint p = self->instance->n_jobs; p-- > 0;)
    {
      const FsJob job = self->instance->jobs[order[p]];
      Suffix *suffix = &self->suffixes[p];
      Machine *machine = &self->row_machines[job.type];

      suffix->job = job;
      suffix->next_tail2 = machine->tail;
      machine->tail = fs_time_max (machine->tail, job.q) + job.b;
      suffix->tail1 = fs_time_max (suffix[1].tail1, machine->tail) + job.a;
      suffix->makespan = fs_time_max (suffix[1].makespan, job.r + suffix->tail1);
    }
  self->rows_begun = 0;
  self->prefix_end = 0;
  self->prefix_makespan = 0;
}

static inline void
extend_stretch (Stretch *stretch, Machine *machine, const FsJob *job)
{
  stretch->load += job->a;
  stretch->release_to_end = fs_time_max (stretch->release_to_end, job->r) + job->a;
  machine->load += job->b;
  machine->from_common = fs_time_max (machine->from_common, stretch->load) + job->b;
  machine->from_release = fs_time_max (machine->from_release, stretch->release_to_end) + job->b;
  machine->to_delivery = fs_time_max (machine->to_delivery, machine->load + job->q);
  stretch->common_to_delivery =
      fs_time_max (stretch->common_to_delivery, machine->from_common + job->q);
  stretch->release_to_delivery =
      fs_time_max (stretch->release_to_delivery, machine->from_release + job->q);
}

/* The longest path that runs on one dedicated machine after the prefix. */
static inline FsTime
path_on_machine (const Machine *machine, guint type, const FsJob *x, FsTime x_end1, const FsJob *y,
                 FsTime y_end1)
{
  FsTime end = machine->ready;
  FsTime longest = 0;

  if (type == y->type)
    {
      end = fs_time_max (end, y_end1) + y->b;
      longest = end + y->q;
    }
  longest = fs_time_max (longest, end + machine->to_delivery);
  end = fs_time_max (end + machine->load,
                     fs_time_max (y_end1 + machine->from_common, machine->from_release));
  if (type == x->type)
    {
      end = fs_time_max (end, x_end1) + x->b;
      longest = fs_time_max (longest, end + x->q);
    }
  return fs_time_max (longest, end + machine->tail);
}

static inline FsTime
evaluate_pair (TwoStage *self, const Stretch *stretch, const FsJob *x, const Suffix *at_y,
               FsTime cutoff)
{
  const FsJob *y = &at_y->job;
  const FsTime y_end1 = fs_time_max (self->prefix_end, y->r) + y->a;
  const FsTime stretch_end = fs_time_max (y_end1 + stretch->load, stretch->release_to_end);
  const FsTime x_end1 = fs_time_max (stretch_end, x->r) + x->a;
  FsTime makespan = fs_time_max (self->prefix_makespan, at_y[1].makespan);

  makespan = fs_time_max (makespan, x_end1 + at_y[1].tail1);
  makespan = fs_time_max (makespan, y_end1 + stretch->common_to_delivery);
  makespan = fs_time_max (makespan, stretch->release_to_delivery);

  for (guint left = self->instance->n_types, type = self->bottleneck; left > 0 && makespan < cutoff;
       left--)
    {
      makespan = fs_time_max (makespan,
                              path_on_machine (&self->machines[type], type, x, x_end1, y, y_end1));
      if (makespan >= cutoff)
        self->bottleneck = type;
      type = type + 1 < self->instance->n_types ? type + 1 : 0;
    }
  return makespan;
}

static void
extend_prefix (TwoStage *self, const FsJob *job)
{
  Machine *machine = &self->row_machines[job->type];

  self->prefix_end = fs_time_max (self->prefix_end, job->r) + job->a;
  machine->ready = fs_time_max (machine->ready, self->prefix_end) + job->b;
  self->prefix_makespan = fs_time_max (self->prefix_makespan, machine->ready + job->q);
}

static void
begin_row (FsSwap *swap)
{
  TwoStage *self = (TwoStage *) swap;
  const guint i = self->rows_begun++;
  const Suffix *at_x = &self->suffixes[i];

  if (i > 0)
    extend_prefix (self, &at_x[-1].job);
  self->row_machines[at_x->job.type].tail = at_x->next_tail2;
  for (guint type = 0; type < self->instance->n_types; type++)
    self->machines[type] = self->row_machines[type];
  self->stretch = (Stretch){ 0 };
  self->column = i + 1;
}

static const FsTime *
extend_row (FsSwap *swap, guint end, FsTime cutoff)
{
  TwoStage *self = (TwoStage *) swap;
  const FsJob x = self->suffixes[self->rows_begun - 1].job;
  Stretch stretch = self->stretch;

  for (guint j = self->column; j < end; j++)
    {
      const Suffix *at_y = &self->suffixes[j];
      Machine *y_machine = &self->machines[at_y->job.type];

      y_machine->tail = at_y->next_tail2;
      self->makespans[j] = evaluate_pair (self, &stretch, &x, at_y, cutoff);
      extend_stretch (&stretch, y_machine, &at_y->job);
    }

  self->stretch = stretch;
  self->column = end;
  return self->makespans;
}

static void
destroy (FsSwap *swap)
{
  TwoStage *self = (TwoStage *) swap;

  g_free (self->makespans);
  g_free (self->machines);
  g_free (self->row_machines);
  g_free (self->suffixes);
  g_free (self);
}

FsSwap *
fs_two_stage_swap_new (const FsInstance *instance)
{
  static const FsSwapKernel kernel = { begin, begin_row, extend_row, destroy };
  TwoStage *self = g_new (TwoStage, 1);

  *self = (TwoStage){
    .parent = { &kernel, instance->n_types },
    .instance = instance,
    .suffixes = g_new0 (Suffix, instance->n_jobs + 1),
    .row_machines = g_new (Machine, instance->n_types),
    .machines = g_new (Machine, instance->n_types),
    .makespans = g_new (FsTime, instance->n_jobs),
  };
  return &self->parent;
}
