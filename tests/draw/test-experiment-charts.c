/* The charts of an experiment, read as a pointer reads them. Johnson's rule gives 39 on example C,
 * whose bound is 32 and whose optimum is 38, and is optimal on one job. */
#include <string.h>

#include "fs-experiment-charts.h"
#include "fs-experiment-run.h"
#include "fs-picture.h"
#include "fs-staircase-plot.h"
#include "support.h"

#define SLIDE_WIDTH 960
#define SLIDE_HEIGHT 540

static FsInstance *
load (const FsTrial *trial, GBytes *data G_GNUC_UNUSED, GPtrArray *notes G_GNUC_UNUSED,
      char **checksum G_GNUC_UNUSED, GError **error G_GNUC_UNUSED)
{
  static const gint64 one_job[][5] = { { 1, 2, 3, 4, 1 } };

  return g_str_equal (trial->path, "c") ? test_example_c () : test_instance (one_job, 1);
}

static FsExperiment *
run_experiment (void)
{
  const FsSettings methods[] = { test_settings ("johnson"), test_settings ("optimal") };
  g_autoptr (GPtrArray) paths = g_ptr_array_new ();
  FsExperimentDesign *design = fs_experiment_design_new_thesis ();

  design->folder = g_strdup (".");
  g_array_append_vals (g_array_set_size (design->methods, 0), methods, G_N_ELEMENTS (methods));
  g_ptr_array_add (paths, (gpointer) "c");
  g_ptr_array_add (paths, (gpointer) "one");

  g_autoptr (GBytes) nothing = g_bytes_new (NULL, 0);
  FsExperiment *experiment = fs_experiment_new_for_files (design, paths, load, nothing);
  fs_experiment_run (experiment, &(FsExperimentRequest){ 0 });
  return experiment;
}

static void
assert_reads (const FsChart *chart, double x, double y, const char *part)
{
  g_autofree char *text = chart->klass->read_out (chart, x, y);

  test_assert_contains (text, part);
}

static void
test_boxes (void)
{
  g_autoptr (FsExperiment) experiment = run_experiment ();
  g_autoptr (FsChart) chart =
      fs_experiment_chart_make (FS_EXPERIMENT_BOXES, experiment, (FsFilter){ 0 });

  fs_picture_free (fs_picture_new_for_chart (chart, FS_PICTURE_SLIDE));
  assert_reads (
      chart, 0, SLIDE_HEIGHT * 0.4,
      "Johnson’s rule\nValues: 2\nLeast: 0\nQuartiles: 5.46875, 10.9375, 16.40625\nGreatest: 21.875");
}

/* 39 is 2.63 % above 38. */
static void
test_profile (void)
{
  g_autoptr (FsExperiment) experiment = run_experiment ();
  g_autoptr (FsChart) chart =
      fs_experiment_chart_make (FS_EXPERIMENT_PROFILE, experiment, (FsFilter){ 0 });
  const FsStaircasePlot *plot = (const FsStaircasePlot *) chart;

  fs_picture_free (fs_picture_new_for_chart (chart, FS_PICTURE_SLIDE));
  assert_reads (chart, fs_axis_to_pixel (&plot->x, 2.6), SLIDE_HEIGHT / 2.0,
                "Johnson’s rule  50\nProved optimum  100");
  assert_reads (chart, fs_axis_to_pixel (&plot->x, 2.7), SLIDE_HEIGHT / 2.0,
                "Johnson’s rule  100\nProved optimum  100");
}

/* Neither the pointer nor the keyboard finds a value. */
static void
assert_is_empty (FsChart *chart)
{
  g_autoptr (GArray) stops = g_array_new (FALSE, FALSE, sizeof (FsRect));

  fs_picture_free (fs_picture_new_for_chart (chart, FS_PICTURE_SLIDE));
  chart->klass->list_stops (chart, stops);
  g_assert_cmpuint (stops->len, ==, 0);
  for (int y = 0; y < SLIDE_HEIGHT; y += 10)
    {
      g_autofree char *text = chart->klass->read_out (chart, SLIDE_WIDTH / 2.0, y);

      g_assert_true (text == NULL || strstr (text, "Johnson") == NULL);
    }
}

static void
test_no_instances (void)
{
  g_autoptr (FsExperiment) experiment = run_experiment ();
  g_autoptr (FsChart) boxes =
      fs_experiment_chart_make (FS_EXPERIMENT_BOXES, experiment, (FsFilter){ .n_jobs = 9 });
  g_autoptr (FsChart) profile =
      fs_experiment_chart_make (FS_EXPERIMENT_PROFILE, experiment, (FsFilter){ .n_jobs = 9 });

  assert_is_empty (boxes);
  assert_is_empty (profile);
  assert_reads (profile, SLIDE_WIDTH / 2.0, SLIDE_HEIGHT / 2.0, "0 instances · 9 jobs");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/experiment-charts/boxes", test_boxes);
  g_test_add_func ("/experiment-charts/profile", test_profile);
  g_test_add_func ("/experiment-charts/no-instances", test_no_instances);
  return g_test_run ();
}
