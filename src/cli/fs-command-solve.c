/* “flowshop solve” runs one method on each file. */
#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-interrupt.h"
#include "fs-report.h"
#include "fs-run-options.h"

typedef struct
{
  FsRunPlan run;
  gboolean as_json;
} Plan;

static FsExit
solve (const FsInput *input, gconstpointer data)
{
  const Plan *plan = data;
  g_autoptr (FsResult) result = fs_run_plan_solve (&plan->run, input, NULL);

  if (result == NULL)
    return fs_interrupt_has_come () ? FS_EXIT_INTERRUPTED : FS_EXIT_FAILURE;

  fs_report_print (
      &(FsReport){ input->name, result->schedule, &result->bounds, &plan->run.settings, result },
      plan->as_json);
  fs_console_flush ();
  return fs_interrupt_release () ? FS_EXIT_INTERRUPTED : FS_EXIT_SUCCESS;
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (FsRunOptions) options = { 0 };
  g_auto (FsReadOptions) reading = { 0 };
  Plan plan = { 0 };
  const GOptionEntry entries[] = {
    FS_RUN_OPTIONS (&options),
    FS_READ_OPTIONS (&reading),
    FS_OPTION_JSON (&plan.as_json),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);
  g_autoptr (GError) error = NULL;

  if (paths == NULL)
    return status;
  if (!fs_run_plan_init (&plan.run, &options, &error))
    return fs_command_refuse (self, "%s", error->message);
  return fs_input_for_each (self, paths, &reading, solve, &plan);
}

const FsCommand fs_command_solve = {
  .name = "solve",
  .operands = N_ ("FILE…"),
  .summary = N_ ("Find the best order for the jobs, or a good one"),
  .examples = "  flowshop solve jobs.csv\n"
              "  flowshop solve jobs.csv --method annealing --seed 7 --time-limit 10\n"
              "  flowshop solve jobs.csv --method ts1 --set kicks=off --set iterations=30\n"
              "  flowshop solve jobs.csv --program \"python3 mine.py\"\n"
              "  flowshop solve *.csv --method neh --json\n",
  .min_operands = 1,
  .max_operands = G_MAXUINT,
  .run = run,
};
