/* “flowshop evaluate” times a given order. */
#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-improve.h"
#include "fs-input.h"
#include "fs-interrupt.h"
#include "fs-report.h"

typedef struct
{
  const char *order;
  gboolean is_as_saved;
  gboolean overtakes;
  gboolean as_json;
} Plan;

static void
report (const FsInput *input, const FsSchedule *schedule, const Plan *plan)
{
  const FsBounds bounds = fs_bounds_compute (input->instance);

  fs_report_print (&(FsReport){ .file = input->name, .schedule = schedule, .bounds = &bounds },
                   plan->as_json);
}

static FsExit
overtake (const FsInput *input, const FsSchedule *schedule, const Plan *plan)
{
  gboolean is_exact = FALSE;
  g_autoptr (FsSchedule) best =
      fs_improve_machine_orders (schedule, fs_interrupt_catch (), &is_exact);

  report (input, best, plan);
  fs_console_flush ();
  if (!is_exact)
    fs_complain (input->name,
                 _ ("Note: The search was cut short, so the machines may have better orders."));
  return fs_interrupt_release () ? FS_EXIT_INTERRUPTED : FS_EXIT_SUCCESS;
}

static FsSchedule *
choose_schedule (const FsInput *input, const Plan *plan)
{
  if (plan->is_as_saved)
    return fs_schedule_ref (input->study->schedule);

  g_autofree guint *order = fs_input_parse_order (input, plan->order);

  if (plan->order == NULL && !fs_schedule_is_in_file_order (input->study->schedule))
    fs_complain (
        input->name,
        _ ("Note: This is the order of the table. --as-saved times the study’s schedule, which ends at %s."),
        fs_time_label (input->study->schedule->makespan).str);
  return order != NULL ? fs_schedule_new (input->instance, order) : NULL;
}

static FsExit
evaluate (const FsInput *input, gconstpointer data)
{
  const Plan *plan = data;
  g_autoptr (FsSchedule) schedule = choose_schedule (input, plan);

  if (schedule == NULL)
    return FS_EXIT_FAILURE;
  if (plan->overtakes && !fs_shop_is_thesis_shop (input->instance->shop))
    {
      fs_complain (input->name,
                   _ ("“%s” is only for a common machine followed by a machine for each type"),
                   "--overtake");
      return FS_EXIT_FAILURE;
    }
  if (plan->overtakes)
    return overtake (input, schedule, plan);
  report (input, schedule, plan);
  return FS_EXIT_SUCCESS;
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_autofree char *order = NULL;
  g_auto (FsReadOptions) reading = { 0 };
  Plan plan = { 0 };
  const GOptionEntry entries[] = {
    FS_OPTION_VALUE ("order", 0, &order,
                     N_ ("Every job by name, with commas between (default: as in the file)"),
                     N_ ("JOBS")),
    FS_OPTION_FLAG ("as-saved", 0, &plan.is_as_saved,
                    N_ ("Time the schedule that a study was saved with")),
    FS_OPTION_FLAG ("overtake", 0, &plan.overtakes,
                    N_ ("Keep that order on Mc, and find the best on each dedicated machine")),
    FS_READ_OPTIONS (&reading),
    FS_OPTION_JSON (&plan.as_json),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);

  if (paths == NULL)
    return status;
  if (plan.is_as_saved && order != NULL)
    return fs_command_refuse (self,
                              _ ("--as-saved and --order each choose the order: give only one"));
  plan.order = order;
  return fs_input_for_each (self, paths, &reading, evaluate, &plan);
}

const FsCommand fs_command_evaluate = {
  .name = "evaluate",
  .operands = N_ ("FILE"),
  .summary = N_ ("Time one order, and give its critical path"),
  .examples = "  flowshop evaluate jobs.csv\n"
              "  flowshop evaluate jobs.csv --overtake\n"
              "  flowshop evaluate week1.flowshop --as-saved\n"
              "  flowshop evaluate jobs.csv --order J3,J1,J2,J5,J4 --json\n",
  .min_operands = 1,
  .max_operands = 1,
  .run = run,
};
