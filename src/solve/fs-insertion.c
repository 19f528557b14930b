/* Adding a job shortens no path. So the makespan with it is the larger of the makespan without it
 * and the longest path through it, which needs only the times on either side of its place. */
#include "fs-insertion.h"

#include <string.h>

#include "fs-order.h"

struct FsInsertion
{
  const FsJob *jobs;
  guint n_types;
  guint *rest;
  FsTime *by_type;
  /* When the common machine, and the job's own, are free for a job put at each position. */
  FsTime *free1;
  FsTime *free2;
  FsTime *makespans;
};

FsInsertion *
fs_insertion_new (const FsJob *jobs, guint n_jobs, guint n_types)
{
  FsInsertion *self = g_new (FsInsertion, 1);

  *self = (FsInsertion){
    .jobs = jobs,
    .n_types = n_types,
    .rest = g_new (guint, n_jobs + 1),
    .by_type = g_new (FsTime, n_types + 1),
    .free1 = g_new (FsTime, n_jobs + 1),
    .free2 = g_new (FsTime, n_jobs + 1),
    .makespans = g_new (FsTime, n_jobs + 1),
  };
  return self;
}

void
fs_insertion_free (FsInsertion *self)
{
  g_free (self->makespans);
  g_free (self->free2);
  g_free (self->free1);
  g_free (self->by_type);
  g_free (self->rest);
  g_free (self);
}

/* Returns the makespan of @order alone. */
static FsTime
pass_forward (FsInsertion *self, const guint *order, guint length, guint type)
{
  FsTime *restrict ends2 = memset (self->by_type, 0, self->n_types * sizeof (FsTime));
  FsTime *restrict free1 = self->free1;
  FsTime *restrict free2 = self->free2;
  FsTime end1 = 0;
  FsTime makespan = 0;

  free1[0] = free2[0] = 0;
  for (guint p = 0; p < length; p++)
    {
      const FsJob job = self->jobs[order[p]];

      end1 = fs_time_max (end1, job.r) + job.a;
      ends2[job.type] = fs_time_max (end1, ends2[job.type]) + job.b;
      makespan = fs_time_max (makespan, ends2[job.type] + job.q);
      free1[p + 1] = end1;
      free2[p + 1] = ends2[type];
    }
  return makespan;
}

const FsTime *
fs_insertion_add (FsInsertion *self, const guint *order, guint length, guint job)
{
  const FsJob added = self->jobs[job];
  const FsTime without = pass_forward (self, order, length, added.type);
  FsTime *restrict tails2 = memset (self->by_type, 0, self->n_types * sizeof (FsTime));
  FsTime *restrict makespans = self->makespans;
  FsTime tail1 = 0;

  for (guint p = length;; p--)
    {
      const FsTime end1 = fs_time_max (self->free1[p], added.r) + added.a;
      const FsTime end2 = fs_time_max (self->free2[p], end1) + added.b;
      const FsTime through =
          fs_time_max (end1 + tail1, end2 + fs_time_max (added.q, tails2[added.type]));

      makespans[p] = fs_time_max (without, through);
      if (p == 0)
        return makespans;

      const FsJob passed = self->jobs[order[p - 1]];
      tails2[passed.type] = fs_time_max (tails2[passed.type], passed.q) + passed.b;
      tail1 = fs_time_max (tail1, tails2[passed.type]) + passed.a;
    }
}

const FsTime *
fs_insertion_move (FsInsertion *self, const guint *order, guint length, guint from)
{
  fs_order_assign (self->rest, order, from);
  fs_order_assign (self->rest + from, order + from + 1, length - from - 1);
  return fs_insertion_add (self, self->rest, length - 1, order[from]);
}
