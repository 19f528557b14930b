#include "fs-experiment-charts.h"

#include <glib/gi18n-lib.h>

#include "fs-box-plot.h"
#include "fs-settings-text.h"
#include "fs-staircase-plot.h"
#include "fs-statistics.h"

/* In percent. The axis is logarithmic, so anything closer counts from here. */
#define LEAST_EXCESS 0.01

/* An exported chart has to say which instances it is of. */
static char *
title_axis (const char *title, FsFilter filter, guint n_trials)
{
  g_autofree char *scope = fs_filter_spell_out (filter, FS_BY_ALL, ", ");
  g_autofree char *count =
      g_strdup_printf (ngettext ("%u instance", "%u instances", n_trials), n_trials);

  return g_strjoin (" · ", title, count, scope[0] != '\0' ? scope : NULL, NULL);
}

FsChart *
fs_experiment_chart_gaps (const FsExperiment *experiment, FsFilter filter)
{
  g_autoptr (GPtrArray) trials = fs_sample_take (experiment, filter);
  g_autofree double *gaps = g_new (double, trials->len);
  /* xgettext:no-c-format */
  g_autofree char *title = title_axis (
      fs_experiment_design_has_lines (experiment->design) ? _ ("Gap (%)") : _ ("Thesis gap, %"),
      filter, trials->len);
  FsBoxPlot *plot = fs_box_plot_new (title);

  for (guint method = 0; method < experiment->design->methods->len; method++)
    {
      g_autofree char *name = fs_settings_name (fs_experiment_get_method (experiment, method));

      for (guint i = 0; i < trials->len; i++)
        gaps[i] = fs_trial_get_thesis_gap (trials->pdata[i], method);
      fs_box_plot_add (plot, name, gaps, trials->len);
    }
  return fs_box_plot_as_chart (plot);
}

static double
find_excess (const FsTrial *trial, guint method, guint n_methods)
{
  FsTime best = FS_TIME_INFINITE;

  for (guint other = 0; other < n_methods; other++)
    best = fs_time_min (best, trial->outcomes[other].makespan);
  return fmax (LEAST_EXCESS, fs_gap (trial->outcomes[method].makespan, best));
}

/* Sorts @excesses. */
static void
add_steps (FsStaircasePlot *plot, double *excesses, guint count)
{
  fs_sort_values (excesses, count);
  if (excesses[0] > LEAST_EXCESS)
    fs_staircase_plot_add_point (plot, LEAST_EXCESS, 0);
  for (guint i = 0; i < count; i++)
    if (i + 1 == count || excesses[i + 1] > excesses[i])
      fs_staircase_plot_add_point (plot, excesses[i], 100.0 * (i + 1) / count);
}

FsChart *
fs_experiment_chart_profile (const FsExperiment *experiment, FsFilter filter)
{
  const guint n_methods = experiment->design->methods->len;
  g_autoptr (GPtrArray) trials = fs_sample_take (experiment, filter);
  g_autofree double *excesses = g_new (double, trials->len);
  /* xgettext:no-c-format */
  g_autofree char *title = title_axis (_ ("Above the best found, %"), filter, trials->len);
  /* xgettext:no-c-format */
  FsStaircasePlot *plot = fs_staircase_plot_new (title, _ ("Instances, %"), TRUE);

  for (guint method = 0; method < n_methods && trials->len > 0; method++)
    {
      g_autofree char *name = fs_settings_name (fs_experiment_get_method (experiment, method));

      for (guint i = 0; i < trials->len; i++)
        excesses[i] = find_excess (trials->pdata[i], method, n_methods);
      fs_staircase_plot_add_curve (plot, name);
      add_steps (plot, excesses, trials->len);
    }
  return &plot->chart;
}
