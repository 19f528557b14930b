#include "fs-heuristics.h"

#include <string.h>

#include "fs-insertion.h"
#include "fs-method-private.h"
#include "fs-one-machine.h"
#include "fs-ranking.h"
#include "fs-two-stage.h"

/* With more jobs, an insertion is one step rather than one for each position. */
#define MOST_JOBS_TO_TRY_ALOUD 20

static const FsRule rules[] = {
  [FS_HEURISTIC_H1] = { FS_RULE_JOHNSON, "r + a", "b + q" },
  [FS_HEURISTIC_H2] = { FS_RULE_JOHNSON, "r", "a + b + q" },
  [FS_HEURISTIC_H3] = { FS_RULE_SLOPE, "r + a", "b + q" },
  [FS_HEURISTIC_H4] = { FS_RULE_SLOPE, "r + a", "b" },
  [FS_HEURISTIC_H5] = { FS_RULE_POTTS, "r + a", "b" },
  [FS_HEURISTIC_H6] = { FS_RULE_JOHNSON, "r + a (r < a: a)", "b + q" },
  [FS_HEURISTIC_H7] = { FS_RULE_POTTS, "a", "b + q" },
  [FS_HEURISTIC_JOHNSON] = { FS_RULE_JOHNSON, "a", "b" },
  [FS_HEURISTIC_PALMER] = { FS_RULE_SLOPE, "a", "b" },
  [FS_HEURISTIC_NEH] = { FS_RULE_INSERTION, "a + b", NULL },
  [FS_HEURISTIC_NEH_FULL] = { FS_RULE_INSERTION, "r + a + b + q", NULL },
};

typedef struct
{
  FsRun *run;
  FsHeuristic heuristic;
  guint *order;
  gboolean explains;
} Builder;

const FsRule *
fs_heuristic_get_rule (FsHeuristic heuristic)
{
  return &rules[heuristic];
}

static FsVirtualTimes
rate (FsHeuristic heuristic, const FsJob *job)
{
  const FsTime r = job->r;
  const FsTime a = job->a;
  const FsTime b = job->b;
  const FsTime q = job->q;

  switch (heuristic)
    {
    case FS_HEURISTIC_H1:
    case FS_HEURISTIC_H3:
      return (FsVirtualTimes){ r + a, b + q };
    case FS_HEURISTIC_H2:
      return (FsVirtualTimes){ r, a + b + q };
    case FS_HEURISTIC_H4:
    case FS_HEURISTIC_H5:
      return (FsVirtualTimes){ r + a, b };
    case FS_HEURISTIC_H6:
      return (FsVirtualTimes){ r >= a ? r + a : a, b + q };
    case FS_HEURISTIC_H7:
      return (FsVirtualTimes){ a, b + q };
    case FS_HEURISTIC_JOHNSON:
    case FS_HEURISTIC_PALMER:
      return (FsVirtualTimes){ a, b };
    case FS_HEURISTIC_NEH:
      return (FsVirtualTimes){ a + b, 0 };
    case FS_HEURISTIC_NEH_FULL:
      return (FsVirtualTimes){ r + a + b + q, 0 };
    }
  g_assert_not_reached ();
}

