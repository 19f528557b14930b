/* Johnson's rule (1954), which is optimal on two machines, on various virtual times. On three
 * machines, each takes in the middle one. */
#include <glib/gi18n-lib.h>

#include "fs-ranking.h"
#include "fs-rule.h"

static gboolean
build (FsRun *run, const FsMethod *method, guint *order, gboolean explains)
{
  const FsRating rating = fs_rating_of (method->rule, run->instance);

  fs_rating_sort (&rating, fs_johnson_key, order);
  if (explains)
    fs_rating_explain (&rating, run, order, run->instance->n_jobs);
  return TRUE;
}

/* Whether no time at the middle stage is above any time at @stage. */
static gboolean
dominates_middle (const FsInstance *instance, guint stage)
{
  FsTime least = FS_TIME_INFINITE;
  FsTime greatest_middle = 0;

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      least = fs_time_min (least, instance->rows[job].times[stage]);
      greatest_middle = fs_time_max (greatest_middle, instance->rows[job].times[1]);
    }
  return least >= greatest_middle;
}

static gboolean
is_plain_line (const FsInstance *instance)
{
  for (guint job = 1; job < instance->n_jobs; job++)
    if (instance->rows[job].r != instance->rows[0].r
        || instance->rows[job].q != instance->rows[0].q)
      return FALSE;
  return instance->shop->n_machines == instance->shop->n_stages;
}

static const char *
judge_three_stages (const FsInstance *instance)
{
  if (instance->shop->n_stages != 3)
    return NULL;
  if (!is_plain_line (instance))
    return _ (
        "The rule leaves out releases, deliveries and types, so its order may not be optimal here.");
  if (dominates_middle (instance, 0))
    return _ (
        "No time on the middle machine is above any time on the first, so this order is optimal.");
  if (dominates_middle (instance, 2))
    return _ (
        "No time on the middle machine is above any time on the last, so this order is optimal.");
  return _ (
      "The middle machine’s longest time is above the shortest on both the first and the last, so this order may not be optimal.");
}

const FsMethod fs_method_h1 = {
  .id = "h1",
  .variant_of = "johnson",
  .thesis_name = "H1",
  .name = N_ ("Johnson with release and delivery"),
  .description = N_ ("Johnson’s rule on r + a and b + q"),
  .shops = FS_FITS_THESIS_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_JOHNSON, .x = FS_ADD_R | FS_ADD_A, .y = FS_ADD_B | FS_ADD_Q),
  .is_default_start = TRUE,
};

const FsMethod fs_method_h2 = {
  .id = "h2",
  .variant_of = "johnson",
  .thesis_name = "H2",
  .name = N_ ("Johnson on the release"),
  .description = N_ ("Johnson’s rule on r and a + b + q"),
  .shops = FS_FITS_THESIS_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_JOHNSON, .x = FS_ADD_R, .y = FS_ADD_ALL | FS_ADD_Q),
};

const FsMethod fs_method_h6 = {
  .id = "h6",
  .variant_of = "johnson",
  .thesis_name = "H6",
  .name = N_ ("Johnson with late releases"),
  .description = N_ ("Johnson’s rule on r + a (a alone if r < a) and b + q"),
  .shops = FS_FITS_THESIS_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_JOHNSON, .x = FS_ADD_LATE_R | FS_ADD_A,
               .y = FS_ADD_B | FS_ADD_Q),
  .is_default_start = TRUE,
};

const FsMethod fs_method_johnson = {
  .id = "johnson",
  .thesis_name = "Johnson",
  .name = N_ ("Johnson’s rule"),
  .description = N_ ("Jobs that begin quickly go first, and jobs that end quickly go last"),
  .shops = FS_FITS_UP_TO_THREE_STAGES,
  .remark = judge_three_stages,
  FS_RULE_ROW (build, .kind = FS_RULE_JOHNSON, .x = FS_ADD_A, .y = FS_ADD_B),
};
