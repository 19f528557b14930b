#include "fs-edit.h"
#include "fs-taillard.h"
#include "support.h"

static void
test_first_instance (void)
{
  static const FsTime first_job[] = { 54, 79, 16, 66, 58 };
  g_autoptr (FsInstance) line = fs_taillard_generate (1);

  g_assert_cmpuint (line->n_jobs, ==, 20);
  for (guint stage = 0; stage < 5; stage++)
    g_assert_cmpint (line->rows[0].times[stage], ==, first_job[stage] * FS_TIME_UNIT);
}

static void
test_each_is_known_by_its_times (void)
{
  for (guint number = 1; number <= FS_N_TAILLARD; number++)
    {
      const FsTaillard known = fs_taillard_describe (number);
      g_autoptr (FsInstance) line = fs_taillard_generate (number);
      g_autoptr (FsInstance) edited = fs_edit_set_cell (
          line, line->n_jobs - 1, number % 2 ? FS_FIELD_B : FS_FIELD_R, "100", NULL);

      g_assert_cmpuint (fs_taillard_parse (known.name), ==, number);
      g_assert_cmpuint (line->shop->n_stages, ==, known.n_machines);
      g_assert_cmpuint (fs_taillard_identify (line), ==, number);
      g_assert_cmpuint (fs_taillard_identify (edited), ==, 0);
      g_assert_cmpint (fs_bounds_compute (line).best, <=, known.best_known);
    }
}

static void
test_names (void)
{
  g_assert_cmpuint (fs_taillard_parse ("21"), ==, 21);
  g_assert_cmpuint (fs_taillard_parse ("0"), ==, 0);
  g_assert_cmpuint (fs_taillard_parse ("ta121"), ==, 0);
  g_assert_cmpuint (fs_taillard_find (20, 20, 1), ==, 21);
  g_assert_cmpuint (fs_taillard_find (200, 5, 1), ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/taillard/first-instance", test_first_instance);
  g_test_add_func ("/taillard/each-is-known-by-its-times", test_each_is_known_by_its_times);
  g_test_add_func ("/taillard/names", test_names);
  return g_test_run ();
}
