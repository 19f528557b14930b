#include "fs-trial-table.h"

#include <glib/gi18n-lib.h>

#include "fs-family.h"
#include "fs-run.h"
#include "fs-settings-text.h"

typedef struct
{
  const char *id;
  const char *heading;
  gboolean is_numeric;
} Column;

static const Column instance_columns[] = {
  { "instance", N_ ("Instance"), FALSE }, { "jobs", N_ ("Jobs"), TRUE },
  { "machines", N_ ("Machines"), TRUE },  { "thesis_bound", N_ ("Thesis bound"), TRUE },
  { "optimum", N_ ("Optimum"), TRUE },
};

static const Column outcome_columns[] = {
  { "makespan", N_ ("Makespan"), TRUE },
  /* xgettext:no-c-format */
  { "thesis_gap", N_ ("Thesis gap, %"), TRUE },
  { "seconds", N_ ("Time"), TRUE },
};

/* The bounds of other lines are not the thesis's. */
static const char *
find_heading (const Column *column, const FsExperiment *experiment)
{
  if (!fs_experiment_design_has_lines (experiment->design)
      || !g_str_has_prefix (column->id, "thesis_"))
    return _ (column->heading);
  return g_str_equal (column->id, "thesis_gap") ? _ ("Gap (%)") : _ ("Bound");
}

static void
add_columns (FsResultTable *table, const FsExperiment *experiment, const Column *columns,
             gsize n_columns)
{
  for (gsize i = 0; i < n_columns; i++)
    fs_result_table_add_column (table, columns[i].id, find_heading (&columns[i], experiment),
                                columns[i].is_numeric);
}

static void
add_best_known_columns (FsResultTable *table, const FsExperiment *experiment)
{
  if (!fs_experiment_design_has_taillard (experiment->design))
    return;
  fs_result_table_add_column (table, "best_known", _ ("Best known"), TRUE);
  fs_result_table_add_column (table, "above_best_known", _ ("Above it (%)"), TRUE);
}

static void
add_best_known (FsResultTable *table, const FsExperiment *experiment, const FsTrial *trial,
                guint method)
{
  const gboolean is_known = trial->best_known > 0;

  if (!fs_experiment_design_has_taillard (experiment->design))
    return;
  fs_result_table_add_number (table, is_known ? fs_time_to_units (trial->best_known) : NAN, 0);
  fs_result_table_add_number (table, is_known ? fs_trial_get_distance (trial, method) : NAN, 2);
}

static void
add_instance (FsResultTable *table, const FsTrial *trial)
{
  fs_result_table_add_text (table, trial->name);
  fs_result_table_add_number (table, trial->n_jobs, 0);
  fs_result_table_add_number (table, trial->n_machines, 0);
  fs_result_table_add_time (table, trial->bounds.thesis);
  if (trial->optimum != FS_NOT_PROVED)
    fs_result_table_add_time (table, trial->optimum);
  else
    fs_result_table_add_text (table, "");
}

static void
add_outcome (FsResultTable *table, const FsTrial *trial, guint method, double greatest_gap)
{
  const FsOutcome *outcome = &trial->outcomes[method];
  const double gap = fs_trial_get_thesis_gap (trial, method);

  if (outcome->failure != NULL)
    fs_result_table_add_text (table, _ ("Failed"))->id = g_strdup ("");
  else
    fs_result_table_add_time (table, outcome->makespan)->is_strong =
        outcome->makespan == trial->optimum;
  fs_result_table_add_number (table, gap, 2)->heat = greatest_gap > 0 ? gap / greatest_gap : NAN;
  fs_result_table_add_seconds (table, outcome->seconds);
}

static void
add_run (FsResultTable *table, const FsExperiment *experiment, const FsTrial *trial, guint method)
{
  g_autofree char *spec = fs_settings_to_spec (fs_experiment_get_method (experiment, method));
  const FsOutcome *outcome = &trial->outcomes[method];

  add_instance (table, trial);
  fs_result_table_add_time (table, trial->bounds.best);
  fs_result_table_add_text (table,
                            trial->family != FS_FAMILY_NONE ? fs_family_name (trial->family) : "");
  fs_result_table_add_number (table, trial->path == NULL ? (double) trial->seed : NAN, 0);
  fs_result_table_add_text (table, spec);
  fs_result_table_add_number (table, outcome->iterations, 0);
  fs_result_table_add_number (table, (double) outcome->evaluations, 0);
  fs_result_table_add_number (table, outcome->timed_out, 0);
  add_outcome (table, trial, method, 0);
  add_best_known (table, experiment, trial, method);
}

