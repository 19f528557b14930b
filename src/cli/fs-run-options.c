#include "fs-run-options.h"

#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-error.h"
#include "fs-interrupt.h"
#include "fs-progress-line.h"
#include "fs-start.h"

#define DEFAULT_METHOD "optimal"

void
fs_run_options_clear (FsRunOptions *self)
{
  g_free (self->method);
  g_free (self->program);
  g_free (self->seed);
  g_free (self->time_limit);
  g_free (self->threads);
  g_free (self->family);
  g_strfreev (self->assignments);
  g_free (self->order);
}

/* Any method takes these options, so that a script can loop over methods. */
static gboolean
apply_option (FsSettings *settings, const FsParam *param, const char *text, GError **error)
{
  double value;

  if (!fs_option_parse (param, text, &value, error))
    return FALSE;
  fs_settings_set (settings, param, value);
  return TRUE;
}

static gboolean
apply_assignment (FsSettings *settings, const char *assignment, GError **error)
{
  g_auto (GStrv) parts = g_strsplit (assignment, "=", 2);

  if (g_strv_length (parts) != 2)
    return fs_fail (error, FS_ERROR_INVALID, _ ("--set: “%s” is not of the form PARAMETER=VALUE"),
                    assignment);
  if (fs_method_find_param (settings->method, parts[0]) == NULL)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("--set: there is no parameter “%s”: “flowshop methods %s” lists them"),
                    parts[0], settings->method->id);
  return fs_settings_parse (settings, parts[0], parts[1], error);
}

static gboolean
apply_settings (FsSettings *settings, const FsRunOptions *options, GError **error)
{
  if (!apply_option (settings, &fs_param_seed, options->seed, error)
      || !apply_option (settings, &fs_param_family, options->family, error))
    return FALSE;

  if (options->order != NULL)
    fs_settings_set (settings, &fs_param_start, FS_START_CURRENT);
  for (guint i = 0; options->assignments != NULL && options->assignments[i] != NULL; i++)
    if (!apply_assignment (settings, options->assignments[i], error))
      return FALSE;

  if (options->order != NULL && fs_settings_get (settings, &fs_param_start) != FS_START_CURRENT)
    return fs_fail (
        error, FS_ERROR_INVALID,
        _ ("--order is the start of a search: it goes with neither a heuristic nor another start"));
  return TRUE;
}

gboolean
fs_run_plan_init (FsRunPlan *plan, const FsRunOptions *options, GError **error)
{
  if (options->method != NULL && options->program != NULL)
    return fs_fail (error, FS_ERROR_INVALID, _ ("--program takes the place of --method"));

  const FsMethod *method =
      options->program != NULL
          ? fs_option_parse_program (options->program, error)
          : fs_option_parse_method (options->method != NULL ? options->method : DEFAULT_METHOD,
                                    error);

  if (method == NULL)
    return FALSE;

  *plan = (FsRunPlan){ .order = options->order, .settings = fs_settings_default (method) };
  if (!apply_settings (&plan->settings, options, error)
      || !fs_option_parse (&fs_option_time_limit, options->time_limit, &plan->time_limit, error))
    return FALSE;
  /* It takes the place of the method's own, and is reported as that. */
  if (plan->time_limit > 0)
    fs_settings_set (&plan->settings, &fs_param_time_limit, plan->time_limit);
  return fs_option_parse (&fs_option_threads, options->threads, &plan->threads, error);
}

FsResult *
fs_run_plan_solve (const FsRunPlan *plan, const FsInput *input, FsTrace *trace)
{
  g_autofree guint *order = fs_input_parse_order (input, plan->order);
  FsProgressLine progress;

  if (order == NULL || !fs_input_check_fit (input, &plan->settings))
    return NULL;
  if (plan->order == NULL && fs_input_start_misses_schedule (input, &plan->settings))
    fs_complain (
        input->name,
        _ ("Note: The search starts from the order of the table, not from the study’s schedule. --order gives another."));

  FsRequest request = {
    .instance = input->instance,
    .settings = plan->settings,
    .current_order = order,
    .time_limit = plan->time_limit,
    .threads = (guint) plan->threads,
    .stop = fs_interrupt_catch (),
    .trace = trace,
  };

  fs_progress_line_attach (&progress, &request);
  g_autoptr (FsResult) result = fs_solve (&request);
  fs_progress_line_erase (&progress);
  if (result->failure == NULL)
    return g_steal_pointer (&result);

  g_autofree char *subject = g_strconcat (input->name, ": ", plan->settings.method->command, NULL);
  fs_complain (subject, "%s", result->failure);
  fs_interrupt_release ();
  return NULL;
}
