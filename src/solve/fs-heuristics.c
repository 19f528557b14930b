#include "fs-heuristics.h"

#include "fs-insertion.h"
#include "fs-one-machine.h"
#include "fs-ranking.h"

/* Every heuristic begins by ranking the jobs, lowest first. */
static FsTime
priority (FsHeuristic heuristic, const FsJob *job)
{
  const FsTime r = job->r;
  const FsTime a = job->a;
  const FsTime b = job->b;
  const FsTime q = job->q;

  switch (heuristic)
    {
    case FS_HEURISTIC_H1:
      return fs_johnson_key (r + a, b + q);
    case FS_HEURISTIC_H2:
      return fs_johnson_key (r, a + b + q);
    case FS_HEURISTIC_H3:
      return (r + a) - (b + q);
    case FS_HEURISTIC_H4:
      return (r + a) - b;
    case FS_HEURISTIC_H5:
      return fs_johnson_key (r + a, b);
    case FS_HEURISTIC_H6:
      return fs_johnson_key (r >= a ? r + a : a, b + q);
    case FS_HEURISTIC_H7:
      return fs_johnson_key (a, b + q);
    case FS_HEURISTIC_JOHNSON:
      return fs_johnson_key (a, b);
    case FS_HEURISTIC_PALMER:
      return a - b;
    case FS_HEURISTIC_NEH:
      return -(a + b);
    case FS_HEURISTIC_NEH_FULL:
      return -(r + a + b + q);
    }
  g_assert_not_reached ();
}

static void
sort_jobs (const FsInstance *instance, FsHeuristic heuristic, guint *order)
{
  FsRank *ranks = g_new (FsRank, instance->n_jobs);

  for (guint i = 0; i < instance->n_jobs; i++)
    ranks[i] = (FsRank){ priority (heuristic, &instance->jobs[i]), i };
  fs_ranks_sort (ranks, instance->n_jobs);
  for (guint i = 0; i < instance->n_jobs; i++)
    order[i] = ranks[i].index;
  g_free (ranks);
}

/* Potts: whenever the common machine is free, it takes the first released job. */
static void
dispatch_jobs (const FsInstance *instance, FsHeuristic heuristic, guint *order)
{
  FsTask *tasks = g_new0 (FsTask, instance->n_jobs);
  FsTime *priorities = g_new0 (FsTime, instance->n_jobs);

  for (guint i = 0; i < instance->n_jobs; i++)
    {
      tasks[i] = (FsTask){ .head = instance->jobs[i].r, .length = instance->jobs[i].a };
      priorities[i] = priority (heuristic, &instance->jobs[i]);
    }
  fs_one_machine_dispatch (tasks, priorities, instance->n_jobs, order);
  g_free (priorities);
  g_free (tasks);
}

/* NEH: moves each job of @order in turn to its first best place among those before it. */
static gboolean
insert_jobs (FsRun *run, gboolean counts_delivery, guint *order)
{
  const guint n = run->instance->n_jobs;
  g_autofree FsJob *jobs = g_memdup2 (run->instance->jobs, n * sizeof (FsJob));
  g_autoptr (FsInsertion) insertion = fs_insertion_new (jobs, n, run->instance->n_types);

  for (guint i = 0; i < n && !counts_delivery; i++)
    jobs[i].q = 0;

  for (guint placed = 1; placed < n; placed++)
    {
      if (fs_run_poll (run, placed + run->instance->n_types))
        return FALSE;

      const FsTime *scores = fs_insertion_add (insertion, order, placed, order[placed]);
      guint best = 0;

      for (guint p = 1; p <= placed; p++)
        if (scores[p] < scores[best])
          best = p;
      fs_order_apply (order, fs_move_insertion (placed, best));
      run->evaluations += placed + 1;
    }
  return TRUE;
}

gboolean
fs_heuristic_build (FsRun *run, FsHeuristic heuristic, guint *order)
{
  if (heuristic == FS_HEURISTIC_H5 || heuristic == FS_HEURISTIC_H7)
    dispatch_jobs (run->instance, heuristic, order);
  else
    sort_jobs (run->instance, heuristic, order);

  if (heuristic == FS_HEURISTIC_NEH || heuristic == FS_HEURISTIC_NEH_FULL)
    return insert_jobs (run, heuristic == FS_HEURISTIC_NEH_FULL, order);
  return TRUE;
}

void
fs_heuristic_solve (FsRun *run, guint variant)
{
  FsEvent event = { .kind = FS_EVENT_START };

  if (fs_heuristic_build (run, (FsHeuristic) variant, run->order))
    event.heuristic = run->request->settings.method->id;
  run->makespan = fs_run_evaluate (run, run->order);
  fs_run_record (run, event);
}
