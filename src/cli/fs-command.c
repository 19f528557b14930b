#include "fs-command.h"

#include <glib/gi18n-lib.h>

#include "fs-console.h"
#include "fs-error.h"
#include "fs-program.h"

const FsParam fs_option_time_limit = {
  .id = "time-limit",
  .kind = FS_PARAM_REAL,
  .min = 0.001,
  .max = 1e9,
};

const FsParam fs_option_threads = {
  .id = "threads",
  .kind = FS_PARAM_INTEGER,
  .min = 1,
  .max = 1024,
};

FsExit
fs_command_refuse (const FsCommand *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_autofree char *invocation = g_strjoin (" ", "flowshop", self != NULL ? self->name : NULL, NULL);
  fs_complain (NULL, _ ("%s\nTry “%s --help”."), message, invocation);
  return FS_EXIT_USAGE;
}

static FsExit
print_help (const FsCommand *self, GOptionContext *context)
{
  g_autofree char *help = g_option_context_get_help (context, TRUE, NULL);

  fs_print ("%s%s\n%s", help, _ ("Examples:"), self->examples);
  return FS_EXIT_SUCCESS;
}

static FsExit
check_operands (const FsCommand *self, GStrv operands)
{
  const guint count = g_strv_length (operands);

  if (count < self->min_operands)
    return fs_command_refuse (self, _ ("Name a file of jobs"));
  if (count > self->max_operands)
    return fs_command_refuse (self, _ ("“%s” is one argument too many"),
                              operands[self->max_operands]);
  return FS_EXIT_SUCCESS;
}

static GOptionContext *
new_context (const FsCommand *self)
{
  g_autofree char *invocation = g_strconcat ("flowshop ", self->name, NULL);
  GOptionContext *context = g_option_context_new (self->operands);

  /* GOption puts this name in the usage line. */
  g_set_prgname (invocation);
  g_option_context_set_translation_domain (context, GETTEXT_PACKAGE);
  g_option_context_set_summary (context, self->summary);
  /* Its own help would exit without checking that the text was written. */
  g_option_context_set_help_enabled (context, FALSE);
  return context;
}

GStrv
fs_command_parse (const FsCommand *self, const GOptionEntry *entries, const char *const *arguments,
                  FsExit *status)
{
  g_autoptr (GOptionContext) context = new_context (self);
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) remaining = g_strdupv ((GStrv) arguments);
  g_auto (GStrv) operands = NULL;
  gboolean wants_help = FALSE;
  const GOptionEntry common_entries[] = {
    FS_OPTION_FLAG ("help", 'h', &wants_help, N_ ("Show this help")),
    FS_OPTION_LIST (G_OPTION_REMAINING, &operands, NULL, NULL),
    G_OPTION_ENTRY_NULL,
  };

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  g_option_context_add_main_entries (context, common_entries, GETTEXT_PACKAGE);
  if (!g_option_context_parse_strv (context, &remaining, &error))
    {
      *status = fs_command_refuse (self, "%s", error->message);
      return NULL;
    }
  if (wants_help)
    {
      *status = print_help (self, context);
      return NULL;
    }

  if (operands == NULL)
    operands = g_new0 (char *, 1);
  *status = check_operands (self, operands);
  return *status == FS_EXIT_SUCCESS ? g_steal_pointer (&operands) : NULL;
}

gboolean
fs_option_parse (const FsParam *param, const char *text, double *value, GError **error)
{
  *value = param->default_value;
  if (text == NULL || fs_param_parse (param, text, value, error))
    return TRUE;
  g_prefix_error (error, "--%s: ", param->id);
  return FALSE;
}

const FsMethod *
fs_option_parse_method (const char *id, GError **error)
{
  const FsMethod *method = fs_method_find (id);

  if (method == NULL)
    fs_fail (error, FS_ERROR_INVALID, _ ("There is no method “%s”: “flowshop methods” lists them"),
             id);
  return method;
}

const FsMethod *
fs_option_parse_program (const char *command, GError **error)
{
  const FsMethod *program = fs_program_add (command, error);

  if (program == NULL)
    g_prefix_error (error, "--program: ");
  return program;
}

gboolean
fs_option_add_programs (GArray *methods, GStrv commands, GError **error)
{
  for (guint i = 0; commands != NULL && commands[i] != NULL; i++)
    {
      const FsMethod *program = fs_option_parse_program (commands[i], error);

      if (program == NULL)
        return FALSE;

      const FsSettings settings = fs_settings_default (program);
      g_array_append_val (methods, settings);
    }
  return TRUE;
}

gboolean
fs_option_parse_budget (const char *text, FsBudget *budget, GError **error)
{
  if (text == NULL || fs_budget_parse (budget, text, error))
    return TRUE;
  g_prefix_error (error, "--budget: ");
  return FALSE;
}
