/* “flowshop compare” runs several methods on the same jobs. */
#include <glib/gi18n-lib.h>

#include "fs-comparison-report.h"
#include "fs-comparison-run.h"
#include "fs-console.h"
#include "fs-error.h"
#include "fs-input.h"
#include "fs-interrupt.h"
#include "fs-output.h"
#include "fs-progress-line.h"
#include "fs-run.h"
#include "fs-settings-text.h"

#define DEFAULT_TIME_LIMIT 10

static const FsParam seeds_option = {
  .id = "seeds",
  .kind = FS_PARAM_INTEGER,
  .default_value = 1,
  .min = 1,
  .max = FS_MAX_SEEDS,
};

/* In the order of FsComparisonFigure. */
static const FsChoice figures[] = {
  { "charts", "charts" }, { "time", "time" }, { "evaluations", "evaluations" },
  { "seeds", "seeds" },   { NULL, NULL },
};

static const FsParam figure_option = { .id = "figure",
                                       .kind = FS_PARAM_CHOICE,
                                       .choices = figures };

typedef struct
{
  /* Of FsSettings. Without a choice, the file decides. */
  GArray *methods;
  /* Those come after the methods. */
  GArray *programs;
  double n_seeds;
  double time_limit;
  FsBudget budget;
  double figure;
  double size;
  const char *output;
  gboolean as_json;
} Plan;

static void
on_progress (const FsComparison *so_far G_GNUC_UNUSED, guint n_done, guint n_runs, gpointer line)
{
  g_autofree char *text = g_strdup_printf (_ ("%u of %u runs"), n_done, n_runs);

  fs_progress_line_show (line, text);
}

/* Distances from the optimum need it, whether or not it is one of the methods. */
static void
prove (FsComparison *comparison, const Plan *plan, const atomic_bool *stop)
{
  const FsRequest request = { .instance = comparison->instance,
                              .settings = fs_settings_default (fs_method_find ("optimal")),
                              .time_limit =
                                  plan->time_limit > 0 ? plan->time_limit : DEFAULT_TIME_LIMIT,
                              .stop = stop };

  for (guint i = 0; i < plan->methods->len; i++)
    if (g_array_index (plan->methods, FsSettings, i).method == request.settings.method
        && fs_settings_get_scope (&g_array_index (plan->methods, FsSettings, i))
               == FS_SCOPE_PERMUTATIONS)
      return;

  g_autoptr (FsResult) result = fs_solve (&request);
  fs_comparison_learn (comparison, result->proved, result->schedule->makespan);
}

static FsExit
report (FsComparison *comparison, const FsInput *input, const Plan *plan)
{
  if (comparison->entries->len == 0)
    return FS_EXIT_SUCCESS;
  if (plan->as_json || plan->output == NULL || !g_str_equal (plan->output, "-"))
    fs_comparison_print (comparison, input->name, plan->as_json);
  return plan->output != NULL
             ? fs_comparison_write (comparison, input->study, (FsComparisonFigure) plan->figure,
                                    (FsPictureSize) plan->size, plan->output)
             : FS_EXIT_SUCCESS;
}

static void
note_start (const FsInput *input, const Plan *plan)
{
  for (guint i = 0; i < plan->methods->len; i++)
    if (fs_input_start_misses_schedule (input, &g_array_index (plan->methods, FsSettings, i)))
      {
        fs_complain (
            input->name,
            _ ("Note: start=current starts from the order of the table, not from the study’s schedule."));
        return;
      }
}

/* Checks those that were chosen, or else takes all that fit. */
static gboolean
settle_methods (GArray *methods, const FsInput *input)
{
  for (guint i = 0; i < methods->len; i++)
    if (!fs_input_check_fit (input, &g_array_index (methods, FsSettings, i)))
      return FALSE;
  if (methods->len > 0)
    return TRUE;
  for (guint i = 0; i < fs_method_count (); i++)
    if (fs_method_fits (fs_method_at (i), input->instance->shop))
      {
        const FsSettings settings = fs_settings_default (fs_method_at (i));

        g_array_append_val (methods, settings);
      }
  return TRUE;
}

static FsExit
compare (const FsInput *input, gconstpointer data)
{
  const Plan *plan = data;

  if (!settle_methods (plan->methods, input))
    return FS_EXIT_FAILURE;
  g_array_append_vals (plan->methods, plan->programs->data, plan->programs->len);

  const GPtrArray *records = input->study->records;
  g_autoptr (FsComparison) kept = fs_comparison_new (input->instance);
  FsProgressLine progress = fs_progress_line_start ();
  const FsComparisonRequest request = {
    .start = kept,
    .methods = (const FsSettings *) plan->methods->data,
    .n_methods = plan->methods->len,
    .n_seeds = (guint) plan->n_seeds,
    .time_limit = plan->time_limit,
    .budget = plan->budget,
    .stop = fs_interrupt_catch (),
    .on_progress = on_progress,
    .progress_data = &progress,
  };

  note_start (input, plan);
  for (guint i = 0; i < records->len; i++)
    if (((const FsRecord *) records->pdata[i])->name != NULL)
      fs_study_enter_kept (input->study, records->pdata[i], kept);

  g_autoptr (FsComparison) comparison = fs_comparison_run (&request);
  prove (comparison, plan, request.stop);
  fs_progress_line_erase (&progress);

  const FsExit status = report (comparison, input, plan);
  fs_console_flush ();
  for (guint i = 0; i < comparison->failures->len; i++)
    fs_complain (input->name, "%s", (const char *) comparison->failures->pdata[i]);
  if (fs_interrupt_release ())
    return FS_EXIT_INTERRUPTED;
  return comparison->failures->len > 0 ? FS_EXIT_FAILURE : status;
}

