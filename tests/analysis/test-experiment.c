/* The engine of experiments: what it runs, on how many threads, and what a stop keeps. */
#include "fs-experiment-run.h"
#include "fs-family.h"
#include "fs-trial-sample.h"
#include "support.h"

static FsExperiment *
new_small_study (void)
{
  FsExperimentDesign *design = fs_experiment_design_new_thesis ();

  design->families = (FsLevels){ { FS_FAMILY_F3, FS_FAMILY_F5 }, 2 };
  design->sizes = (FsLevels){ { 1, 9 }, 2 };
  design->machines = (FsLevels){ { 2, 3 }, 2 };
  design->count = 3;
  design->seed = 7;
  return fs_experiment_new (design);
}

static void
test_preset (void)
{
  g_autoptr (FsExperiment) experiment = fs_experiment_new (fs_experiment_design_new_thesis ());

  g_assert_cmpuint (experiment->n_trials, ==, 800);
  g_assert_cmpuint (experiment->design->methods->len, ==, 18);
  g_assert_cmpstr (experiment->trials[0].name, ==, "F1-n20-m5-s1");
  g_assert_cmpstr (experiment->trials[101].name, ==, "F1-n50-m10-s2");
  g_assert_cmpstr (experiment->trials[799].name, ==, "F5-n150-m10-s20");
}

static void
test_levels (void)
{
  static const char *const refused[] = {
    "", " , ", "0", "101", "2.5", "-3", "ten", "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17"
  };
  FsLevels levels;

  g_assert_true (fs_levels_parse (&levels, " 50,20; 100 20", 100, NULL));
  g_autofree char *text = fs_levels_to_text (&levels);
  g_assert_cmpstr (text, ==, "20, 50, 100");
  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_false (fs_levels_parse (&levels, refused[i], 100, NULL));
}

/* Each run is what the method gives by itself, on the instance that the name promises. */
static void
assert_as_alone (const FsExperiment *experiment, const FsTrial *trial)
{
  g_autoptr (FsInstance) instance =
      fs_family_generate (trial->family, trial->n_jobs, trial->n_machines, trial->seed);
  const FsCalibration calibration = fs_calibration_take (instance, trial->seed, NULL);
  const guint n_methods = experiment->design->methods->len;

  for (guint i = 0; i < n_methods; i++)
    {
      g_autoptr (FsResult) result =
          fs_solve (&(FsRequest){ .instance = instance,
                                  .settings = *fs_experiment_get_method (experiment, i),
                                  .threads = 1 });

      g_assert_cmpint (trial->outcomes[i].makespan, ==, result->schedule->makespan);
      g_assert_cmpuint (trial->outcomes[i].evaluations, ==, result->evaluations);
      g_assert_cmpint (trial->outcomes[i].makespan, >=, trial->optimum);
    }
  g_assert_cmpint (trial->optimum, ==, trial->outcomes[n_methods - 1].makespan);
  g_assert_cmpmem (trial->calibration.first_best, sizeof calibration.first_best,
                   calibration.first_best, sizeof calibration.first_best);
  g_assert_cmpfloat (trial->calibration.total_worsening, ==, calibration.total_worsening);
}

static void
test_threads_change_nothing (void)
{
  static const guint counts[] = { 1, 2, 50 };

  for (gsize i = 0; i < G_N_ELEMENTS (counts); i++)
    {
      g_autoptr (FsExperiment) experiment = new_small_study ();

      fs_experiment_run (experiment, &(FsExperimentRequest){ .threads = counts[i] });
      g_assert_cmpuint (experiment->n_settled, ==, 24);
      for (guint trial = 0; trial < experiment->n_trials; trial++)
        assert_as_alone (experiment, &experiment->trials[trial]);
    }
}

typedef struct
{
  const FsExperiment *experiment;
  atomic_bool stop;
} Stopper;

static void
stop_after_eight (gpointer data)
{
  Stopper *stopper = data;

  stopper->stop = stopper->experiment->n_settled >= 8;
}

static void
test_stop_keeps_every_cell_even (void)
{
  g_autoptr (FsExperiment) experiment = new_small_study ();
  Stopper stopper = { .experiment = experiment };

  fs_experiment_run (experiment, &(FsExperimentRequest){ .threads = 1,
                                                         .stop = &stopper.stop,
                                                         .on_progress = stop_after_eight,
                                                         .progress_data = &stopper });

  g_autoptr (GPtrArray) kept = fs_sample_take (experiment, (FsFilter){ 0 });
  g_autoptr (GArray) cells = fs_sample_list_groups (kept, (FsFilter){ 0 }, FS_BY_ALL);
  g_autofree char *progress = fs_experiment_describe_progress (experiment, 5);

  g_assert_cmpuint (kept->len, ==, 8);
  g_assert_cmpuint (cells->len, ==, 8);
  g_assert_cmpstr (progress, ==, "8 of 24 instances, about 10 s left");
  for (guint i = 0; i < kept->len; i++)
    assert_as_alone (experiment, kept->pdata[i]);
}

/* The first best is at the least number of iterations that gives the makespan of all 200. */
static void
test_first_best (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F3, 15, 3, 1);
  const FsCalibration calibration = fs_calibration_take (instance, 4, NULL);

  for (guint search = 0; search < FS_N_CALIBRATED_SEARCHES; search++)
    {
      const guint lengths[] = { calibration.first_best[search] - 1, calibration.first_best[search],
                                200 };
      FsTime makespans[G_N_ELEMENTS (lengths)];

      for (gsize i = 0; i < G_N_ELEMENTS (lengths); i++)
        {
          g_autofree char *settings =
              g_strdup_printf ("%s start=random kicks=off seed=4 iterations=%u",
                               fs_calibration_get_search (search)->id, lengths[i]);
          g_autoptr (FsResult) result = test_solve (instance, settings, NULL);

          makespans[i] = result->schedule->makespan;
        }
      g_assert_cmpint (makespans[0], >, makespans[1]);
      g_assert_cmpint (makespans[1], ==, makespans[2]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/experiment/preset", test_preset);
  g_test_add_func ("/experiment/levels", test_levels);
  g_test_add_func ("/experiment/threads-change-nothing", test_threads_change_nothing);
  g_test_add_func ("/experiment/stop-keeps-every-cell-even", test_stop_keeps_every_cell_even);
  g_test_add_func ("/experiment/first-best", test_first_best);
  return g_test_run ();
}
