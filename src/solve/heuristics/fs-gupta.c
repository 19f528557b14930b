/* Gupta's index (1971): a sign that says which end of the line a job is shorter at, divided by its
 * shortest two stages in a row. */
#include <glib/gi18n-lib.h>

#include "fs-rule.h"

/* Falling x / y, without dividing: a divisor of 0 goes to the very front or the very back. */
static FsTime
falling_index (FsTime x, FsTime y)
{
  return x > 0 ? y : FS_TIME_INFINITE - y;
}

static gboolean
build (FsRun *run, const FsMethod *method, guint *order, gboolean explains)
{
  const FsRating rating = fs_rating_of (method->rule, run->instance);

  fs_rating_sort (&rating, falling_index, order);
  if (explains)
    fs_rating_explain (&rating, run, order, run->instance->n_jobs);
  return TRUE;
}

const FsMethod fs_method_gupta = {
  .id = "gupta",
  .variant_of = "johnson",
  .name = N_ ("Gupta’s index"),
  .description = N_ ("Jobs that pass two stages quickly go to the front or to the back"),
  .shops = FS_FITS_ANY_SHOP,
  FS_RULE_ROW (build, .kind = FS_RULE_GUPTA),

};
