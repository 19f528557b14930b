/* The heuristic of Campbell, Dudek and Smith (1970): Johnson's rule on the first t and the last t
 * stages, for every t. The first best of these orders is kept. */
#include <glib/gi18n-lib.h>

#include "fs-ranking.h"
#include "fs-rule.h"

static gboolean
build (FsRun *run, const FsMethod *method, guint *order, gboolean explains)
{
  const guint n = run->instance->n_jobs;
  FsRating rating = fs_rating_of (method->rule, run->instance);
  g_autofree guint *trial = g_new (guint, n);
  FsEvent best = { .kind = FS_EVENT_KEEP, .building.score = FS_TIME_INFINITE };

  for (rating.width = 1; rating.width < run->instance->shop->n_stages; rating.width++)
    {
      if (rating.width > 1 && fs_run_poll (run, (guint64) 2 * n))
        return FALSE;
      fs_rating_sort (&rating, fs_johnson_key, trial);

      const FsEvent sorted = {
        .kind = FS_EVENT_SORT,
        .building = { .length = n, .width = rating.width, .score = fs_run_evaluate (run, trial) }
      };

      if (sorted.building.score < best.building.score)
        {
          best.building = sorted.building;
          fs_order_assign (order, trial, n);
        }
      if (explains)
        {
          fs_run_record_step (
              run, (FsEvent){ .kind = FS_EVENT_RATE, .building.width = rating.width }, trial);
          fs_run_record_step (run, sorted, trial);
        }
    }
  if (explains)
    fs_run_record_step (run, best, order);
  return TRUE;
}

const FsMethod fs_method_cds = {
  .id = "cds",
  .variant_of = "johnson",
  .name = N_ ("CDS"),
  .description =
      N_ ("Johnson’s rule on more and more stages from each end, keeping the best order"),
  .shops = FS_FITS_ANY_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_CDS, .x = FS_ADD_A, .y = FS_ADD_B),
};
