/* “flowshop convert” writes a file of jobs as clean CSV. */
#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-family.h"
#include "fs-input.h"
#include "fs-output.h"

static void
note_what_csv_leaves_out (const FsInput *input)
{
  const guint n_records = input->study->records->len;

  if (input->instance->family != FS_FAMILY_NONE)
    fs_complain (input->name, _ ("Note: CSV leaves out the family, %s."),
                 fs_family_name (input->instance->family));
  if (fs_shop_has_names (input->instance->shop))
    fs_complain (input->name, _ ("Note: CSV leaves out the names of the stages."));
  if (!fs_schedule_is_in_file_order (input->study->schedule))
    fs_complain (input->name, _ ("Note: CSV leaves out the order of the schedule."));
  if (n_records > 0)
    fs_complain (input->name,
                 dngettext (GETTEXT_PACKAGE, "Note: CSV leaves out %u kept schedule or run.",
                            "Note: CSV leaves out %u kept schedules and runs.", n_records),
                 n_records);
  if (input->study->comparisons->len > 0)
    fs_complain (input->name, _ ("Note: CSV leaves out the comparisons."));
}

static FsExit
convert (const FsInput *input, gconstpointer output)
{
  if (!fs_output_is_study (output))
    note_what_csv_leaves_out (input);
  return fs_output_write_study (input->study, output);
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (FsReadOptions) reading = { 0 };
  g_autofree char *output = NULL;
  const GOptionEntry entries[] = {
    FS_READ_OPTIONS (&reading),
    FS_OPTION_OUTPUT (&output),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);
  g_autoptr (GError) error = NULL;

  if (paths == NULL)
    return status;
  if (!fs_output_check_jobs_suffix (output, &error))
    return fs_command_refuse (self, "%s", error->message);
  return fs_input_for_each (self, paths, &reading, convert, output);
}

const FsCommand fs_command_convert = {
  .name = "convert",
  .operands = N_ ("FILE"),
  .summary = N_ ("Write the jobs of a file as clean CSV, or as a study"),
  .examples = "  flowshop convert orders.txt\n"
              "  flowshop convert orders.txt --output jobs.csv\n"
              "  flowshop convert jobs.csv --output jobs.flowshop\n",
  .min_operands = 1,
  .max_operands = 1,
  .run = run,
};
