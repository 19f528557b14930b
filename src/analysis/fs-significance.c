#include "fs-significance.h"

#include <math.h>
#include <stdlib.h>

#define TOLERANCE 1e-9
#define CONFIDENCE 0.95
#define MOST_FOR_EXACT_TEST 50
#define BISECTIONS 60

typedef struct
{
  double value;
  guint index;
} Item;

int
fs_difference_sign (double difference)
{
  return (difference > TOLERANCE) - (difference < -TOLERANCE);
}

static int
compare_items (gconstpointer first, gconstpointer second)
{
  const Item *x = first;
  const Item *y = second;

  return (x->value > y->value) - (x->value < y->value);
}

static Item *
sort_items (const double *values, guint count)
{
  Item *items = g_new (Item, count + 1);

  for (guint i = 0; i < count; i++)
    items[i] = (Item){ values[i], i };
  qsort (items, count, sizeof *items, compare_items);
  return items;
}

/* Tied values share the mean of their ranks. Returns Σ (t³ − t) over the groups of t ties. */
static double
rank_values (const double *values, guint count, double *ranks)
{
  g_autofree Item *items = sort_items (values, count);
  double ties = 0;

  for (guint from = 0, to = 0; from < count; from = to)
    {
      for (to = from + 1;
           to < count && fs_difference_sign (items[to].value - items[from].value) == 0;)
        to++;
      for (guint i = from; i < to; i++)
        ranks[items[i].index] = (from + to + 1) / 2.0;
      ties += pow (to - from, 3) - (to - from);
    }
  return ties;
}

/* P (|T| < √ν tan θ), which for a whole ν is a finite sum (Abramowitz and Stegun, 26.7.3
 * and 26.7.4). */
static double
student_within (double theta, guint freedom)
{
  const gboolean is_odd = freedom % 2 == 1;
  const double square = cos (theta) * cos (theta);
  double term = is_odd ? cos (theta) : 1;
  double sum = 0;

  for (guint power = is_odd ? 1 : 0; power + 2 <= freedom; power += 2)
    {
      sum += term;
      term *= square * (power + 1) / (power + 2);
    }
  return is_odd ? (theta + sin (theta) * sum) / G_PI_2 : sin (theta) * sum;
}

double
fs_confidence_margin (double deviation, guint count)
{
  double low = 0;
  double high = G_PI_2;

  if (count < 2)
    return NAN;
  for (guint i = 0; i < BISECTIONS; i++)
    {
      const double middle = (low + high) / 2;

      if (student_within (middle, count - 1) < CONFIDENCE)
        low = middle;
      else
        high = middle;
    }
  return sqrt (count - 1) * tan (low) * deviation / sqrt (count);
}

/* P (χ² > x), likewise (26.4.4 and 26.4.5). The terms are kept as logarithms, lest they overflow.
 */
static double
chi_square_tail (double x, guint freedom)
{
  const gboolean is_odd = freedom % 2 == 1;
  double sum = is_odd ? erfc (sqrt (x / 2)) : 0;
  double term = -x / 2 + (is_odd ? log (2 * x / G_PI) / 2 : 0);

  for (guint done = is_odd ? 3 : 2; done <= freedom; done += 2)
    {
      sum += exp (term);
      term += log (x / done);
    }
  return fmin (sum, 1);
}

FsTestResult
fs_friedman_test (const double *values, guint n_rows, guint n_columns, double *mean_ranks)
{
  const double n = n_rows;
  const double k = n_columns;
  g_autofree double *ranks = g_new0 (double, n_columns);
  g_autofree double *sums = g_new0 (double, n_columns);
  double ties = 0;
  double squares = 0;

  for (gsize row = 0; row < n_rows; row++)
    {
      ties += rank_values (values + row * n_columns, n_columns, ranks);
      for (guint i = 0; i < n_columns; i++)
        sums[i] += ranks[i];
    }
  for (guint i = 0; i < n_columns; i++)
    {
      mean_ranks[i] = sums[i] / n;
      squares += pow (sums[i] - n * (k + 1) / 2, 2);
    }
  if (squares == 0)
    return (FsTestResult){ 0, 1 };

  const double statistic = 12 * squares / (n * k * (k + 1) - ties / (k - 1));
  return (FsTestResult){ statistic, chi_square_tail (statistic, n_columns - 1) };
}

/* The chance that random signs give a sum of at most @limit. Ranks are doubled, to be whole. */
static double
count_sums_up_to (const double *ranks, guint count, double limit)
{
  const guint last = (guint) lround (2 * limit);
  g_autofree double *ways = g_new0 (double, last + 1);
  double total = 0;

  ways[0] = 1;
  for (guint i = 0; i < count; i++)
    for (guint sum = last, step = (guint) lround (2 * ranks[i]); sum >= step; sum--)
      ways[sum] += ways[sum - step];
  for (guint sum = 0; sum <= last; sum++)
    total += ways[sum];
  return ldexp (total, -(int) count);
}

FsTestResult
fs_wilcoxon_test (const double *differences, guint count)
{
  g_autofree double *sizes = g_new0 (double, count + 1);
  g_autofree double *ranks = g_new0 (double, count + 1);
  guint n_kept = 0;
  double sum = 0;

  for (guint i = 0; i < count; i++)
    if (fs_difference_sign (differences[i]) != 0)
      sizes[n_kept++] = fabs (differences[i]);

  const double n = n_kept;
  const double ties = rank_values (sizes, n_kept, ranks);

  for (guint i = 0, kept = 0; i < count; i++)
    if (fs_difference_sign (differences[i]) != 0)
      sum += ranks[kept++] * (differences[i] > 0);

  const double lesser = fmin (sum, n * (n + 1) / 2 - sum);
  if (n_kept <= MOST_FOR_EXACT_TEST)
    return (FsTestResult){ sum, fmin (1, 2 * count_sums_up_to (ranks, n_kept, lesser)) };

  const double variance = n * (n + 1) * (2 * n + 1) / 24 - ties / 48;
  return (FsTestResult){ sum, erfc ((n * (n + 1) / 4 - lesser) / sqrt (2 * variance)) };
}

void
fs_holm_adjust (double *p_values, guint count)
{
  g_autofree Item *items = sort_items (p_values, count);
  double greatest = 0;

  for (guint i = 0; i < count; i++)
    {
      greatest = fmax (greatest, fmin (1, (count - i) * items[i].value));
      p_values[items[i].index] = greatest;
    }
}
