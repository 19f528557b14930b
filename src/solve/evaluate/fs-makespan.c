#include "fs-makespan.h"

#include "fs-line-pass.h"
#include "fs-two-stage.h"

static FsTime
walk_two_stages (const FsInstance *instance, const guint *order, guint length, FsTime *machine_ends)
{
  FsTime clock = 0;
  FsTime makespan = 0;

  for (guint type = 0; type < instance->n_types; type++)
    machine_ends[type] = 0;
  for (guint i = 0; i < length; i++)
    {
      const FsJob job = instance->jobs[order[i]];

      clock = fs_time_max (clock, job.r) + job.a;
      machine_ends[job.type] = fs_time_max (clock, machine_ends[job.type]) + job.b;
      makespan = fs_time_max (makespan, machine_ends[job.type] + job.q);
    }
  return makespan;
}

static FsTime
walk_line (const FsInstance *instance, const guint *order, guint length, FsTime *machine_ends)
{
  FsTime makespan = 0;

  for (guint machine = 0; machine < instance->shop->n_machines; machine++)
    machine_ends[machine] = 0;
  for (guint i = 0; i < length; i++)
    makespan = fs_time_max (makespan, fs_line_append (instance, order[i], machine_ends)
                                          + instance->rows[order[i]].q);
  return makespan;
}

FsTime
fs_order_makespan (const FsInstance *instance, const guint *order, guint length,
                   FsTime *machine_ends)
{
  return instance->jobs != NULL ? walk_two_stages (instance, order, length, machine_ends)
                                : walk_line (instance, order, length, machine_ends);
}
