/* Johnson's rule (1954), which is optimal on two machines, on various virtual times. */
#include <glib/gi18n-lib.h>

#include "fs-ranking.h"
#include "fs-rule.h"

static gboolean
build (FsRun *run, const FsMethod *method, guint *order, gboolean explains)
{
  fs_rule_sort (method->rule, run->instance, fs_johnson_key, order);
  if (explains)
    fs_rule_explain (method->rule, run, order, run->instance->n_jobs);
  return TRUE;
}

const FsMethod fs_method_h1 = {
  .id = "h1",
  .thesis_name = "H1",
  .name = N_ ("Johnson with release and delivery"),
  .description = N_ ("Johnson’s rule on r + a and b + q"),
  FS_RULE_ROW (build, .kind = FS_RULE_JOHNSON, .x = { "r + a", FS_ADD_R | FS_ADD_A },
               .y = { "b + q", FS_ADD_B | FS_ADD_Q }),
  .is_default_start = TRUE,
};

const FsMethod fs_method_h2 = {
  .id = "h2",
  .thesis_name = "H2",
  .name = N_ ("Johnson on the release"),
  .description = N_ ("Johnson’s rule on r and a + b + q"),
  FS_RULE_ROW (build, .kind = FS_RULE_JOHNSON, .x = { "r", FS_ADD_R },
               .y = { "a + b + q", FS_ADD_A | FS_ADD_B | FS_ADD_Q }),
};

const FsMethod fs_method_h6 = {
  .id = "h6",
  .thesis_name = "H6",
  .name = N_ ("Johnson with late releases"),
  .description = N_ ("Johnson’s rule on r + a (a alone if r < a) and b + q"),
  FS_RULE_ROW (build, .kind = FS_RULE_JOHNSON,
               .x = { "r + a (r < a: a)", FS_ADD_LATE_R | FS_ADD_A },
               .y = { "b + q", FS_ADD_B | FS_ADD_Q }),
  .is_default_start = TRUE,
};

const FsMethod fs_method_johnson = {
  .id = "johnson",
  .thesis_name = "Johnson",
  .name = N_ ("Johnson’s rule"),
  .description = N_ ("Jobs with a ≤ b by rising a, then the rest by falling b"),
  FS_RULE_ROW (build, .kind = FS_RULE_JOHNSON, .x = { "a", FS_ADD_A }, .y = { "b", FS_ADD_B }),
};