static gboolean
read_methods (GArray *methods, GStrv specs, GError **error)
{
  for (guint i = 0; specs != NULL && specs[i] != NULL; i++)
    {
      FsSettings settings;

      if (!fs_settings_from_spec (&settings, specs[i], error))
        return FALSE;
      g_array_append_val (methods, settings);
    }
  return TRUE;
}

static gboolean
check_output (const Plan *plan, GError **error)
{
  const char *path = plan->output;

  if (plan->figure == FS_FIGURE_SEEDS && plan->n_seeds < 2)
    return fs_fail (error, FS_ERROR_INVALID, _ ("--figure seeds needs --seeds, of 2 or more"));
  if (path == NULL || g_str_equal (path, "-") || fs_output_is_study (path)
      || fs_output_is_picture (path) || fs_table_format_from_path (path) < FS_N_TABLE_FORMATS)
    return TRUE;
  return fs_fail (error, FS_ERROR_INVALID, _ ("--output: “%s” does not end in one of %s"), path,
                  ".svg, .pdf, .png, .csv, .tex, .md, .flowshop");
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (GStrv) specs = NULL;
  g_auto (GStrv) commands = NULL;
  g_autofree char *budget = NULL;
  g_autofree char *seeds = NULL;
  g_autofree char *time_limit = NULL;
  g_autofree char *output = NULL;
  g_autofree char *figure = NULL;
  g_autofree char *size = NULL;
  g_auto (FsReadOptions) reading = { 0 };
  g_autoptr (GArray) methods = g_array_new (FALSE, FALSE, sizeof (FsSettings));
  g_autoptr (GArray) programs = g_array_new (FALSE, FALSE, sizeof (FsSettings));
  Plan plan = { .methods = methods, .programs = programs };
  const GOptionEntry entries[] = {
    FS_OPTION_LIST ("method", &specs,
                    N_ ("A method, with any parameters; may be repeated (default: all that fit)"),
                    N_ ("ID[:PARAMETER=VALUE,…]")),
    FS_OPTION_PROGRAMS (&commands),
    FS_OPTION_BUDGET (&budget),
    FS_OPTION_VALUE ("seeds", 0, &seeds, N_ ("Run each random method over this many seeds"), "N"),
    FS_OPTION_VALUE ("time-limit", 0, &time_limit,
                     N_ ("Stop each run after this long (default without a budget: 10)"),
                     N_ ("SECONDS")),
    FS_OPTION_VALUE ("output", 'o', &output,
                     N_ ("Also write the table, a picture or a study, by the file’s suffix"),
                     N_ ("OUT")),
    FS_OPTION_VALUE ("figure", 0, &figure, N_ ("What a picture shows (default: charts)"),
                     "charts|time|evaluations|seeds"),
    FS_OPTION_SIZE (&size),
    FS_READ_OPTIONS (&reading),
    FS_OPTION_JSON (&plan.as_json),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);
  g_autoptr (GError) error = NULL;

  if (paths == NULL)
    return status;
  plan.output = output;
  plan.time_limit = budget == NULL ? DEFAULT_TIME_LIMIT : 0;
  if (!read_methods (methods, specs, &error) || !fs_option_add_programs (programs, commands, &error)
      || !fs_option_parse_budget (budget, &plan.budget, &error)
      || !fs_budget_check (plan.budget, programs, &error)
      || !fs_option_parse (&seeds_option, seeds, &plan.n_seeds, &error)
      || (time_limit != NULL
          && !fs_option_parse (&fs_option_time_limit, time_limit, &plan.time_limit, &error))
      || !fs_option_parse (&figure_option, figure, &plan.figure, &error)
      || !fs_option_parse (&fs_option_size, size, &plan.size, &error)
      || !check_output (&plan, &error) || !fs_output_check_apart (output, paths[0], &error))
    return fs_command_refuse (self, "%s", error->message);
  return fs_input_for_each (self, paths, &reading, compare, &plan);
}

const FsCommand fs_command_compare = {
  .name = "compare",
  .operands = N_ ("FILE"),
  .summary = N_ ("Set several methods side by side on the same jobs"),
  .examples =
      "  flowshop compare jobs.csv\n"
      "  flowshop compare jobs.csv --method ts1 --method ts1:kicks=off --output table.tex\n"
      "  flowshop compare jobs.csv --method greedy --program \"python3 mine.py\" --budget time=1\n"
      "  flowshop compare jobs.csv --method annealing --seeds 30 --figure seeds --output seeds.pdf\n",
  .min_operands = 1,
  .max_operands = 1,
  .run = run,
};
