/* The tests of significance, against the values of SciPy 1.18.1. */
#include <math.h>

#include "fs-significance.h"

/* @count numbers x % modulus − offset, where x goes to (75 x + 74) % 65537 from @seed. A small
 * modulus gives ties and zeros. */
typedef struct
{
  guint count, modulus, offset, seed;
} Sample;

static double *
draw (Sample sample)
{
  double *values = g_new0 (double, sample.count);

  for (guint i = 0, x = sample.seed; i < sample.count; i++)
    {
      x = (x * 75 + 74) % 65537;
      values[i] = (double) (x % sample.modulus) - sample.offset;
    }
  return values;
}

static void
assert_close (double value, double expected)
{
  g_assert_cmpfloat_with_epsilon (value, expected, 1e-9 * fabs (expected) + 1e-300);
}

/* wilcoxon(), by the method "exact" for the first two, over all permutations for the next three,
 * and "asymptotic" for the rest. */
static void
test_wilcoxon (void)
{
  static const struct
  {
    Sample sample;
    double sum, p;
  } cases[] = {
    { { 12, 10001, 4000, 1 }, 59, 0.12939453125 },
    { { 30, 60001, 22000, 2 }, 326, 0.0549216289073229 },
    { { 14, 7, 2, 3 }, 59, 0.1298828125 },
    { { 16, 5, 2, 4 }, 62, 0.58984375 },
    { { 6, 2, 0, 5 }, 10, 0.125 },
    { { 80, 9, 3, 6 }, 1673, 0.011208184106201 },
    { { 400, 21, 9, 7 }, 42584, 0.0128116612582593 },
    { { 60, 30001, 12000, 8 }, 1036, 0.373061177752777 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree double *values = draw (cases[i].sample);
      const FsTestResult result = fs_wilcoxon_test (values, cases[i].sample.count);

      assert_close (result.statistic, cases[i].sum);
      assert_close (result.p, cases[i].p);
    }
}

/* friedmanchisquare(), with 1 added to the first column. */
static void
test_friedman (void)
{
  static const struct
  {
    Sample sample;
    guint n_columns;
    double statistic, p, first_rank;
  } cases[] = {
    { { 30, 1000, 0, 1 }, 3, 0.600000000000009, 0.740818220681715, 1.9 },
    { { 48, 3, 0, 2 }, 4, 18.9354838709678, 0.000281926160104248, 3.54166666666667 },
    { { 125, 4, 0, 3 }, 5, 17.3392857142857, 0.00166047515198322, 4.04 },
    { { 3600, 40, 0, 4 }, 18, 19.9308764361848, 0.277780084351656, 9.7875 },
    { { 24, 2, 0, 5 }, 6, 15.3398058252427, 0.00900491938340714, 5.5 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const guint n_columns = cases[i].n_columns;
      g_autofree double *values = draw (cases[i].sample);
      g_autofree double *ranks = g_new0 (double, n_columns);

      for (guint k = 0; k < cases[i].sample.count; k += n_columns)
        values[k]++;

      const FsTestResult result =
          fs_friedman_test (values, cases[i].sample.count / n_columns, n_columns, ranks);
      assert_close (result.statistic, cases[i].statistic);
      assert_close (result.p, cases[i].p);
      assert_close (ranks[0], cases[i].first_rank);
    }
}

static void
test_nothing_differs (void)
{
  static const double same[] = { 0.1 + 0.2, 0.3, 7, 7 };
  static const double zeros[] = { 0, 0.1 + 0.2 - 0.3, 0 };
  double ranks[2];

  g_assert_cmpfloat (fs_friedman_test (same, 2, 2, ranks).p, ==, 1);
  g_assert_cmpfloat (ranks[0], ==, 1.5);
  g_assert_cmpfloat (fs_wilcoxon_test (zeros, 3).p, ==, 1);
}

/* t.ppf (0.975, n − 1) */
static void
test_margin (void)
{
  static const struct
  {
    guint count;
    double t;
  } cases[] = {
    { 2, 12.7062047361747 },   { 3, 4.30265272974946 },     { 4, 3.18244630528371 },
    { 5, 2.77644510519779 },   { 10, 2.2621571627982 },     { 31, 2.04227245630124 },
    { 120, 1.98009987645694 }, { 10000, 1.96020126362136 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    assert_close (fs_confidence_margin (3, cases[i].count), cases[i].t * 3 / sqrt (cases[i].count));
  g_assert_true (isnan (fs_confidence_margin (NAN, 1)));
}

/* SciPy has no such function. The least is multiplied by 6, the next by 5, and none falls below the
 * last. */
static void
test_holm (void)
{
  static const double expected[] = { 0.16, 0.05, 1, 0.16, 0.03, 1 };
  double values[] = { 0.04, 0.01, 0.9, 0.04, 0.005, 0.6 };

  fs_holm_adjust (values, G_N_ELEMENTS (values));
  for (gsize i = 0; i < G_N_ELEMENTS (values); i++)
    assert_close (values[i], expected[i]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/significance/wilcoxon", test_wilcoxon);
  g_test_add_func ("/significance/friedman", test_friedman);
  g_test_add_func ("/significance/nothing-differs", test_nothing_differs);
  g_test_add_func ("/significance/margin", test_margin);
  g_test_add_func ("/significance/holm", test_holm);
  return g_test_run ();
}
