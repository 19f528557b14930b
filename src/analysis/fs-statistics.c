#include "fs-statistics.h"

#include <math.h>
#include <stdlib.h>

static int
compare (gconstpointer x, gconstpointer y)
{
  return (*(const double *) x > *(const double *) y) - (*(const double *) x < *(const double *) y);
}

void
fs_sort_values (double *values, guint n_values)
{
  qsort (values, n_values, sizeof *values, compare);
}

static double
find_quantile (const GArray *sorted, double share)
{
  const double rank = share * (sorted->len - 1);
  const double below = g_array_index (sorted, double, (guint) floor (rank));
  const double above = g_array_index (sorted, double, (guint) ceil (rank));

  return below + (above - below) * (rank - floor (rank));
}

FsStatistics
fs_statistics_compute (const double *values, guint n_values)
{
  g_autoptr (GArray) sorted = g_array_sized_new (FALSE, FALSE, sizeof (double), n_values);
  double sum = 0;
  double squares = 0;

  for (guint i = 0; i < n_values; i++)
    if (!isnan (values[i]))
      {
        g_array_append_val (sorted, values[i]);
        sum += values[i];
      }
  if (sorted->len == 0)
    return (FsStatistics){ 0, NAN, NAN, NAN, NAN, NAN, NAN, NAN };

  const double mean = sum / sorted->len;
  fs_sort_values ((double *) sorted->data, sorted->len);
  for (guint i = 0; i < sorted->len; i++)
    squares += pow (g_array_index (sorted, double, i) - mean, 2);

  return (FsStatistics){
    .count = sorted->len,
    .mean = mean,
    .deviation = sorted->len > 1 ? sqrt (squares / (sorted->len - 1)) : NAN,
    .min = find_quantile (sorted, 0),
    .lower_quartile = find_quantile (sorted, 0.25),
    .median = find_quantile (sorted, 0.5),
    .upper_quartile = find_quantile (sorted, 0.75),
    .max = find_quantile (sorted, 1),
  };
}
