#include "fs-experiment-charts.h"

#include <glib/gi18n-lib.h>

#include "fs-box-plot.h"
#include "fs-experiment-review.h"
#include "fs-rank-diagram.h"
#include "fs-settings-text.h"
#include "fs-staircase-plot.h"
#include "fs-standings-report.h"
#include "fs-statistics.h"
#include "fs-sweep.h"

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

static FsChart *
make_boxes (const FsExperiment *experiment, FsFilter filter)
{
  g_autoptr (GPtrArray) trials = fs_sample_take (experiment, filter);
  g_autofree double *gaps = g_new (double, trials->len);
  /* xgettext:no-c-format */
  const char *of_gaps =
      fs_experiment_design_has_lines (experiment->design) ? _ ("Gap (%)") : _ ("Thesis gap, %");
  /* As in the first table. */
  const gboolean has_best_known = fs_experiment_design_has_taillard (experiment->design);
  g_autofree char *title =
      title_axis (has_best_known ? _ ("Above best known (%)") : of_gaps, filter, trials->len);
  FsBoxPlot *plot = fs_box_plot_new (title);

  for (guint method = 0; method < experiment->design->methods->len; method++)
    {
      g_autofree char *name = fs_settings_name (fs_experiment_get_method (experiment, method));

      for (guint i = 0; i < trials->len; i++)
        gaps[i] = (has_best_known ? fs_trial_get_distance
                                  : fs_trial_get_thesis_gap) (trials->pdata[i], method);
      if (fs_filter_shows (filter, method))
        fs_box_plot_add (plot, name, gaps, trials->len);
    }
  return fs_box_plot_as_chart (plot);
}

/* A run that failed is within no distance. */
static double
find_excess (const FsTrial *trial, guint method)
{
  const FsOutcome *outcome = &trial->outcomes[method];

  return outcome->failure == NULL
             ? fmax (LEAST_EXCESS, fs_gap (outcome->makespan, trial->best_found))
             : INFINITY;
}

/* Sorts @excesses. */
static void
add_steps (FsStaircasePlot *plot, double *excesses, guint count)
{
  fs_sort_values (excesses, count);
  if (excesses[0] > LEAST_EXCESS)
    fs_staircase_plot_add_point (plot, LEAST_EXCESS, 0);
  for (guint i = 0; i < count && isfinite (excesses[i]); i++)
    if (i + 1 == count || excesses[i + 1] > excesses[i])
      fs_staircase_plot_add_point (plot, excesses[i], 100.0 * (i + 1) / count);
}

static FsChart *
make_profile (const FsExperiment *experiment, FsFilter filter)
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
        excesses[i] = find_excess (trials->pdata[i], method);
      if (!fs_filter_shows (filter, method))
        continue;
      fs_staircase_plot_add_curve (plot, name);
      add_steps (plot, excesses, trials->len);
    }
  return &plot->chart;
}

static FsChart *
make_ranks (const FsExperiment *experiment, FsFilter filter)
{
  g_autoptr (FsStandings) standings = fs_standings_new (experiment, filter);
  g_autofree char *title =
      title_axis (_ ("Mean rank, where 1 is best"), filter, standings->n_instances);

  return fs_rank_diagram_new (standings, title);
}

static void
add_series (FsStaircasePlot *plot, const FsExperiment *experiment, FsFilter filter,
            const GArray *series, const char *id)
{
  g_autoptr (GPtrArray) trials = fs_sample_take (experiment, filter);
  g_autofree double *distances = g_new (double, trials->len);
  gboolean is_begun = FALSE;

  for (guint k = 0; k < series->len; k++)
    {
      const guint method = g_array_index (series, guint, k);
      const FsSettings *settings = fs_experiment_get_method (experiment, method);
      const FsSettings stripped = fs_sweep_strip (settings, id);
      g_autofree char *name = fs_settings_name (&stripped);

      for (guint i = 0; i < trials->len; i++)
        distances[i] = fs_trial_get_distance (trials->pdata[i], method);

      const FsStatistics summary = fs_statistics_compute (distances, trials->len);
      if (summary.count == 0 || !fs_filter_shows (filter, method))
        continue;
      if (!is_begun)
        fs_staircase_plot_add_curve (plot, name);
      is_begun = TRUE;
      fs_staircase_plot_add_estimate (plot, fs_sweep_get_value (settings, id), summary.mean,
                                      fs_confidence_margin (summary.deviation, summary.count));
    }
}

