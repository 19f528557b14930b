#include "fs-improve.h"

#include "fs-carlier.h"
#include "fs-insertion.h"
#include "fs-queues.h"
#include "fs-ranking.h"
#include "fs-stop.h"

static gboolean
is_stopped (gpointer data)
{
  const atomic_bool *const *stop = data;

  return fs_stop_is_raised (*stop);
}

static gboolean
solve_machine (const FsSchedule *schedule, FsQueue queue, const atomic_bool *stop)
{
  g_autofree guint *jobs = fs_order_copy (queue.jobs, queue.length);
  g_autofree guint *order = fs_order_new_identity (queue.length);
  g_autofree FsTask *tasks = g_new (FsTask, queue.length);

  for (guint i = 0; i < queue.length; i++)
    {
      const FsJob *job = &schedule->instance->jobs[jobs[i]];

      tasks[i] = (FsTask){ schedule->timings[jobs[i]].end1, job->b, job->q };
    }

  const gboolean is_exact = fs_carlier_solve (tasks, queue.length, is_stopped, &stop, order);

  for (guint i = 0; i < queue.length; i++)
    queue.jobs[i] = jobs[order[i]];
  return is_exact;
}

/* The latest to deliver comes first, so that an early stop has done what counts most. */
static FsRank *
rank_machines (const FsSchedule *schedule, const FsQueues *queues)
{
  FsRank *ranks = g_new (FsRank, schedule->instance->n_types);

  for (guint type = 0; type < schedule->instance->n_types; type++)
    {
      const FsQueue queue = queues->of_type[type];
      FsTime latest = 0;

      for (guint i = 0; i < queue.length; i++)
        latest = fs_time_max (latest, schedule->timings[queue.jobs[i]].delivered);
      ranks[type] = (FsRank){ -latest, type };
    }
  fs_ranks_sort (ranks, schedule->instance->n_types);
  return ranks;
}

FsSchedule *
fs_improve_machine_orders (const FsSchedule *schedule, const atomic_bool *stop, gboolean *exact)
{
  g_return_val_if_fail (schedule != NULL, NULL);

  g_autoptr (FsQueues) queues = fs_queues_new (schedule);
  g_autofree FsRank *machines = rank_machines (schedule, queues);
  gboolean is_exact = TRUE;

  for (guint i = 0; i < schedule->instance->n_types; i++)
    if (!solve_machine (schedule, queues->of_type[machines[i].index], stop))
      is_exact = FALSE;

  if (exact != NULL)
    *exact = is_exact;
  return fs_queues_to_schedule (queues);
}

gboolean
fs_improve_find_move (const FsSchedule *schedule, const atomic_bool *stop, FsMove *move,
                      FsTime *makespan)
{
  g_return_val_if_fail (schedule != NULL && move != NULL && makespan != NULL, FALSE);

  const FsInstance *instance = schedule->instance;
  g_autoptr (FsInsertion) insertion =
      fs_insertion_new (instance->jobs, instance->n_jobs, instance->n_types);
  FsTime best = FS_TIME_INFINITE;

  for (guint from = 0; from < schedule->length; from++)
    {
      if (fs_stop_is_raised (stop))
        return FALSE;

      const FsTime *makespans =
          fs_insertion_move (insertion, schedule->order, schedule->length, from);

      for (guint to = 0; to < schedule->length; to++)
        if (makespans[to] < best && to != from)
          {
            *makespan = best = makespans[to];
            *move = fs_move_insertion (from, to);
          }
    }
  return best < FS_TIME_INFINITE;
}
