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
  fs_rule_sort (method->rule, run->instance, slope, order);
  if (explains)
    fs_rule_explain (method->rule, run, order, run->instance->n_jobs);
  return TRUE;
}

const FsMethod fs_method_h3 = {
  .id = "h3",
  .thesis_name = "H3",
  .name = N_ ("Slope with release and delivery"),
  .description = N_ ("By rising (r + a) − (b + q)"),
  FS_RULE_ROW (build, .kind = FS_RULE_SLOPE, .x = { "r + a", FS_ADD_R | FS_ADD_A },
               .y = { "b + q", FS_ADD_B | FS_ADD_Q }),
  .is_default_start = TRUE,
};

const FsMethod fs_method_h4 = {
  .id = "h4",
  .thesis_name = "H4",
  .name = N_ ("Slope with release"),
  .description = N_ ("By rising (r + a) − b"),
  FS_RULE_ROW (build, .kind = FS_RULE_SLOPE, .x = { "r + a", FS_ADD_R | FS_ADD_A },
               .y = { "b", FS_ADD_B }),
  .is_default_start = TRUE,
};

const FsMethod fs_method_palmer = {
  .id = "palmer",
  .thesis_name = "Palmer",
  .name = N_ ("Palmer’s slope"),
  .description = N_ ("By rising a − b"),
  FS_RULE_ROW (build, .kind = FS_RULE_SLOPE, .x = { "a", FS_ADD_A }, .y = { "b", FS_ADD_B }),
};
