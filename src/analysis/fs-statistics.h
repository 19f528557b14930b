/* Computes the mean, the deviation and the quartiles of a sample. */
#pragma once

#include <glib.h>

/* With no values, all but @count are NAN. With one, the deviation is. */
typedef struct
{
  guint count;
  double mean;
  /* Of a sample: divided by n − 1. */
  double deviation;
  /* Quartiles interpolate between ranks, as spreadsheets' QUARTILE does. */
  double min, lower_quartile, median, upper_quartile, max;
} FsStatistics;

/* Rising. There must be at least one, and no NAN. */
void fs_sort_values (double *values, guint n_values);
/* Values that are NAN are left out. */
FsStatistics fs_statistics_compute (const double *values, guint n_values);
