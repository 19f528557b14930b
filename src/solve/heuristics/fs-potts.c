/* Potts's rule (1985): whenever the common machine is free, it takes the released job that
 * Johnson's rule puts first. */
#include <glib/gi18n-lib.h>

#include "fs-one-machine.h"
#include "fs-ranking.h"
#include "fs-rule.h"

static gboolean
build (FsRun *run, const FsMethod *method, guint *order, gboolean explains)
{
  const FsRating rating = fs_rating_of (method->rule, run->instance);
  const FsInstance *instance = run->instance;
  g_autofree FsTask *tasks = g_new0 (FsTask, instance->n_jobs);
  g_autofree FsTime *priorities = g_new0 (FsTime, instance->n_jobs);

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const FsVirtualTimes times = fs_rating_get (&rating, job);

      tasks[job] = (FsTask){ .head = instance->rows[job].r,
                             .length = instance->rows[job].times[FS_FIRST_STAGE] };
      priorities[job] = fs_johnson_key (times.x, times.y);
    }
  fs_one_machine_dispatch (tasks, priorities, instance->n_jobs, order);
  if (explains)
    fs_rating_explain (&rating, run, order, run->instance->n_jobs);
  return TRUE;
}

const FsMethod fs_method_h5 = {
  .id = "h5",
  .variant_of = "johnson",
  .thesis_name = "H5",
  .name = N_ ("Potts with release"),
  .description = N_ ("Of the released jobs, Johnson’s first on r + a and b"),
  .shops = FS_FITS_THESIS_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_POTTS, .x = FS_ADD_R | FS_ADD_A, .y = FS_ADD_B),
  .is_default_start = TRUE,
};

const FsMethod fs_method_h7 = {
  .id = "h7",
  .variant_of = "johnson",
  .thesis_name = "H7",
  .name = N_ ("Potts with delivery"),
  .description = N_ ("Of the released jobs, Johnson’s first on a and b + q"),
  .shops = FS_FITS_THESIS_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_POTTS, .x = FS_ADD_A, .y = FS_ADD_B | FS_ADD_Q),
  .is_default_start = TRUE,
};
