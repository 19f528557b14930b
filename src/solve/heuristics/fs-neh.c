/* The heuristic of Nawaz, Enscore and Ham (1983): each job in turn, longest first, moves to its
 * first best place among those before it. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-insertion.h"
#include "fs-rule.h"

/* With more jobs, an insertion is one step rather than one for each position. */
#define MOST_JOBS_TO_TRY_ALOUD 20

static FsTime
longest_first (FsTime x, FsTime y G_GNUC_UNUSED)
{
  return -x;
}

/* The detail of the event is the score of each position. */
static void
record_position (FsRun *run, guint *order, FsEventKind kind, FsMove move, const FsTime *scores)
{
  const guint length = move.from + 1U;
  FsTime *detail = fs_run_add_detail (run, length * sizeof *scores);

  if (detail != NULL)
    memcpy (detail, scores, length * sizeof *scores);
  fs_order_apply (order, move);
  fs_run_record_step (run,
                      (FsEvent){ .kind = kind & 0xf,
                                 .move = move,
                                 .building = { .length = length, .score = scores[move.to] } },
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
  const FsRating rating = fs_rating_of (method->rule, run->instance);
  const guint n = run->instance->n_jobs;
  g_autoptr (FsInsertion) insertion = (method->rule->x & FS_ADD_Q) != 0
                                          ? fs_insertion_new (run->instance)
                                          : fs_insertion_new_without_deliveries (run->instance);

  fs_rating_sort (&rating, longest_first, order);
  if (explains)
    fs_rating_explain (&rating, run, order, 1);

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
  .name = N_ ("Best insertion (NEH)"),
  .description = N_ ("Puts each job, longest first, where the machines end soonest"),
  .shops = FS_FITS_ANY_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_INSERTION, .x = FS_ADD_ALL),
  .is_default_start = TRUE,
  .is_slow = TRUE,
};

const FsMethod fs_method_neh_full = {
  .id = "neh-full",
  .variant_of = "neh",
  .name = N_ ("Best insertion with delivery"),
  .description = N_ ("Puts each job, longest first, where the makespan is least"),
  .shops = FS_FITS_ANY_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_INSERTION, .x = FS_ADD_R | FS_ADD_ALL | FS_ADD_Q),

  .is_slow = TRUE,
};