/* The lowest goes first. */
static FsTime
priority (FsHeuristic heuristic, const FsJob *job)
{
  const FsVirtualTimes times = rate (heuristic, job);

  if (rules[heuristic].kind == FS_RULE_INSERTION)
    return -times.x;
  return rules[heuristic].kind == FS_RULE_SLOPE ? times.x - times.y
                                                : fs_johnson_key (times.x, times.y);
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

static void
tell (const Builder *self, FsEventKind kind, FsMove move, guint length, FsTime score)
{
  fs_run_record_step (self->run,
                      (FsEvent){ .kind = kind & 0xf, .move = move, .building = { length, score } },
                      self->order);
}

/* An insertion has only its first job to place here. */
static void
tell_of_ranking (const Builder *self)
{
  const FsInstance *instance = self->run->instance;
  const FsRuleKind kind = rules[self->heuristic].kind;
  FsVirtualTimes *times = fs_run_add_detail (self->run, instance->n_jobs * sizeof *times);

  for (guint job = 0; times != NULL && job < instance->n_jobs; job++)
    times[job] = rate (self->heuristic, &instance->jobs[job]);
  tell (self, FS_EVENT_RATE, fs_move_insertion (0, 0), 0, 0);
  if (kind != FS_RULE_POTTS)
    tell (self, FS_EVENT_SORT, fs_move_insertion (0, 0), 0, 0);
  for (guint i = 0; i < (kind == FS_RULE_INSERTION ? 1 : instance->n_jobs); i++)
    tell (self, FS_EVENT_PLACE, fs_move_insertion (i, i), i + 1, 0);
}

static void
tell_of_position (const Builder *self, FsEventKind kind, FsMove move, const FsTime *scores)
{
  const guint length = move.from + 1U;
  FsTime *detail = fs_run_add_detail (self->run, length * sizeof *scores);

  if (detail != NULL)
    memcpy (detail, scores, length * sizeof *scores);
  fs_order_apply (self->order, move);
  tell (self, kind, move, length, scores[move.to]);
  fs_order_revert (self->order, move);
}

/* The last position tried is where the job stood, so the move that places it starts from there. */
static void
tell_of_insertion (const Builder *self, FsMove best, const FsTime *scores)
{
  for (guint p = 0; p <= best.from && self->run->instance->n_jobs <= MOST_JOBS_TO_TRY_ALOUD; p++)
    tell_of_position (self, FS_EVENT_TRY, fs_move_insertion (best.from, p), scores);
  tell_of_position (self, FS_EVENT_PLACE, best, scores);
}

/* NEH: moves each job of the order in turn to its first best place among those before it. */
static gboolean
insert_jobs (const Builder *self)
{
  FsRun *run = self->run;
  const guint n = run->instance->n_jobs;
  g_autofree FsJob *jobs = g_memdup2 (run->instance->jobs, n * sizeof (FsJob));
  g_autoptr (FsInsertion) insertion = fs_insertion_new_for_jobs (run->instance, jobs);

  for (guint i = 0; i < n && self->heuristic == FS_HEURISTIC_NEH; i++)
    jobs[i].q = 0;

  for (guint placed = 1; placed < n; placed++)
    {
      if (fs_run_poll (run, placed + run->instance->n_types))
        return FALSE;

      const FsTime *scores = fs_insertion_add (insertion, self->order, placed, self->order[placed]);
      guint best = 0;

      for (guint p = 1; p <= placed; p++)
        if (scores[p] < scores[best])
          best = p;
      run->evaluations += placed + 1;
      if (self->explains)
        tell_of_insertion (self, fs_move_insertion (placed, best), scores);
      fs_order_apply (self->order, fs_move_insertion (placed, best));
    }
  return TRUE;
}

static gboolean
build (const Builder *self)
{
  const FsRuleKind kind = rules[self->heuristic].kind;

  if (kind == FS_RULE_POTTS)
    dispatch_jobs (self->run->instance, self->heuristic, self->order);
  else
    sort_jobs (self->run->instance, self->heuristic, self->order);
  if (self->explains)
    tell_of_ranking (self);
  return kind != FS_RULE_INSERTION || insert_jobs (self);
}

gboolean
fs_heuristic_build (FsRun *run, FsHeuristic heuristic, guint *order)
{
  return build (&(Builder){ run, heuristic, order, FALSE });
}

void
fs_heuristic_solve (FsRun *run)
{
  const Builder builder = { run, (FsHeuristic) fs_run_get_variant (run), run->order,
                            fs_run_explains (run) };
  const gboolean is_finished = build (&builder);

  run->makespan = fs_run_evaluate (run, run->order);
  if (builder.explains)
    fs_run_settle (run);
  else
    fs_run_record (
        run, (FsEvent){ .kind = FS_EVENT_START,
                        .heuristic = is_finished ? run->request->settings.method->id : NULL });
}
