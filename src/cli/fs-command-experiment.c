/* “flowshop experiment” runs methods on many instances. */
#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-experiment-review.h"
#include "fs-experiment-setup.h"
#include "fs-interrupt.h"
#include "fs-journal.h"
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

static gboolean
run_experiment (FsExperiment *experiment, FsJournal *journal, guint threads, GError **error)
{
  Progress progress = { experiment, fs_progress_line_start () };
  const FsExperimentRequest request = {
    .threads = threads,
    .stop = fs_interrupt_catch (),
    .on_progress = progress.line.is_on ? on_progress : NULL,
    .progress_data = &progress,
  };
  const gboolean is_written = fs_journal_run (journal, experiment, request, error);

  fs_progress_line_erase (&progress.line);
  return is_written;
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
report_failures (const FsExperiment *experiment, const FsExperimentOptions *options)
{
  g_autoptr (GPtrArray) failures = fs_experiment_list_failures (experiment);
  g_autoptr (GPtrArray) unreadable = fs_experiment_list (experiment, FS_TRIAL_UNREADABLE);

  for (guint i = 0; i < unreadable->len; i++)
    {
      const FsTrial *trial = unreadable->pdata[i];

      fs_complain_by_line (trial->name, trial->failure);
    }
  for (guint i = 0; i < failures->len; i++)
    fs_complain (NULL, "%s", (const char *) failures->pdata[i]);
  if (experiment->versions->len > 1)
    fs_complain (
        NULL,
        _ ("Note: The runs were made by several versions of the program, which --table settings lists."));
  if (fs_experiment_has_turns_left (experiment))
    {
      g_autofree char *count = fs_experiment_describe_progress (experiment, 0);

      fs_complain (
          NULL,
          fs_experiment_setup_runs (options)
              ? _ ("Stopped after %s")
              : _ (
                  "Note: The experiment is unfinished, with %s. To run the rest, name its file after --output too."),
          count);
    }
  return unreadable->len + failures->len > 0 ? FS_EXIT_FAILURE : FS_EXIT_SUCCESS;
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
 * they have columns of their own. A table without such columns is of all the instances, unless it
 * is asked for by group. */
static GArray *
list_parts (const FsExperiment *experiment, const FsSummaryKind *kind, FsFilter whole,
            const FsExperimentOptions *options, FsGrouping *grouping)
{
  const gboolean is_generated = experiment->design->folder == NULL;
  const gboolean is_csv = options->format == FS_TABLE_CSV;
  const FsGrouping usual =
      is_generated && experiment->design->families.length > 1 ? FS_BY_FAMILY : FS_BY_JOBS;
  g_autoptr (GPtrArray) trials = fs_experiment_list (experiment, FS_TRIAL_FINISHED);

  *grouping = (options->grouping != 0 ? options->grouping : usual)
              | (is_generated && is_csv ? FS_BY_MACHINES : 0);
  if (kind->make_table != NULL)
    return fs_sample_list_groups (trials, whole, is_csv ? 0 : options->grouping);
  return fs_sample_list_groups (trials, whole,
                                is_generated && !(*grouping & FS_BY_MACHINES) ? FS_BY_MACHINES : 0);
}

static void
print_tables (const FsExperiment *experiment, const GPtrArray *tables, FsFilter whole,
              const FsExperimentOptions *options)
{
  for (guint i = 0; i < tables->len; i++)
    {
      FsGrouping grouping;
      g_autoptr (GArray) parts =
          list_parts (experiment, tables->pdata[i], whole, options, &grouping);

      for (guint part = 0; part < parts->len; part++)
        {
          g_autoptr (FsSummaryTable) summary = fs_summary_table_new (
              experiment, tables->pdata[i], g_array_index (parts, FsFilter, part), grouping);

          fs_print ("%s", i + part > 0 ? "\n" : "");
          print_table (summary->table, options->format);
        }
    }
}

static FsExit
write_output (const FsExperiment *experiment, FsFilter whole, const FsExperimentOptions *options,
              const char *path)
{
  if (path == options->document)
    return FS_EXIT_SUCCESS;
  if (fs_output_is_picture (path))
    {
      g_autoptr (FsChart) chart = fs_experiment_chart_make (options->figure, experiment, whole);
      g_autoptr (FsPicture) picture = fs_picture_new_for_chart (chart, options->size);

      return fs_output_write_picture (picture, path);
    }

  g_autoptr (FsResultTable) table = fs_experiment_to_table (experiment);
  g_autofree char *text = fs_result_table_write (table, FS_TABLE_CSV);

  return fs_output_write_text (text, path);
}

static FsExit
report (const FsExperiment *experiment, const GPtrArray *tables, const gboolean *hidden,
        const FsExperimentOptions *options)
{
  const FsExperimentDesign *design = experiment->design;
  const FsFilter whole = {
    .family = design->folder == NULL && design->families.length == 1
                  ? (FsFamily) design->families.values[0]
                  : FS_FAMILY_NONE,
    .hidden = hidden,
  };

  report_notes (experiment);

  FsExit status = report_failures (experiment, options);
  for (guint i = 0; options->outputs != NULL && options->outputs[i] != NULL; i++)
    if (write_output (experiment, whole, options, options->outputs[i]) != FS_EXIT_SUCCESS)
      status = FS_EXIT_FAILURE;
  if (options->outputs == NULL || !g_strv_contains ((const char *const *) options->outputs, "-"))
    print_tables (experiment, tables, whole, options);
  return status;
}

static FsExit
fail (const char *path, const GError *error)
{
  fs_complain (path, "%s", error->message);
  return FS_EXIT_FAILURE;
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (FsExperimentOptions) options = { 0 };
  g_autoptr (GError) error = NULL;
  FsExit status;

  if (!fs_experiment_options_parse (&options, self, arguments, &status))
    return status;

  g_autoptr (FsJournal) journal = fs_journal_new ();
  if (options.document != NULL && !fs_journal_claim (journal, options.document, &error))
    return fail (options.document, error);

  g_autoptr (FsExperiment) experiment = fs_experiment_set_up (&options);
  if (experiment == NULL)
    return FS_EXIT_FAILURE;

  g_autoptr (GPtrArray) tables =
      fs_experiment_options_list_tables (&options, experiment->design, &error);
  g_autofree gboolean *hidden =
      tables != NULL ? fs_experiment_options_list_hidden (&options, experiment->design, &error)
                     : NULL;
  if (hidden == NULL)
    return fs_command_refuse (self, "%s", error->message);
  if (!fs_experiment_chart_fits (options.figure, experiment->design))
    return fs_command_refuse (self, _ ("--figure sweep needs --sweep"));

  if (options.document != NULL && !fs_journal_begin (journal, experiment, options.document, &error))
    return fail (options.document, error);
  if (fs_experiment_setup_runs (&options)
      && !run_experiment (experiment, journal, options.threads, &error))
    fs_complain (
        options.document,
        _ ("%s. The runs that were written are kept, and the same command goes on from them."),
        error->message);

  g_autoptr (FsExperiment) shown = fs_experiment_drop_hidden (experiment, hidden);
  status = report (shown, tables, hidden, &options);
  if (fs_interrupt_has_come ())
    return FS_EXIT_INTERRUPTED;
  return error != NULL ? FS_EXIT_FAILURE : status;
}

const FsCommand fs_command_experiment = {
  .name = "experiment",
  .summary = N_ ("Run methods across many instances"),
  .examples =
      "  flowshop experiment --preset thesis --output runs.csv\n"
      "  flowshop experiment --family F3 --machines 5 --table at-bound --format latex\n"
      "  flowshop experiment --preset taillard --method neh --method greedy\n"
      "  flowshop experiment --preset taillard --program \"python3 mine.py\" --budget operation=1 -o night.flowshop-experiment\n"
      "  flowshop experiment --open night.flowshop-experiment --table ranking -o ranks.pdf\n"
      "  flowshop experiment --folder shops --method ts1 --method ts1:kicks=off\n",
  .run = run,
};
