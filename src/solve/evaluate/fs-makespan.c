#include "fs-makespan.h"

#include "fs-two-stage.h"

FsTime
fs_order_makespan (const FsInstance *instance, const guint *order, guint length,
                   FsTime *machine_ends)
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
