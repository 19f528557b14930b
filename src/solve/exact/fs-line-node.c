/* The two ends mirror each other: seen from the back, a delivery is a release, the last stage is
 * the first, and a tail is a time at which a machine is free. So one piece of code serves both. */
#include "fs-line-node.h"

#include "fs-order.h"

/* The least of some jobs' times, and what the least would be without that job. */
typedef struct
{
  FsTime least, next;
  guint job;
} Least;

/* The schedule as seen from one end. */
typedef struct
{
  guint n_fixed;
  /* By machine: when the fixed jobs leave it free, and how soon a free job can start on it. */
  FsTime *ends;
  Least *starts;
  /* By free job and stage: its start if it came next. */
  FsTime *next_starts;
} Side;

typedef struct
{
  FsEnd end;
  FsTime bound;
} Change;

struct FsLineNode
{
  const FsInstance *instance;
  guint *order;
  Side sides[FS_N_ENDS];
  /* By machine, of the free jobs. */
  FsTime *loads;
  /* The longest path through a fixed job that is known whole. */
  FsTime bound;
  /* By depth, what it takes to go back up. The ends are by stage too. */
  Change *changes;
  FsTime *old_ends;
};

FsLineNode *
fs_line_node_new (const FsInstance *instance)
{
  const FsShop *shop = instance->shop;
  const gsize n_operations = (gsize) instance->n_jobs * shop->n_stages;
  FsLineNode *self = g_new (FsLineNode, 1);

  *self = (FsLineNode){
    .instance = instance,
    .order = fs_order_new_identity (instance->n_jobs),
    .loads = g_new0 (FsTime, shop->n_machines),
    .changes = g_new (Change, instance->n_jobs),
    .old_ends = g_new (FsTime, n_operations),
  };
  for (FsEnd end = 0; end < FS_N_ENDS; end++)
    self->sides[end] = (Side){ .ends = g_new0 (FsTime, shop->n_machines),
                               .starts = g_new (Least, shop->n_machines),
                               .next_starts = g_new (FsTime, n_operations) };
  for (guint job = 0; job < instance->n_jobs; job++)
    for (guint stage = 0; stage < shop->n_stages; stage++)
      self->loads[fs_instance_get_machine (instance, job, stage)] +=
          instance->rows[job].times[stage];
  return self;
}

void
fs_line_node_free (FsLineNode *self)
{
  for (FsEnd end = 0; end < FS_N_ENDS; end++)
    {
      g_free (self->sides[end].next_starts);
      g_free (self->sides[end].starts);
      g_free (self->sides[end].ends);
    }
  g_free (self->old_ends);
  g_free (self->changes);
  g_free (self->loads);
  g_free (self->order);
  g_free (self);
}

static inline FsEnd
get_opposite (FsEnd end)
{
  return end == FS_END_FRONT ? FS_END_BACK : FS_END_FRONT;
}

/* The stage that comes after @n_passed others, from @end. */
static inline guint
get_stage (guint n_stages, FsEnd end, guint n_passed)
{
  return end == FS_END_FRONT ? n_passed : n_stages - 1 - n_passed;
}

static inline FsTime
get_margin (const FsJobRow *row, FsEnd end)
{
  return end == FS_END_FRONT ? row->r : row->q;
}

static guint
get_depth (const FsLineNode *self)
{
  return self->sides[FS_END_FRONT].n_fixed + self->sides[FS_END_BACK].n_fixed;
}

/* Of the next job to be fixed at @end. */
static guint
get_position (const FsLineNode *self, FsEnd end)
{
  const guint n_fixed = self->sides[end].n_fixed;

  return end == FS_END_FRONT ? n_fixed : self->instance->n_jobs - 1 - n_fixed;
}

guint
fs_line_node_count_free (const FsLineNode *self)
{
  return self->instance->n_jobs - get_depth (self);
}

const guint *
fs_line_node_get_order (const FsLineNode *self)
{
  return self->order;
}

void
fs_line_node_fix (FsLineNode *self, guint job, FsEnd end)
{
  const guint n_stages = self->instance->shop->n_stages;
  const FsJobRow *row = &self->instance->rows[job];
  const guint *route = fs_instance_get_route (self->instance, job);
  const guint position = get_position (self, end);
  FsTime *old_ends = &self->old_ends[(gsize) get_depth (self) * n_stages];
  FsTime *ends = self->sides[end].ends;
  FsTime clock = get_margin (row, end);
  guint from = self->sides[FS_END_FRONT].n_fixed;

  while (self->order[from] != job)
    from++;
  fs_order_apply (self->order, fs_move_swap (from, position));
  self->changes[get_depth (self)] = (Change){ end, self->bound };
  self->sides[end].n_fixed++;

  for (guint i = 0; i < n_stages; i++)
    {
      const guint stage = get_stage (n_stages, end, i);
      const guint machine = route[stage];

      old_ends[stage] = ends[machine];
      clock = ends[machine] = fs_time_max (clock, ends[machine]) + row->times[stage];
      self->loads[machine] -= row->times[stage];
      self->bound =
          fs_time_max (self->bound, clock + self->sides[get_opposite (end)].ends[machine]);
    }
  self->bound = fs_time_max (self->bound, clock + get_margin (row, get_opposite (end)));
}

