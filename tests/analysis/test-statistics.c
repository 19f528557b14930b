#include <math.h>

#include "fs-statistics.h"

/* The squares about the mean 5 are 9, 1, 1, 1, 0, 0, 4, 16. The quartiles are at ranks 2.75
 * and 6.25. */
static void
test_by_hand (void)
{
  const FsStatistics sum =
      fs_statistics_compute ((const double[]){ 5, 9, 4, NAN, 2, 4, 7, 4, 5 }, 9);

  g_assert_cmpuint (sum.count, ==, 8);
  g_assert_cmpfloat (sum.mean, ==, 5);
  g_assert_cmpfloat_with_epsilon (sum.deviation, sqrt (32.0 / 7), 1e-12);
  g_assert_cmpfloat (sum.min, ==, 2);
  g_assert_cmpfloat (sum.lower_quartile, ==, 4);
  g_assert_cmpfloat (sum.median, ==, 4.5);
  g_assert_cmpfloat (sum.upper_quartile, ==, 5.5);
  g_assert_cmpfloat (sum.max, ==, 9);
}

static void
test_too_few (void)
{
  const FsStatistics one = fs_statistics_compute ((const double[]){ 3 }, 1);
  const FsStatistics none = fs_statistics_compute ((const double[]){ NAN }, 1);

  g_assert_true (one.mean == 3 && one.lower_quartile == 3 && one.max == 3 && isnan (one.deviation));
  g_assert_true (none.count == 0 && isnan (none.mean) && isnan (none.median));
}

static void
test_large_values_close_together (void)
{
  g_assert_cmpfloat (
      fs_statistics_compute ((const double[]){ 1e13 + 1, 1e13 + 2, 1e13 + 3 }, 3).deviation, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/statistics/by-hand", test_by_hand);
  g_test_add_func ("/statistics/too-few", test_too_few);
  g_test_add_func ("/statistics/large-values-close-together", test_large_values_close_together);
  return g_test_run ();
}
