/* “flowshop bounds” prints the lower bounds of each file. */
#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-input.h"
#include "fs-json.h"
#include "fs-report.h"
#include "fs-text-table.h"

static FsExit
print_json (const FsInput *input, G_GNUC_UNUSED gconstpointer data)
{
  const FsBounds bounds = fs_bounds_compute (input->instance);
  g_autoptr (FsJson) json = fs_json_new ();

  fs_json_add_string (json, "file", input->name);
  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    if (fs_bound_fits (kind, input->instance->shop))
      fs_json_add_time (json, fs_bound_id (kind), bounds.values[kind]);
  fs_json_add_time (json, "lower_bound", bounds.best);
  fs_print ("%s", fs_json_finish (json));
  return FS_EXIT_SUCCESS;
}

static FsExit
print_table (const FsInput *input, G_GNUC_UNUSED gconstpointer data)
{
  const FsBounds bounds = fs_bounds_compute (input->instance);
  g_autoptr (FsTextTable) table = fs_text_table_new ("lrll");

  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    if (fs_bound_fits (kind, input->instance->shop))
      fs_text_table_add_row (table, fs_bound_id (kind), fs_time_label (bounds.values[kind]).str,
                             /* Translators: marks the highest of the lower bounds. */
                             bounds.values[kind] == bounds.best ? _ ("best") : "",
                             fs_bound_description (kind), NULL);

  fs_report_separate ();
  fs_print ("%s\n", input->name);
  fs_text_table_print (table);
  return FS_EXIT_SUCCESS;
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_auto (FsReadOptions) reading = { 0 };
  gboolean as_json = FALSE;
  const GOptionEntry entries[] = {
    FS_READ_OPTIONS (&reading),
    FS_OPTION_JSON (&as_json),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);

  if (paths == NULL)
    return status;
  return fs_input_for_each (self, paths, &reading, as_json ? print_json : print_table, NULL);
}

const FsCommand fs_command_bounds = {
  .name = "bounds",
  .operands = N_ ("FILE…"),
  .summary = N_ ("Give the lower bounds on the makespan"),
  .examples = "  flowshop bounds jobs.csv\n"
              "  flowshop bounds *.csv --json\n",
  .min_operands = 1,
  .max_operands = G_MAXUINT,
  .run = run,
};
