#include <glib/gi18n-lib.h>

#include "fs-input.h"
#include "fs-report.h"

typedef struct
{
  const char *order;
  gboolean as_json;
} Plan;

static FsExit
evaluate (const FsInput *input, gconstpointer data)
{
  const Plan *plan = data;
  g_autofree guint *order = fs_input_parse_order (input, plan->order);

  if (order == NULL)
    return FS_EXIT_FAILURE;

  g_autoptr (FsSchedule) schedule = fs_schedule_new (input->instance, order);
  const FsBounds bounds = fs_bounds_compute (input->instance);

  fs_report_print (&(FsReport){ .file = input->name, .schedule = schedule, .bounds = &bounds },
                   plan->as_json);
  return FS_EXIT_SUCCESS;
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_autofree char *order = NULL;
  g_autofree char *instance = NULL;
  gboolean as_json = FALSE;
  const GOptionEntry entries[] = {
    FS_OPTION_VALUE ("order", 0, &order,
                     N_ ("Every job by name, with commas between (default: as in the file)"),
                     N_ ("JOBS")),
    FS_OPTION_INSTANCE (&instance),
    FS_OPTION_JSON (&as_json),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);

  if (paths == NULL)
    return status;
  return fs_input_for_each (self, paths, instance, evaluate, &(Plan){ order, as_json });
}

const FsCommand fs_command_evaluate = {
  .name = "evaluate",
  .operands = N_ ("FILE"),
  .summary = N_ ("Time one order, and give its critical path"),
  .examples = "  flowshop evaluate jobs.csv\n"
              "  flowshop evaluate jobs.csv --order J3,J1,J2,J5,J4 --json\n",
  .min_operands = 1,
  .max_operands = 1,
  .run = run,
};
