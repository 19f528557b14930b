#include "fs-trial-sheet.h"

#include <glib/gi18n-lib.h>

#include "fs-family.h"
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

static void
add_columns (FsSheet *sheet, const Column *columns, gsize n_columns)
{
  for (gsize i = 0; i < n_columns; i++)
    fs_sheet_add_column (sheet, columns[i].id, _ (columns[i].heading), columns[i].is_numeric);
}

static void
add_instance (FsSheet *sheet, const FsTrial *trial)
{
  fs_sheet_add_text (sheet, trial->name);
  fs_sheet_add_number (sheet, trial->n_jobs, 0);
  fs_sheet_add_number (sheet, trial->n_machines, 0);
  fs_sheet_add_time (sheet, trial->bounds.thesis);
  if (trial->optimum != FS_NOT_PROVED)
    fs_sheet_add_time (sheet, trial->optimum);
  else
    fs_sheet_add_text (sheet, "");
}

static void
add_outcome (FsSheet *sheet, const FsTrial *trial, guint method, double greatest_gap)
{
  const FsOutcome *outcome = &trial->outcomes[method];
  const double gap = fs_trial_get_thesis_gap (trial, method);

  fs_sheet_add_time (sheet, outcome->makespan)->is_strong = outcome->makespan == trial->optimum;
  fs_sheet_add_number (sheet, gap, 2)->heat = greatest_gap > 0 ? gap / greatest_gap : NAN;
  fs_sheet_add_seconds (sheet, outcome->seconds);
}

static void
add_run (FsSheet *sheet, const FsExperiment *experiment, const FsTrial *trial, guint method)
{
  g_autofree char *spec = fs_settings_to_spec (fs_experiment_get_method (experiment, method));
  const FsOutcome *outcome = &trial->outcomes[method];

  add_instance (sheet, trial);
  fs_sheet_add_time (sheet, trial->bounds.best);
  fs_sheet_add_text (sheet, trial->family != FS_FAMILY_NONE ? fs_family_name (trial->family) : "");
  fs_sheet_add_number (sheet, trial->path == NULL ? (double) trial->seed : NAN, 0);
  fs_sheet_add_text (sheet, spec);
  fs_sheet_add_number (sheet, outcome->iterations, 0);
  fs_sheet_add_number (sheet, (double) outcome->evaluations, 0);
  fs_sheet_add_number (sheet, outcome->timed_out, 0);
  add_outcome (sheet, trial, method, 0);
}

FsSheet *
fs_experiment_to_sheet (const FsExperiment *experiment)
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
  FsSheet *sheet = fs_sheet_new (_ ("Runs"), NULL);

  add_columns (sheet, instance_columns, G_N_ELEMENTS (instance_columns));
  add_columns (sheet, run_columns, G_N_ELEMENTS (run_columns));
  add_columns (sheet, outcome_columns, G_N_ELEMENTS (outcome_columns));
  for (guint i = 0; i < trials->len; i++)
    for (guint method = 0; method < experiment->design->methods->len; method++)
      add_run (sheet, experiment, trials->pdata[i], method);
  return sheet;
}

FsSheet *
fs_trials_to_sheet (const GPtrArray *trials, FsFilter group, const FsMeasure *measure)
{
  const gboolean is_of_method = measure->method != FS_NO_METHOD;
  g_autofree char *scope = fs_filter_describe (group, FS_BY_ALL);
  g_autofree char *title = g_strjoin (" · ", measure->name, scope[0] != '\0' ? scope : NULL, NULL);
  FsSheet *sheet = fs_sheet_new (title, is_of_method ? _ ("Optimal makespans are in bold.") : NULL);
  double greatest_gap = 0;

  add_columns (sheet, instance_columns, G_N_ELEMENTS (instance_columns));
  if (is_of_method)
    add_columns (sheet, outcome_columns, G_N_ELEMENTS (outcome_columns));
  else
    fs_sheet_add_column (sheet, "value", _ ("Value"), TRUE);

  for (guint i = 0; is_of_method && i < trials->len; i++)
    greatest_gap = fmax (greatest_gap, fs_trial_get_thesis_gap (trials->pdata[i], measure->method));
  for (guint i = 0; i < trials->len; i++)
    {
      add_instance (sheet, trials->pdata[i]);
      if (is_of_method)
        add_outcome (sheet, trials->pdata[i], measure->method, greatest_gap);
      else
        fs_sheet_add_number (sheet, measure->read (trials->pdata[i], measure->index),
                             measure->decimals);
    }
  return sheet;
}
