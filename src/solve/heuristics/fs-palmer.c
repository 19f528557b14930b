/* Palmer's slope index (1965): jobs that are short at first and long later go first. */
#include <glib/gi18n-lib.h>

#include "fs-rule.h"

static FsTime
slope (FsTime x, FsTime y)
{
  return x - y;
}

static gboolean
build (FsRun *run, const FsMethod *method, guint *order, gboolean explains)
{
  const FsRating rating = fs_rating_of (method->rule, run->instance);

  fs_rating_sort (&rating, slope, order);
  if (explains)
    fs_rating_explain (&rating, run, order, run->instance->n_jobs);
  return TRUE;
}

const FsMethod fs_method_h3 = {
  .id = "h3",
  .variant_of = "johnson",
  .thesis_name = "H3",
  .name = N_ ("Slope with release and delivery"),
  .description = N_ ("By rising (r + a) − (b + q)"),
  .shops = FS_FITS_THESIS_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_SLOPE, .x = FS_ADD_R | FS_ADD_A, .y = FS_ADD_B | FS_ADD_Q),
  .is_default_start = TRUE,
};

const FsMethod fs_method_h4 = {
  .id = "h4",
  .variant_of = "johnson",
  .thesis_name = "H4",
  .name = N_ ("Slope with release"),
  .description = N_ ("By rising (r + a) − b"),
  .shops = FS_FITS_THESIS_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_SLOPE, .x = FS_ADD_R | FS_ADD_A, .y = FS_ADD_B),
  .is_default_start = TRUE,
};

const FsMethod fs_method_palmer = {
  .id = "palmer",
  .variant_of = "johnson",
  .thesis_name = "Palmer",
  .name = N_ ("Palmer’s slope"),
  .description = N_ ("Jobs whose times grow most along the line go first"),
  .shops = FS_FITS_ANY_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_SLOPE, .x = FS_ADD_FIRST_HALF, .y = FS_ADD_SECOND_HALF),
};
