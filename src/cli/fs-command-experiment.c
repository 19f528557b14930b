/* “flowshop experiment” runs methods on many instances. */
#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-experiment-folder.h"
#include "fs-experiment-options.h"
#include "fs-interrupt.h"
#include "fs-output.h"
#include "fs-progress-line.h"
#include "fs-summary-table.h"
#include "fs-text-table.h"
#include "fs-trial-table.h"

typedef struct
{
  const FsExperiment *experiment;
  FsProgressLine line;
} Progress;

static void
on_progress (gpointer data)
{
  Progress *progress = data;
  const double seconds =
      (double) (g_get_monotonic_time () - progress->line.started) / G_USEC_PER_SEC;
  g_autofree char *text = fs_experiment_describe_progress (progress->experiment, seconds);

  fs_progress_line_show (&progress->line, text);
}

static void
run_experiment (FsExperiment *experiment, guint threads)
{
  Progress progress = { experiment, fs_progress_line_start () };
  const FsExperimentRequest request = {
    .threads = threads,
    .stop = fs_interrupt_catch (),
    .on_progress = progress.line.is_on ? on_progress : NULL,
    .progress_data = &progress,
  };

  fs_experiment_run (experiment, &request);
  fs_progress_line_erase (&progress.line);
}

static void
report_notes (const FsExperiment *experiment)
{
  g_autoptr (GPtrArray) noted = fs_experiment_list_noted (experiment);

  for (guint i = 0; i < noted->len; i++)
    {
      const FsTrial *trial = noted->pdata[i];

      fs_complain (trial->name, _ ("Note: %s"), trial->notes);
    }
}

static FsExit
report_failures (const FsExperiment *experiment)
{
  g_autoptr (GPtrArray) unreadable = fs_experiment_list (experiment, FS_TRIAL_UNREADABLE);

  for (guint i = 0; i < unreadable->len; i++)
    {
      const FsTrial *trial = unreadable->pdata[i];

      fs_complain_by_line (trial->name, trial->failure);
    }
  if (experiment->n_settled < experiment->n_trials)
    {
      g_autofree char *count = fs_experiment_describe_progress (experiment, 0);

      fs_complain (NULL, _ ("Stopped after %s"), count);
    }
  return unreadable->len > 0 ? FS_EXIT_FAILURE : FS_EXIT_SUCCESS;
}

static void
print_table (const FsResultTable *table, FsTableFormat format)
{
  g_autofree char *text =
      format != FS_N_TABLE_FORMATS ? fs_result_table_write (table, format) : NULL;

  if (text != NULL)
    fs_print ("%s", text);
  else
    fs_text_table_print_results (table);
}

/* As in the thesis, each number of machines has a table of its own. CSV can hold only one, so there
 * they have columns of their own. */
static void
print_tables (const FsExperiment *experiment, const GPtrArray *tables,
              const FsExperimentOptions *options)
{
  const gboolean is_generated = experiment->design->folder == NULL;
  const FsGrouping grouping =
      options->grouping | (is_generated && options->format == FS_TABLE_CSV ? FS_BY_MACHINES : 0);
  g_autoptr (GPtrArray) trials = fs_experiment_list (experiment, FS_TRIAL_FINISHED);
  const FsLevels *families = &experiment->design->families;
  const FsFilter whole = { .family = is_generated && families->length == 1
                                         ? (FsFamily) families->values[0]
                                         : FS_FAMILY_NONE };
  g_autoptr (GArray) parts = fs_sample_list_groups (
      trials, whole, is_generated && !(grouping & FS_BY_MACHINES) ? FS_BY_MACHINES : 0);

  for (guint i = 0; i < tables->len * parts->len; i++)
    {
      g_autoptr (FsSummaryTable) summary =
          fs_summary_table_new (experiment, tables->pdata[i / parts->len],
                                g_array_index (parts, FsFilter, i % parts->len), grouping);

      fs_print ("%s", i > 0 ? "\n" : "");
      print_table (summary->table, options->format);
    }
}

static FsExit
write_runs (const FsExperiment *experiment, const char *path)
{
  g_autoptr (FsResultTable) table = fs_experiment_to_table (experiment);
  g_autofree char *text = fs_result_table_write (table, FS_TABLE_CSV);

  return fs_output_write_text (text, path);
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (FsExperimentOptions) options = { 0 };
  g_autoptr (GError) error = NULL;
  FsExit status;

  if (!fs_experiment_options_parse (&options, self, arguments, &status))
    return status;

  g_autoptr (FsExperiment) experiment =
      fs_experiment_prepare (g_steal_pointer (&options.design), &options.choices, &error);
  if (experiment == NULL)
    {
      fs_complain ("--folder", "%s", error->message);
      return FS_EXIT_FAILURE;
    }

  g_autoptr (GPtrArray) tables =
      fs_experiment_options_list_tables (&options, experiment->design, &error);
  if (tables == NULL)
    return fs_command_refuse (self, "%s", error->message);

  run_experiment (experiment, options.threads);
  report_notes (experiment);
  status = report_failures (experiment);
  if (options.output != NULL && write_runs (experiment, options.output) != FS_EXIT_SUCCESS)
    status = FS_EXIT_FAILURE;
  if (g_strcmp0 (options.output, "-") != 0)
    print_tables (experiment, tables, &options);
  return fs_interrupt_release () ? FS_EXIT_INTERRUPTED : status;
}

const FsCommand fs_command_experiment = {
  .name = "experiment",
  .summary = N_ ("Run methods across many instances"),
  .examples = "  flowshop experiment --preset thesis --output runs.csv\n"
              "  flowshop experiment --family F3 --machines 5 --table at-bound --format latex\n"
              "  flowshop experiment --preset taillard --method neh --method greedy\n"
              "  flowshop experiment --folder shops --method ts1 --method ts1:kicks=off\n",
  .run = run,
};
