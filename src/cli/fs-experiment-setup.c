#include "fs-experiment-setup.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>

#include "fs-console.h"
#include "fs-error.h"
#include "fs-experiment-file.h"
#include "fs-experiment-folder.h"
#include "fs-experiment-review.h"
#include "fs-program.h"

static FsExperiment *
complain (const char *subject, const GError *error)
{
  fs_complain (subject, "%s", error->message);
  return NULL;
}

gboolean
fs_experiment_setup_runs (const FsExperimentOptions *options)
{
  return options->opened == NULL || options->document != NULL || options->design->methods->len > 0;
}

static gboolean
merge_part (FsExperiment *whole, const FsExperiment *part, GError **error)
{
  if (!fs_experiment_design_has_methods_of (whole->design, part->design)
      || !fs_experiment_design_has_methods_of (part->design, whole->design))
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("It is of another design: it has other methods or parameters"));
  return fs_experiment_take_over (whole, part, NULL, error);
}

static FsExperiment *
open_parts (GStrv paths)
{
  g_autoptr (FsExperiment) whole = NULL;

  for (guint i = 0; paths[i] != NULL; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (FsExperiment) part = fs_experiment_load (paths[i], &error);

      if (part == NULL || (whole != NULL && !merge_part (whole, part, &error)))
        return complain (paths[i], error);
      if (whole == NULL)
        whole = g_steal_pointer (&part);
    }
  return g_steal_pointer (&whole);
}

static FsExperiment *
prepare (const FsExperimentOptions *options)
{
  g_autoptr (GError) error = NULL;
  FsExperiment *experiment = fs_experiment_prepare (fs_experiment_design_copy (options->design),
                                                    &options->choices, &error);

  return experiment != NULL ? experiment : complain ("--folder", error);
}

static gboolean
check_approval (const FsExperiment *experiment)
{
  gboolean is_approved = TRUE;

  for (guint i = 0; i < experiment->design->methods->len; i++)
    {
      const FsMethod *method = fs_experiment_get_method (experiment, i)->method;
      const gboolean is_due = fs_experiment_count_runs (experiment, i, NULL) < experiment->n_trials;

      if (fs_program_is_approved (method)
          || !fs_experiment_lacks_runs (experiment, fs_experiment_get_method (experiment, i)))
        continue;

      g_autofree char *quoted = g_shell_quote (method->command);
      fs_complain (
          NULL,
          is_due ? _ (
              "The experiment would run a command that comes from its file. If you trust it, add --program %s")
                 : _ ("Note: To try its failed runs again, add --program %s"),
          quoted);
      is_approved = is_approved && !is_due;
    }
  return is_approved;
}

/* Naming a command that the file has already is only the user's yes, whatever its parameters there.
 */
static void
add_new_methods (FsExperimentDesign *design, const GArray *methods)
{
  g_autoptr (GArray) added = g_array_copy ((GArray *) methods);

  for (guint i = added->len; i-- > 0;)
    {
      const FsSettings *settings = &g_array_index (methods, FsSettings, i);
      const FsSettings usual = fs_settings_default (settings->method);
      gboolean is_stored = FALSE;

      for (guint k = 0; k < design->methods->len; k++)
        is_stored |= g_array_index (design->methods, FsSettings, k).method == settings->method;
      if (is_stored && settings->method->command != NULL && fs_settings_equal (settings, &usual))
        g_array_remove_index (added, i);
    }
  fs_experiment_design_add_methods (design, added);
}

/* @written is what the output's file already holds, or NULL. It loses none of its runs. */
static FsExperiment *
combine (const FsExperiment *base, const FsExperiment *written, const FsExperimentOptions *options,
         GError **error)
{
  g_autoptr (FsExperimentDesign) design = fs_experiment_design_copy (base->design);

  if (written != NULL)
    {
      g_array_set_size (design->methods, 0);
      g_array_append_vals (design->methods, written->design->methods->data,
                           written->design->methods->len);
      add_new_methods (design, base->design->methods);
      design->calibrates |= written->design->calibrates;
    }
  if (options->opened != NULL)
    add_new_methods (design, options->design->methods);
  design->calibrates |= options->design->calibrates;
  if ((written != NULL && !fs_experiment_design_check_alike (design, written->design, error))
      || !fs_experiment_design_check (design, error))
    return NULL;

  g_autoptr (FsExperiment) experiment =
      fs_experiment_extend (base, g_steal_pointer (&design), error);

  if (experiment == NULL
      || (written != NULL
          && !fs_experiment_take_over (experiment, written, fs_program_is_approved, error))
      || !fs_experiment_check_files (experiment, error))
    return NULL;
  return g_steal_pointer (&experiment);
}

FsExperiment *
fs_experiment_set_up (const FsExperimentOptions *options)
{
  g_autoptr (FsExperiment) base =
      options->opened != NULL ? open_parts (options->opened) : prepare (options);
  g_autoptr (FsExperiment) written = NULL;
  g_autoptr (GError) error = NULL;
  GStatBuf about;

  if (base == NULL || !fs_experiment_setup_runs (options))
    return g_steal_pointer (&base);
  if (options->document == NULL && options->opened != NULL)
    fs_complain (
        NULL,
        _ ("Note: The new runs are not saved. To keep them, name the experiment’s file after --output too."));
  if (options->document != NULL && g_stat (options->document, &about) == 0 && about.st_size > 0
      && (written = fs_experiment_load (options->document, &error)) == NULL)
    return complain (options->document, error);

  g_autoptr (FsExperiment) experiment = combine (base, written, options, &error);
  if (experiment == NULL)
    return complain (
        written != NULL || options->opened == NULL ? options->document : options->opened[0], error);
  fs_experiment_limit_to_part (experiment, options->part, options->n_parts);
  return check_approval (experiment) ? g_steal_pointer (&experiment) : NULL;
}

FsExperiment *
fs_experiment_drop_hidden (FsExperiment *experiment, gboolean *hidden)
{
  g_autoptr (FsExperimentDesign) design = fs_experiment_design_copy (experiment->design);
  const guint n_methods = design->methods->len;

  for (guint i = n_methods; design->methods->len > 1 && i-- > 0;)
    if (hidden[i]
        && fs_experiment_lacks_runs (experiment, fs_experiment_get_method (experiment, i)))
      {
        g_array_remove_index (design->methods, i);
        memmove (hidden + i, hidden + i + 1, (design->methods->len - i) * sizeof *hidden);
      }
  if (design->methods->len == n_methods)
    return fs_experiment_ref (experiment);

  FsExperiment *rest = fs_experiment_new_like (g_steal_pointer (&design), experiment);
  fs_experiment_take_over (rest, experiment, NULL, NULL);
  return rest;
}
