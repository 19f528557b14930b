#include "fs-rule.h"

#include "fs-ranking.h"

const FsParam *const fs_rule_params[] = { NULL };

FsRating
fs_rating_of (const FsRule *rule, const FsInstance *instance)
{
  return (FsRating){ rule, instance, instance->shop->n_stages - 1 };
}

guint
fs_rating_weigh (const FsRating *self, FsTerms terms, guint stage)
{
  const guint from_end = self->instance->shop->n_stages - 1 - stage;

  if ((terms & FS_ADD_FIRST_HALF) != 0)
    return from_end > stage ? from_end - stage : 0;
  if ((terms & FS_ADD_SECOND_HALF) != 0)
    return stage > from_end ? stage - from_end : 0;
  return (terms & FS_ADD_ALL) != 0 || ((terms & FS_ADD_A) != 0 && stage < self->width)
         || ((terms & FS_ADD_B) != 0 && from_end < self->width);
}

static FsTime
add_up (const FsRating *self, const FsJobRow *row, FsTerms terms)
{
  const gboolean has_r = (terms & FS_ADD_R) != 0
                         || ((terms & FS_ADD_LATE_R) != 0 && row->r >= row->times[FS_FIRST_STAGE]);
  FsTime sum = (has_r ? row->r : 0) + ((terms & FS_ADD_Q) != 0 ? row->q : 0);

  for (guint stage = 0; stage < self->instance->shop->n_stages; stage++)
    sum += fs_rating_weigh (self, terms, stage) * row->times[stage];
  return sum;
}

static FsVirtualTimes
rate_as_gupta (const FsTime *times, guint n_stages)
{
  FsVirtualTimes index = { times[0] < times[n_stages - 1] ? FS_TIME_UNIT : -FS_TIME_UNIT,
                           FS_TIME_INFINITE };

  for (guint stage = 1; stage < n_stages; stage++)
    index.y = fs_time_min (index.y, times[stage - 1] + times[stage]);
  return index;
}

FsVirtualTimes
fs_rating_get (const FsRating *self, guint job)
{
  const FsJobRow *row = &self->instance->rows[job];

  if (self->rule->kind == FS_RULE_GUPTA)
    return rate_as_gupta (row->times, self->instance->shop->n_stages);
  return (FsVirtualTimes){ add_up (self, row, self->rule->x), add_up (self, row, self->rule->y) };
}

void
fs_rating_sort (const FsRating *self, FsTime (*key) (FsTime x, FsTime y), guint *order)
{
  const guint n = self->instance->n_jobs;
  g_autofree FsRank *ranks = g_new (FsRank, n);

  for (guint job = 0; job < n; job++)
    {
      const FsVirtualTimes times = fs_rating_get (self, job);

      ranks[job] = (FsRank){ key (times.x, times.y), job };
    }
  fs_ranks_sort (ranks, n);
  for (guint i = 0; i < n; i++)
    order[i] = ranks[i].index;
}

void
fs_rating_explain (const FsRating *self, FsRun *run, const guint *order, guint n_placed)
{
  fs_run_record_step (run, (FsEvent){ .kind = FS_EVENT_RATE, .building.width = self->width },
                      order);
  if (self->rule->kind != FS_RULE_POTTS)
    fs_run_record_step (run, (FsEvent){ .kind = FS_EVENT_SORT, .building.width = self->width },
                        order);
  for (guint i = 0; i < n_placed; i++)
    fs_run_record_step (run,
                        (FsEvent){ .kind = FS_EVENT_PLACE,
                                   .move = fs_move_insertion (i, i),
                                   .building = { .length = i + 1, .width = self->width } },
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
