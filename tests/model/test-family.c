#include "fs-family.h"
#include "fs-two-stage.h"

/* Enough jobs to meet both ends of every short range. */
#define N_JOBS 3001
#define N_MACHINES 3

typedef struct
{
  gint64 low, high;
} Range;

static Range
range_of (const FsInstance *instance, FsField field)
{
  Range range = { G_MAXINT64, 0 };

  for (guint i = 0; i < instance->n_jobs; i++)
    {
      const FsTime time = fs_job_row_get_time (&instance->rows[i], field);

      g_assert_cmpint (time % FS_TIME_UNIT, ==, 0);
      range.low = MIN (range.low, time / FS_TIME_UNIT);
      range.high = MAX (range.high, time / FS_TIME_UNIT);
    }
  return range;
}

static void
test_thesis_ranges (void)
{
  static const Range others[] = { { 1, 20 }, { 1, 100 }, { 1, 100 }, { 1, 20 }, { 1, 20 } };
  static const Range b[] = { { 1, 20 }, { 1, 100 }, { 1, 300 }, { 20, 40 }, { 11, 30 } };

  for (guint i = 0; i < G_N_ELEMENTS (b); i++)
    {
      g_autoptr (FsInstance) instance =
          fs_family_generate (FS_FAMILY_F1 + i, N_JOBS, N_MACHINES, 1);

      for (FsField field = FS_FIELD_R; field <= FS_FIELD_Q;
           field = fs_field_next (field, FS_MIN_STAGES))
        {
          const Range expected = field == FS_FIELD_B ? b[i] : others[i];
          const Range range = range_of (instance, field);

          g_assert_cmpint (range.low, ==, expected.low);
          g_assert_cmpint (range.high, ==, expected.high);
        }
    }
}

static void
test_b_follows_a (void)
{
  g_autoptr (FsInstance) f5 = fs_family_generate (FS_FAMILY_F5, N_JOBS, N_MACHINES, 1);
  g_autoptr (FsInstance) f8 = fs_family_generate (FS_FAMILY_F8, N_JOBS, N_MACHINES, 1);

  for (guint i = 0; i < N_JOBS; i++)
    {
      g_assert_cmpint (f5->jobs[i].b - f5->jobs[i].a, ==, 10 * FS_TIME_UNIT);
      g_assert_cmpint (f8->jobs[i].b - N_MACHINES * f8->jobs[i].a, >=, 0);
      g_assert_cmpint (f8->jobs[i].b - N_MACHINES * f8->jobs[i].a, <=, 10 * FS_TIME_UNIT);
    }
}

static void
test_level_loads (void)
{
  for (FsFamily family = FS_FAMILY_F6; family <= FS_FAMILY_F7; family++)
    {
      g_autoptr (FsInstance) instance = fs_family_generate (family, 30, N_MACHINES, 1);
      FsTime loads[N_MACHINES] = { 0 };
      FsTime common_load = 0;

      for (guint i = 0; i < instance->n_jobs; i++)
        {
          common_load += instance->jobs[i].a;
          loads[instance->jobs[i].type] += instance->jobs[i].b;
        }
      /* Each of a machine's ten times is rounded to a whole unit. */
      for (guint type = 0; type < N_MACHINES; type++)
        g_assert_cmpint (ABS (loads[type] - common_load), <=, 5 * FS_TIME_UNIT);
    }
}

static void
test_spread (void)
{
  for (FsFamily family = FS_FAMILY_F6; family <= FS_FAMILY_F8; family++)
    {
      g_autoptr (FsInstance) instance = fs_family_generate (family, 200, N_MACHINES, 1);
      const gint64 horizon = family == FS_FAMILY_F6 ? 100 : 25 * 200;

      for (FsField field = FS_FIELD_R; field <= FS_FIELD_Q; field += FS_FIELD_Q - FS_FIELD_R)
        {
          g_assert_cmpint (range_of (instance, field).high, <=, horizon);
          g_assert_cmpint (range_of (instance, field).high, >, horizon * 9 / 10);
        }
    }
}

static void
test_even_types (void)
{
  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F8; family++)
    {
      g_autoptr (FsInstance) instance = fs_family_generate (family, 20, N_MACHINES, 1);
      g_autoptr (FsInstance) sparse = fs_family_generate (family, 2, FS_MAX_TYPES, 1);
      guint counts[N_MACHINES] = { 0 };

      for (guint i = 0; i < instance->n_jobs; i++)
        counts[instance->jobs[i].type]++;
      g_assert_cmpmem (counts, sizeof counts, ((guint[]){ 7, 7, 6 }), sizeof counts);
      g_assert_cmpint (instance->family, ==, family);
      g_assert_cmpuint (sparse->n_types, ==, 2);
    }
}

static gboolean
have_same_jobs (const FsInstance *x, const FsInstance *y)
{
  for (guint i = 0; i < x->n_jobs; i++)
    if (x->jobs[i].r != y->jobs[i].r || x->jobs[i].a != y->jobs[i].a || x->jobs[i].b != y->jobs[i].b
        || x->jobs[i].q != y->jobs[i].q || x->jobs[i].type != y->jobs[i].type)
      return FALSE;
  return TRUE;
}

static void
test_seed (void)
{
  g_autoptr (FsInstance) first = fs_family_generate (FS_FAMILY_F3, 20, 5, 7);
  g_autoptr (FsInstance) again = fs_family_generate (FS_FAMILY_F3, 20, 5, 7);
  g_autoptr (FsInstance) other = fs_family_generate (FS_FAMILY_F3, 20, 5, 8);

  g_assert_true (have_same_jobs (first, again));
  g_assert_false (have_same_jobs (first, other));
}

static void
test_names (void)
{
  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F8; family++)
    g_assert_cmpint (fs_family_from_name (fs_family_name (family)), ==, family);
  g_assert_cmpint (fs_family_from_name ("f3"), ==, FS_FAMILY_F3);
  g_assert_cmpint (fs_family_from_name ("F9"), ==, FS_FAMILY_NONE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/family/thesis-ranges", test_thesis_ranges);
  g_test_add_func ("/family/b-follows-a", test_b_follows_a);
  g_test_add_func ("/family/level-loads", test_level_loads);
  g_test_add_func ("/family/spread", test_spread);
  g_test_add_func ("/family/even-types", test_even_types);
  g_test_add_func ("/family/seed", test_seed);
  g_test_add_func ("/family/names", test_names);
  return g_test_run ();
}
