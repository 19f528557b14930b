/* “flowshop export” writes a schedule or a search as a picture or a table. */
#include <glib/gi18n-lib.h>

#include "fs-chart-export.h"
#include "fs-console.h"
#include "fs-error.h"
#include "fs-interrupt.h"
#include "fs-output.h"
#include "fs-run-options.h"
#include "fs-schedule-report.h"
#include "fs-schedule-table.h"
#include "fs-trace-csv.h"

typedef struct
{
  FsRunPlan run;
  const char *output;
  gboolean is_of_search;
  gboolean is_as_saved;
  gboolean is_by_job;
  gboolean is_report;
  /* An FsPictureSize. */
  double size;
} Plan;

static FsExit
write_report (FsSchedule *schedule, FsVerdict verdict, const char *input, const char *output)
{
  g_autofree char *title = g_path_get_basename (input);
  const FsReportSubject subject = { schedule, title, verdict.bound, verdict.is_optimal };
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = fs_schedule_report_write (&subject, &error);

  return fs_output_write_bytes (bytes, error, output);
}

static FsExit
write_schedule (FsSchedule *schedule, FsProof proof, const FsInput *input, const Plan *plan)
{
  if (plan->is_report)
    return write_report (schedule, fs_proof_judge (proof, schedule), input->name, plan->output);
  if (!fs_output_is_picture (plan->output))
    {
      g_autoptr (FsResultTable) table = fs_schedule_to_table (schedule);

      return fs_output_write_table (table, plan->output);
    }

  FsGantt gantt = fs_gantt_init (schedule);
  gantt.mode = plan->is_by_job ? FS_GANTT_BY_JOB : FS_GANTT_BY_MACHINE;
  gantt.bound = fs_proof_judge (proof, schedule).bound;
  gantt.bound_is_optimum = fs_proof_judge (proof, schedule).is_optimal;

  g_autoptr (FsPicture) picture = fs_chart_export_gantt (&gantt, (FsPictureSize) plan->size);
  return fs_output_write_picture (picture, plan->output);
}

static FsExit
write_search (FsTrace *trace, const FsResult *result, const Plan *plan)
{
  const FsMethod *method = plan->run.settings.method;
  const guint length = fs_trace_get_length (trace);

  if (fs_trace_is_full (trace))
    fs_complain (NULL, _ ("Note: The search was too long to record whole."));
  if (!fs_output_is_picture (plan->output))
    {
      g_autofree char *csv = fs_trace_to_csv (&(FsTracePart){ trace, method, length });

      return fs_output_write_text (csv, plan->output);
    }

  const FsPlotFrame frame = { .length = length,
                              .playhead = length - 1,
                              .last_iteration = result->iterations,
                              .bound = result->bounds.best };
  g_autoptr (FsPicture) picture =
      fs_chart_export_plots (trace, method, (FsPlotFrame[FS_MAX_PLOTS]){ frame, frame, frame },
                             (FsPictureSize) plan->size);
  return fs_output_write_picture (picture, plan->output);
}

static FsExit
export_file (const FsInput *input, gconstpointer data)
{
  const Plan *plan = data;

  if (plan->is_as_saved)
    return write_schedule (input->study->schedule,
                           fs_bounds_get_proof (fs_bounds_compute (input->instance)), input, plan);

  g_autoptr (FsTrace) trace =
      plan->is_of_search ? fs_trace_new (input->instance, FS_TRACE_DEFAULT_BUDGET) : NULL;
  g_autoptr (FsResult) result = fs_run_plan_solve (&plan->run, input, trace);

  if (result == NULL)
    return fs_interrupt_has_come () ? FS_EXIT_INTERRUPTED : FS_EXIT_FAILURE;

  const FsExit status = trace != NULL
                            ? write_search (trace, result, plan)
                            : write_schedule (result->schedule, result->proved, input, plan);
  return fs_interrupt_release () ? FS_EXIT_INTERRUPTED : status;
}

static gboolean
check_plan (const Plan *plan, const FsRunOptions *options, GError **error)
{
  if (plan->output == NULL)
    return fs_fail (error, FS_ERROR_INVALID, _ ("Name the file to write, with --output"));

  const FsTableFormat format =
      g_str_equal (plan->output, "-") ? FS_TABLE_CSV : fs_table_format_from_path (plan->output);

  if (!fs_output_is_picture (plan->output)
      && (format == FS_N_TABLE_FORMATS || (plan->is_of_search && format != FS_TABLE_CSV)))
    return fs_fail (
        error, FS_ERROR_INVALID, _ ("--output: “%s” does not end in one of %s"), plan->output,
        plan->is_of_search ? ".svg, .pdf, .png, .csv" : ".svg, .pdf, .png, .csv, .tex, .md");
  if (plan->is_report && fs_picture_format_from_path (plan->output) != FS_PICTURE_PDF)
    return fs_fail (error, FS_ERROR_INVALID, _ ("--report: “%s” does not end in .pdf"),
                    plan->output);
  if (plan->is_report && (plan->is_of_search || plan->is_by_job))
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("--report goes with neither --search nor --by-job"));
  if (plan->is_as_saved
      && (plan->is_of_search || options->method != NULL || options->program != NULL
          || options->order != NULL))
    return fs_fail (
        error, FS_ERROR_INVALID,
        _ ("--as-saved runs no method, and so goes with none of --method, --order and --search"));
  if (plan->is_of_search && plan->run.settings.method->n_plots == 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("--search: a heuristic has no curves"));
  return TRUE;
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (FsRunOptions) options = { 0 };
  g_autofree char *output = NULL;
  g_autofree char *size = NULL;
  g_auto (FsReadOptions) reading = { 0 };
  Plan plan = { 0 };
  const GOptionEntry entries[] = {
    FS_OPTION_VALUE ("output", 'o', &output,
                     N_ ("The file to write: .svg, .pdf, .png, .csv, .tex or .md"), N_ ("OUT")),
    FS_OPTION_FLAG ("report", 0, &plan.is_report,
                    N_ ("Write a PDF with the chart, and a work list for each machine")),
    FS_OPTION_SIZE (&size),
    FS_OPTION_FLAG ("search", 0, &plan.is_of_search,
                    N_ ("Write the search’s curves, or as CSV its trace")),
    FS_OPTION_FLAG ("by-job", 0, &plan.is_by_job, N_ ("Draw one row a job")),
    FS_OPTION_FLAG ("as-saved", 0, &plan.is_as_saved,
                    N_ ("Run nothing: take the file’s order, or the study’s schedule")),
    FS_RUN_OPTIONS (&options),
    FS_READ_OPTIONS (&reading),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);
  g_autoptr (GError) error = NULL;

  if (paths == NULL)
    return status;
  plan.output = output;
  if (!fs_run_plan_init (&plan.run, &options, &error)
      || !fs_option_parse (&fs_option_size, size, &plan.size, &error)
      || !check_plan (&plan, &options, &error) || !fs_output_check_apart (output, paths[0], &error))
    return fs_command_refuse (self, "%s", error->message);
  return fs_input_for_each (self, paths, &reading, export_file, &plan);
}

const FsCommand fs_command_export = {
  .name = "export",
  .operands = N_ ("FILE"),
  .summary = N_ ("Write a schedule or a search as a picture or a table"),
  .examples = "  flowshop export jobs.csv --output gantt.svg\n"
              "  flowshop export jobs.csv --report --output plan.pdf\n"
              "  flowshop export jobs.csv --method neh --output schedule.csv\n"
              "  flowshop export jobs.csv --method annealing --search --output curves.pdf\n",
  .min_operands = 1,
  .max_operands = 1,
  .run = run,
};
