/* The heuristic of Nawaz, Enscore and Ham (1983): each job in turn, longest first, moves to its
 * first best place among those before it. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-insertion.h"
#include "fs-rule.h"
#include "fs-two-stage.h"

/* With more jobs, an insertion is one step rather than one for each position. */
#define MOST_JOBS_TO_TRY_ALOUD 20

static FsTime
longest_first (FsTime x, FsTime y G_GNUC_UNUSED)
{
  return -x;
}

static void
record_position (FsRun *run, guint *order, FsEventKind kind, FsMove move, const FsTime *scores)
{
  const guint length = move.from + 1U;
  FsTime *detail = fs_run_add_detail (run, length * sizeof *scores);

  if (detail != NULL)
    memcpy (detail, scores, length * sizeof *scores);
  fs_order_apply (order, move);
  fs_run_record_step (
      run, (FsEvent){ .kind = kind & 0xf, .move = move, .building = { length, scores[move.to] } },
      order);
  fs_order_revert (order, move);
}

/* The last position tried is where the job stood, so the move that places it starts from there. */
static void
record_insertion (FsRun *run, guint *order, FsMove best, const FsTime *scores)
{
  for (guint p = 0; p <= best.from && run->instance->n_jobs <= MOST_JOBS_TO_TRY_ALOUD; p++)
    record_position (run, order, FS_EVENT_TRY, fs_move_insertion (best.from, p), scores);
  record_position (run, order, FS_EVENT_PLACE, best, scores);
}

static gboolean
build (FsRun *run, const FsMethod *method, guint *order, gboolean explains)
{
  const guint n = run->instance->n_jobs;
  g_autofree FsJob *jobs = g_memdup2 (run->instance->jobs, n * sizeof (FsJob));
  g_autoptr (FsInsertion) insertion = fs_insertion_new_for_jobs (run->instance, jobs);

  for (guint i = 0; i < n && (method->rule->x.terms & FS_ADD_Q) == 0; i++)
    jobs[i].q = 0;
  fs_rule_sort (method->rule, run->instance, longest_first, order);
  if (explains)
    fs_rule_explain (method->rule, run, order, 1);

  for (guint placed = 1; placed < n; placed++)
    {
      if (fs_run_poll (run, placed + run->instance->n_types))
        return FALSE;

      const FsTime *scores = fs_insertion_add (insertion, order, placed, order[placed]);
      guint best = 0;

      for (guint p = 1; p <= placed; p++)
        if (scores[p] < scores[best])
          best = p;
      run->evaluations += placed + 1;
      if (explains)
        record_insertion (run, order, fs_move_insertion (placed, best), scores);
      fs_order_apply (order, fs_move_insertion (placed, best));
    }
  return TRUE;
}

const FsMethod fs_method_neh = {
  .id = "neh",
  .thesis_name = "NEH",
  .name = N_ ("Best insertion"),
  .description = N_ ("Puts each job, longest first, where the machines end soonest"),
  FS_RULE_ROW (build, .kind = FS_RULE_INSERTION, .x = { "a + b", FS_ADD_A | FS_ADD_B }),
  .is_default_start = TRUE,
  .is_slow = TRUE,
};

const FsMethod fs_method_neh_full = {
  .id = "neh-full",
  .name = N_ ("Best insertion with delivery"),
  .description = N_ ("Puts each job, longest first, where the makespan is least"),
  FS_RULE_ROW (build, .kind = FS_RULE_INSERTION,
               .x = { "r + a + b + q", FS_ADD_R | FS_ADD_A | FS_ADD_B | FS_ADD_Q }),
  .start_name = N_ ("NEH with delivery"),
  .is_slow = TRUE,
};