/* Values such as 10, 100 and 1,000 would crowd at one end of a linear axis. */
static gboolean
spans_decades (const GArray *methods, const char *id)
{
  double least = INFINITY;
  double greatest = 0;

  for (guint i = 0; i < methods->len; i++)
    {
      least = fmin (least, fs_sweep_get_value (&g_array_index (methods, FsSettings, i), id));
      greatest = fmax (greatest, fs_sweep_get_value (&g_array_index (methods, FsSettings, i), id));
    }
  return least > 0 && greatest >= 100 * least;
}

static FsChart *
make_sweep (const FsExperiment *experiment, FsFilter filter)
{
  const GArray *methods = experiment->design->methods;
  const FsParam *param = fs_sweep_find (methods);
  g_autoptr (GPtrArray) trials = fs_sample_take (experiment, filter);
  g_autofree char *title = title_axis (_ (param->name), filter, trials->len);
  FsStaircasePlot *plot =
      fs_staircase_plot_new (title, _ ("Mean distance (%)"), spans_decades (methods, param->id));

  plot->x.resolution = param->kind == FS_PARAM_INTEGER ? 1 : 0;
  for (guint i = 0; i < methods->len; i++)
    {
      g_autoptr (GArray) series = fs_sweep_list_series (methods, i, param->id);

      if (series->len > 1 && g_array_index (series, guint, 0) == i)
        add_series (plot, experiment, filter, series, param->id);
    }
  return &plot->chart;
}

static const struct
{
  const char *title;
  const char *note;
  FsChart *(*make) (const FsExperiment *experiment, FsFilter filter);
} charts[FS_N_EXPERIMENT_CHARTS] = {
  [FS_EXPERIMENT_RANKS] = { N_ ("Rank diagram"), NULL, make_ranks },
  [FS_EXPERIMENT_BOXES] = { N_ ("Box plots"),
                            N_ ("A box holds the middle half of the instances, and is cut at the median. Its whiskers reach the least and the greatest."),
                            make_boxes },
  [FS_EXPERIMENT_PROFILE] = { N_ ("Performance profile"),
                              N_ ("On how many of the instances a method comes within a given distance of the best makespan that any found. The higher a curve, the better."),
                              make_profile },
  [FS_EXPERIMENT_SWEEP] = { N_ ("Parameter sweep"),
                            /* xgettext:no-c-format */
                            N_ ("The mean distance from the best known makespan, with its 95 % confidence interval. Lower is better."),
                            make_sweep },
};

const char *
fs_experiment_chart_get_title (FsExperimentChart chart)
{
  return _ (charts[chart].title);
}

char *
fs_experiment_chart_explain (FsExperimentChart chart, const FsExperiment *experiment,
                             FsFilter filter)
{
  g_autoptr (FsStandings) standings =
      charts[chart].note == NULL ? fs_standings_new (experiment, filter) : NULL;
  g_autofree char *note =
      standings != NULL ? fs_standings_tell (standings) : g_strdup (_ (charts[chart].note));
  g_autofree char *caveats = fs_experiment_qualify (experiment);

  return g_strconcat (note, caveats, NULL);
}

gboolean
fs_experiment_chart_fits (FsExperimentChart chart, const FsExperimentDesign *design)
{
  return chart != FS_EXPERIMENT_SWEEP
         || (design != NULL && fs_sweep_find (design->methods) != NULL);
}

FsChart *
fs_experiment_chart_make (FsExperimentChart chart, const FsExperiment *experiment, FsFilter filter)
{
  g_return_val_if_fail (fs_experiment_chart_fits (chart, experiment->design), NULL);
  return charts[chart].make (experiment, filter);
}
