/* The tests that Demšar (2006) and García and Herrera (2008) advise for comparing methods over many
 * instances. Values that differ by less than a billionth are tied. */
#pragma once

#include <glib.h>

typedef struct
{
  double statistic;
  double p;
} FsTestResult;

/* Half the width of the 95 % interval of a mean, by Student's t. NAN for fewer than two values. */
double fs_confidence_margin (double deviation, guint count);

/* Friedman's χ², corrected for ties, on @values row by row. Fills in the mean rank of each column,
 * where the least value of a row has rank 1. It needs a row and two columns. */
FsTestResult fs_friedman_test (const double *values, guint n_rows, guint n_columns,
                               double *mean_ranks);
/* Wilcoxon's signed ranks, two-sided. Differences of zero are dropped. The statistic is the sum of
 * the ranks of the positive ones. Up to 50 differences, p is exact even with ties, and beyond that
 * it is from the normal curve. */
FsTestResult fs_wilcoxon_test (const double *differences, guint count);
/* Holm's correction, in place. */
void fs_holm_adjust (double *p_values, guint count);
/* -1, 0 or 1, with the tolerance above. */
int fs_difference_sign (double difference);
