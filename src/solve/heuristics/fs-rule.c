#include "fs-rule.h"

#include "fs-ranking.h"
#include "fs-two-stage.h"

const FsParam *const fs_rule_params[] = { NULL };

static FsTime
add_up (const FsJob *job, FsTerms terms)
{
  const gboolean has_r =
      (terms & FS_ADD_R) != 0 || ((terms & FS_ADD_LATE_R) != 0 && job->r >= job->a);

  return (has_r ? job->r : 0) + ((terms & FS_ADD_A) != 0 ? job->a : 0)
         + ((terms & FS_ADD_B) != 0 ? job->b : 0) + ((terms & FS_ADD_Q) != 0 ? job->q : 0);
}

FsVirtualTimes
fs_rule_rate (const FsRule *self, const FsInstance *instance, guint job)
{
  return (FsVirtualTimes){ add_up (&instance->jobs[job], self->x.terms),
                           add_up (&instance->jobs[job], self->y.terms) };
}

void
fs_rule_sort (const FsRule *self, const FsInstance *instance, FsTime (*key) (FsTime x, FsTime y),
              guint *order)
{
  g_autofree FsRank *ranks = g_new (FsRank, instance->n_jobs);

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const FsVirtualTimes times = fs_rule_rate (self, instance, job);

      ranks[job] = (FsRank){ key (times.x, times.y), job };
    }
  fs_ranks_sort (ranks, instance->n_jobs);
  for (guint i = 0; i < instance->n_jobs; i++)
    order[i] = ranks[i].index;
}

void
fs_rule_explain (const FsRule *self, FsRun *run, const guint *order, guint n_placed)
{
  FsVirtualTimes *times = fs_run_add_detail (run, run->instance->n_jobs * sizeof *times);

  for (guint job = 0; times != NULL && job < run->instance->n_jobs; job++)
    times[job] = fs_rule_rate (self, run->instance, job);
  fs_run_record_step (run, (FsEvent){ .kind = FS_EVENT_RATE }, order);
  if (self->kind != FS_RULE_POTTS)
    fs_run_record_step (run, (FsEvent){ .kind = FS_EVENT_SORT }, order);
  for (guint i = 0; i < n_placed; i++)
    fs_run_record_step (run,
                        (FsEvent){ .kind = FS_EVENT_PLACE,
                                   .move = fs_move_insertion (i, i),
                                   .building.length = i + 1 },
                        order);
}

void
fs_rule_solve (FsRun *run)
{
  const FsMethod *method = run->request->settings.method;
  const gboolean explains = fs_run_explains (run);
  const gboolean is_finished = method->build (run, method, run->order, explains);

  run->makespan = fs_run_evaluate (run, run->order);
  if (explains)
    fs_run_settle (run);
  else
    fs_run_record (
        run, (FsEvent){ .kind = FS_EVENT_START, .heuristic = is_finished ? method->id : NULL });
}
