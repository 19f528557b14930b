/* These two steps time an order on a line of any length, one job at a time, from either end. */
#pragma once

#include "fs-instance.h"

/* Runs @job after those that keep the machines busy until @ends, and updates these. Returns when it
 * leaves the last stage. */
static inline FsTime
fs_line_append (const FsInstance *instance, guint job, FsTime *restrict ends)
{
  const guint n_stages = instance->shop->n_stages;
  const guint *route = fs_instance_get_route (instance, job);
  const FsTime *times = instance->rows[job].times;
  FsTime clock = instance->rows[job].r;

  for (guint stage = 0; stage < n_stages; stage++)
    clock = ends[route[stage]] = fs_time_max (clock, ends[route[stage]]) + times[stage];
  return clock;
}

/* The mirror of that. A machine's tail is the longest path from the start of its first job to the
 * end of the schedule. Returns the tail of @job at the first stage, with a delivery of @q. */
static inline FsTime
fs_line_prepend (const FsInstance *instance, guint job, FsTime q, FsTime *restrict tails)
{
  const guint *route = fs_instance_get_route (instance, job);
  const FsTime *times = instance->rows[job].times;
  FsTime tail = q;

  for (guint stage = instance->shop->n_stages; stage-- > 0;)
    tail = tails[route[stage]] = fs_time_max (tail, tails[route[stage]]) + times[stage];
  return tail;
}