FsResultTable *
fs_experiment_to_table (const FsExperiment *experiment)
{
  static const Column run_columns[] = {
    { "lower_bound", N_ ("Bound"), TRUE },
    { "family", N_ ("Family"), FALSE },
    { "seed", N_ ("Seed"), TRUE },
    { "method", N_ ("Method"), FALSE },
    { "iterations", N_ ("Iterations"), TRUE },
    { "evaluations", N_ ("Evaluations"), TRUE },
    { "timed_out", N_ ("Out of time"), TRUE },
  };
  g_autoptr (GPtrArray) trials = fs_experiment_list (experiment, FS_TRIAL_FINISHED);
  FsResultTable *table = fs_result_table_new (_ ("Runs"), NULL);

  add_columns (table, experiment, instance_columns, G_N_ELEMENTS (instance_columns));
  add_columns (table, experiment, run_columns, G_N_ELEMENTS (run_columns));
  add_columns (table, experiment, outcome_columns, G_N_ELEMENTS (outcome_columns));
  add_best_known_columns (table, experiment);
  for (guint i = 0; i < trials->len; i++)
    for (guint method = 0; method < experiment->design->methods->len; method++)
      add_run (table, experiment, trials->pdata[i], method);
  return table;
}

FsResultTable *
fs_trials_to_table (const FsExperiment *experiment, const GPtrArray *trials, FsFilter group,
                    const FsMeasure *measure)
{
  const gboolean is_of_method = measure->method != FS_NO_METHOD;
  g_autofree char *scope = fs_filter_spell_out (group, FS_BY_ALL, ", ");
  g_autofree char *title = g_strjoin (" · ", measure->name, scope[0] != '\0' ? scope : NULL, NULL);
  FsResultTable *table =
      fs_result_table_new (title, is_of_method ? _ ("Optimal makespans are in bold.") : NULL);
  double greatest_gap = 0;

  add_columns (table, experiment, instance_columns, G_N_ELEMENTS (instance_columns));
  if (is_of_method)
    {
      add_columns (table, experiment, outcome_columns, G_N_ELEMENTS (outcome_columns));
      add_best_known_columns (table, experiment);
    }
  else
    fs_result_table_add_column (table, "value", _ ("Value"), TRUE);

  for (guint i = 0; is_of_method && i < trials->len; i++)
    greatest_gap = fmax (greatest_gap, fs_trial_get_thesis_gap (trials->pdata[i], measure->method));
  for (guint i = 0; i < trials->len; i++)
    {
      add_instance (table, trials->pdata[i]);
      if (is_of_method)
        {
          add_outcome (table, trials->pdata[i], measure->method, greatest_gap);
          add_best_known (table, experiment, trials->pdata[i], measure->method);
        }
      else
        fs_result_table_add_number (table, measure->read (trials->pdata[i], measure->index),
                                    measure->decimals);
    }
  return table;
}

/* Long texts are hard to read in a cell, so each parameter has a row. */
static void
add_settings (FsResultTable *table, const FsSettings *settings)
{
  g_autofree char *name = fs_settings_name (settings);

  if (settings->method->command != NULL)
    {
      fs_result_table_add_text (table, name)->id = fs_settings_to_spec (settings);
      fs_result_table_add_text (table, _ ("Command"))->id = g_strdup ("command");
      fs_result_table_add_text (table, settings->method->command);
    }
  for (const FsParam *const *param = settings->method->params; *param != NULL; param++)
    {
      const double value = fs_settings_get (settings, *param);
      g_autofree char *text = fs_param_format (*param, value);
      const gboolean follows_jobs = *param == &fs_param_family && value == FS_FAMILY_NONE;

      fs_result_table_add_text (table, name)->id = fs_settings_to_spec (settings);
      fs_result_table_add_text (table, _ ((*param)->name))->id = g_strdup ((*param)->id);

      FsResultCell *cell = fs_result_table_add_text (
          table, follows_jobs ? _ ("That of each instance, if F1 to F5") : text);
      cell->id = g_strdup (text);
      cell->is_strong = !fs_param_is_default (*param, value);
    }
}

FsResultTable *
fs_experiment_list_settings (const FsExperiment *experiment, FsFilter filter)
{
  g_autofree char *budget = fs_budget_describe (experiment->design->budget);
  g_autoptr (GString) note =
      g_string_new (budget != NULL ? budget : _ ("Each method ended as its parameters say."));

  if (budget != NULL)
    g_string_append_printf (note, " %s",
                            _ ("That takes the place of its iterations and of its time limit."));
  for (guint i = 0; i < experiment->versions->len; i++)
    {
      g_string_append_c (note, ' ');
      g_string_append_printf (note, _ ("Runs were made by Flowshop Studio %s."),
                              (const char *) experiment->versions->pdata[i]);
    }

  FsResultTable *table = fs_result_table_new (_ ("Settings"), note->str);

  fs_result_table_add_column (table, "method", _ ("Method"), FALSE);
  fs_result_table_add_column (table, "parameter", _ ("Parameter"), FALSE);
  fs_result_table_add_column (table, "value", _ ("Value"), FALSE);
  for (guint method = 0; method < experiment->design->methods->len; method++)
    if (fs_filter_shows (filter, method))
      add_settings (table, fs_experiment_get_method (experiment, method));
  return table;
}
