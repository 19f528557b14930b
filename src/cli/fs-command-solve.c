#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-error.h"
#include "fs-input.h"
#include "fs-interrupt.h"
#include "fs-progress-line.h"
#include "fs-report.h"
#include "fs-start.h"

#define DEFAULT_METHOD "optimal"

static const FsParam time_limit_option = {
  .id = "time-limit",
  .kind = FS_PARAM_REAL,
  .min = 0.001,
  .max = 1e9,
};

static const FsParam threads_option = {
  .id = "threads",
  .kind = FS_PARAM_INTEGER,

  .min = 1,
  .max = 1024,
};

/* As they were typed. */
typedef struct
{
  char *method;
  char *seed;
  char *time_limit;
  char *threads;
  char *family;
  GStrv assignments;
  char *order;
  char *instance;
  gboolean as_json;
} Options;

typedef struct
{
  const Options *options;
  FsSettings settings;
  double time_limit;
  double threads;
} Plan;

static void
options_clear (Options *self)
{
  g_free (self->method);
  g_free (self->seed);
  g_free (self->time_limit);
  g_free (self->threads);
  g_free (self->family);
  g_strfreev (self->assignments);
  g_free (self->order);
  g_free (self->instance);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, options_clear)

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
apply_settings (FsSettings *settings, const Options *options, GError **error)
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

static gboolean
make_plan (Plan *plan, const Options *options, GError **error)
{
  const FsMethod *method =
      fs_option_parse_method (options->method != NULL ? options->method : DEFAULT_METHOD, error);

  if (method == NULL)
    return FALSE;

  *plan = (Plan){ .options = options, .settings = fs_settings_default (method) };
  return apply_settings (&plan->settings, options, error)
         && fs_option_parse (&time_limit_option, options->time_limit, &plan->time_limit, error)
         && fs_option_parse (&threads_option, options->threads, &plan->threads, error);
}

static FsExit
solve_from (const guint *order, const FsInput *input, const Plan *plan)
{
  FsProgressLine progress;
  FsRequest request = {
    .instance = input->instance,
    .settings = plan->settings,
    .current_order = order,
    .time_limit = plan->time_limit,
    .threads = (guint) plan->threads,
    .stop = fs_interrupt_catch (),
  };

  fs_progress_line_attach (&progress, &request);
  g_autoptr (FsResult) result = fs_solve (&request);
  fs_progress_line_erase (&progress);

  fs_report_print (
      &(FsReport){ input->name, result->schedule, &result->bounds, &plan->settings, result },
      plan->options->as_json);
  fs_console_flush ();
  return fs_interrupt_release () ? FS_EXIT_INTERRUPTED : FS_EXIT_SUCCESS;
}

static FsExit
solve (const FsInput *input, gconstpointer data)
{
  const Plan *plan = data;
  g_autofree guint *order = fs_input_parse_order (input, plan->options->order);

  return order != NULL ? solve_from (order, input, plan) : FS_EXIT_FAILURE;
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (Options) options = { 0 };
  const GOptionEntry entries[] = {
    FS_OPTION_VALUE ("method", 0, &options.method,
                     N_ ("One of “flowshop methods” (default: optimal)"), N_ ("ID")),
    FS_OPTION_VALUE ("seed", 0, &options.seed, N_ ("The same seed gives the same run (default: 1)"),
                     "N"),
    FS_OPTION_VALUE ("time-limit", 0, &options.time_limit,
                     N_ ("Stop after this long on each file (default for optimal: 10)"),
                     N_ ("SECONDS")),
    FS_OPTION_VALUE ("threads", 0, &options.threads,
                     N_ ("Use at most this many threads (default: every core)"), "N"),
    FS_OPTION_VALUE ("family", 0, &options.family,
                     N_ ("Take the thesis’s parameters for this family"), "F1..F5"),
    FS_OPTION_LIST ("set", &options.assignments,
                    N_ ("Change one of “flowshop methods ID”; may be repeated"),
                    N_ ("PARAMETER=VALUE")),
    FS_OPTION_VALUE ("order", 0, &options.order, N_ ("Start the search from this order"),
                     N_ ("JOBS")),
    FS_OPTION_INSTANCE (&options.instance),
    FS_OPTION_JSON (&options.as_json),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);
  g_autoptr (GError) error = NULL;
  Plan plan;

  if (paths == NULL)
    return status;
  if (!make_plan (&plan, &options, &error))
    return fs_command_refuse (self, "%s", error->message);
  return fs_input_for_each (self, paths, options.instance, solve, &plan);
}

const FsCommand fs_command_solve = {
  .name = "solve",
  .operands = N_ ("FILE…"),
  .summary = N_ ("Find the best order for the jobs, or a good one"),
  .examples = "  flowshop solve jobs.csv\n"
              "  flowshop solve jobs.csv --method annealing --seed 7 --time-limit 10\n"
              "  flowshop solve jobs.csv --method ts1 --set kicks=off --set iterations=30\n"
              "  flowshop solve *.csv --method neh --json\n",
  .min_operands = 1,
  .max_operands = G_MAXUINT,
  .run = run,
};