void
fs_line_node_release (FsLineNode *self)
{
  const guint n_stages = self->instance->shop->n_stages;
  const Change change = self->changes[get_depth (self) - 1];

  self->sides[change.end].n_fixed--;
  self->bound = change.bound;

  const guint job = self->order[get_position (self, change.end)];
  const guint *route = fs_instance_get_route (self->instance, job);

  for (guint stage = 0; stage < n_stages; stage++)
    {
      self->sides[change.end].ends[route[stage]] =
          self->old_ends[(gsize) get_depth (self) * n_stages + stage];
      self->loads[route[stage]] += self->instance->rows[job].times[stage];
    }
}

static inline void
find_starts (FsLineNode *self, FsEnd end, const guint *jobs, guint n_free)
{
  const FsInstance *instance = self->instance;
  const guint n_stages = instance->shop->n_stages;
  const Side side = self->sides[end];

  for (guint machine = 0; machine < instance->shop->n_machines; machine++)
    side.starts[machine] = (Least){ FS_TIME_INFINITE, FS_TIME_INFINITE, FS_NO_JOB };
  for (gsize p = 0; p < n_free; p++)
    {
      const FsJobRow *row = &instance->rows[jobs[p]];
      const guint *route = fs_instance_get_route (instance, jobs[p]);
      FsTime clock = get_margin (row, end);

      for (guint i = 0; i < n_stages; i++)
        {
          const guint stage = get_stage (n_stages, end, i);
          Least *start = &side.starts[route[stage]];

          clock = side.next_starts[p * n_stages + stage] =
              fs_time_max (clock, side.ends[route[stage]]);
          start->next = fs_time_min (start->next, fs_time_max (start->least, clock));
          start->job = clock < start->least ? jobs[p] : start->job;
          start->least = fs_time_min (start->least, clock);
          clock += row->times[stage];
        }
    }
}

static inline FsTime
get_least_without (const Least *least, guint job)
{
  return least->job == job ? least->next : least->least;
}

/* The job at @p among the free ones comes next at @end. On each of its machines, all the others
 * follow it, and one of them is the last. */
static inline FsTime
bound_child (const FsLineNode *self, FsEnd end, gsize p, guint job)
{
  const guint n_stages = self->instance->shop->n_stages;
  const FsTime *times = self->instance->rows[job].times;
  const guint *route = fs_instance_get_route (self->instance, job);
  const Side *near = &self->sides[end];
  const Side *far = &self->sides[get_opposite (end)];
  FsTime bound = 0;

  for (guint stage = 0; stage < n_stages; stage++)
    {
      const guint machine = route[stage];
      const FsTime leaves = near->next_starts[p * n_stages + stage] + times[stage];
      const FsTime head = get_least_without (&near->starts[machine], job);

      bound = fs_time_max (bound, leaves + far->next_starts[p * n_stages + stage]);
      if (head < FS_TIME_INFINITE)
        bound = fs_time_max (bound, fs_time_max (leaves, head) + self->loads[machine] - times[stage]
                                        + get_least_without (&far->starts[machine], job));
    }
  return bound;
}

void
fs_line_node_bound_children (FsLineNode *self, FsRank *const children[FS_N_ENDS])
{
  const guint *jobs = self->order + self->sides[FS_END_FRONT].n_fixed;
  const guint n_free = fs_line_node_count_free (self);
  FsTime bound = self->bound;

  find_starts (self, FS_END_FRONT, jobs, n_free);
  find_starts (self, FS_END_BACK, jobs, n_free);
  for (guint machine = 0; machine < self->instance->shop->n_machines; machine++)
    if (self->sides[FS_END_FRONT].starts[machine].job != FS_NO_JOB)
      bound =
          fs_time_max (bound, self->sides[FS_END_FRONT].starts[machine].least + self->loads[machine]
                                  + self->sides[FS_END_BACK].starts[machine].least);
  for (guint p = 0; p < n_free; p++)
    for (FsEnd end = 0; end < FS_N_ENDS; end++)
      children[end][p] =
          (FsRank){ fs_time_max (bound, bound_child (self, end, p, jobs[p])), jobs[p] };
}
