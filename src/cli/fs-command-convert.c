#include <glib/gi18n-lib.h>

#include "fs-input.h"
#include "fs-output.h"

static FsExit
convert (const FsInput *input, gconstpointer output)
{
  return fs_output_write (input->instance, output);
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  g_autofree char *instance = NULL;
  g_autofree char *output = NULL;
  const GOptionEntry entries[] = {
    FS_OPTION_INSTANCE (&instance),
    FS_OPTION_OUTPUT (&output),
    G_OPTION_ENTRY_NULL,
  };
  FsExit status;
  g_auto (GStrv) paths = fs_command_parse (self, entries, arguments, &status);
  g_autoptr (GError) error = NULL;

  if (paths == NULL)
    return status;
  if (!fs_output_check (output, &error))
    return fs_command_refuse (self, "%s", error->message);
  return fs_input_for_each (self, paths, instance, convert, output);
}

const FsCommand fs_command_convert = {
  .name = "convert",
  .operands = N_ ("FILE"),
  .summary = N_ ("Write the jobs of a file as clean CSV"),
  .examples = "  flowshop convert orders.txt\n"
              "  flowshop convert orders.txt --output jobs.csv\n",
  .min_operands = 1,
  .max_operands = 1,
  .run = run,
};
