#include "fs-experiment-review.h"

#include <glib/gi18n-lib.h>

#include "fs-settings-text.h"

static const char *
get_failure (const FsTrial *trial, guint method)
{
  return trial->has_outcome[method] ? trial->outcomes[method].failure : NULL;
}

guint
fs_experiment_count_runs (const FsExperiment *self, guint method, guint *n_failed)
{
  guint count = 0;
  guint failed = 0;

  for (const FsTrial *trial = self->trials; trial < self->trials + self->n_trials; trial++)
    {
      count += trial->has_outcome[method] ? 1 : 0;
      failed += get_failure (trial, method) != NULL;
    }
  if (n_failed != NULL)
    *n_failed = failed;
  return count;
}

GPtrArray *
fs_experiment_list_failures (const FsExperiment *self)
{
  GPtrArray *messages = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  for (guint method = 0; method < self->design->methods->len; method++)
    {
      const FsTrial *first = self->trials;
      guint count = 0;

      fs_experiment_count_runs (self, method, &count);
      if (count == 0)
        continue;
      while (get_failure (first, method) == NULL)
        first++;

      g_autofree char *name = fs_settings_name (fs_experiment_get_method (self, method));
      g_ptr_array_add (
          messages,
          g_strdup_printf (
              /* Translators: a method, a count, the name of an instance, and a sentence. */
              ngettext ("%s failed on %u instance, %s: %s",
                        "%s failed on %u instances, first on %s: %s", count),
              name, count, first->name, get_failure (first, method)));
    }
  return messages;
}

static gboolean
has_mixed_code (const FsExperiment *self, guint method)
{
  const FsOutcome *first = NULL;

  for (const FsTrial *trial = self->trials; trial < self->trials + self->n_trials; trial++)
    if (trial->has_outcome[method] && get_failure (trial, method) == NULL)
      {
        first = first != NULL ? first : &trial->outcomes[method];
        if (trial->outcomes[method].code != first->code)
          return TRUE;
      }
  return FALSE;
}

char *
fs_experiment_qualify (const FsExperiment *self)
{
  g_autofree char *budget = fs_budget_describe (self->design->budget);
  g_autoptr (GPtrArray) failures = fs_experiment_list_failures (self);
  GString *text = g_string_new (NULL);

  if (budget != NULL)
    g_string_append_printf (text, " %s", budget);
  if (failures->len > 0)
    g_string_append_printf (text, " %s", _ ("Runs that failed are left out."));
  for (guint method = 0; method < self->design->methods->len; method++)
    if (has_mixed_code (self, method))
      {
        g_string_append_c (text, ' ');
        g_string_append_printf (
            text,
            _ ("Warning: a file of “%s” changed between its runs, so its figures mix two versions."),
            fs_experiment_get_method (self, method)->method->name);
      }
  return g_string_free (text, FALSE);
}

double
fs_experiment_sum_seconds (const FsExperiment *self)
{
  double sum = 0;

  for (const FsTrial *trial = self->trials; trial < self->trials + self->n_trials; trial++)
    for (guint method = 0; method < trial->n_methods; method++)
      sum += trial->has_outcome[method] ? trial->outcomes[method].seconds : 0;
  return sum;
}

gboolean
fs_experiment_lacks_runs (const FsExperiment *self, const FsSettings *settings)
{
  const guint method = fs_experiment_design_find_method (self->design, settings);

  for (const FsTrial *trial = self->trials; trial < self->trials + self->n_trials; trial++)
    if (method == FS_NO_METHOD
        || (trial->state != FS_TRIAL_UNREADABLE
            && (!trial->has_outcome[method] || get_failure (trial, method) != NULL)))
      return TRUE;
  return FALSE;
}

static gboolean
lacks_calibration (const FsExperiment *self)
{
  for (const FsTrial *trial = self->trials; trial < self->trials + self->n_trials; trial++)
    if (trial->state != FS_TRIAL_UNREADABLE && !trial->is_calibrated)
      return TRUE;
  return FALSE;
}

FsExperimentDesign *
fs_experiment_plan_rest (const FsExperiment *self, const FsExperimentDesign *wanted)
{
  g_autoptr (FsExperimentDesign) design = fs_experiment_design_copy (wanted);

  if (g_strcmp0 (wanted->folder, self->design->folder) != 0)
    return NULL;
  design->seed = wanted->folder != NULL ? self->design->seed : wanted->seed;
  design->folder_fit = self->design->folder_fit;
  design->folder_has_taillard = self->design->folder_has_taillard;
  fs_experiment_design_drop_misfits (design);

  gboolean has_work =
      !fs_experiment_design_has_methods_of (design, self->design)
      || (fs_experiment_design_needs_calibration (design) && lacks_calibration (self));
  gboolean keeps_runs = FALSE;

  for (guint i = 0; i < design->methods->len; i++)
    {
      const FsSettings *settings = &g_array_index (design->methods, FsSettings, i);
      const guint method = fs_experiment_design_find_method (self->design, settings);

      has_work |= fs_experiment_lacks_runs (self, settings);
      keeps_runs |= method != FS_NO_METHOD;
    }
  return has_work && keeps_runs && fs_experiment_design_check_alike (design, self->design, NULL)
             ? g_steal_pointer (&design)
             : NULL;
}
