#include "fs-settings-json.h"

#include <glib/gi18n-lib.h>

#include "fs-program.h"

void
fs_json_add_settings (FsJson *json, const FsSettings *settings)
{
  fs_json_add_string (json, "method", settings->method->id);
  fs_json_add_parameters (json, settings);
}

void
fs_json_add_parameters (FsJson *json, const FsSettings *settings)
{
  if (settings->method->command != NULL)
    fs_json_add_string (json, "command", settings->method->command);
  fs_json_begin_object (json, "parameters");
  for (const FsParam *const *param = settings->method->params; *param != NULL; param++)
    {
      g_autofree char *value = fs_param_format (*param, fs_settings_get (settings, *param));

      fs_json_add_string (json, (*param)->id, value);
    }
  fs_json_end_object (json);
}

void
fs_json_add_budget (FsJson *json, FsBudget budget)
{
  g_autofree char *text = fs_budget_format (budget);

  if (text != NULL)
    fs_json_add_string (json, "budget", text);
}

static gboolean
read_parameter (FsJsonValue value, FsSettings *settings, GError **error)
{
  const FsParam *param = fs_method_find_param (settings->method, value.key);
  const char *text = NULL;
  double number = 0;

  if (param == NULL)
    return fs_json_value_refuse (value, error, _ ("%s has no such parameter"),
                                 settings->method->id);
  if (!fs_json_value_read_text (value, &text, error))
    return FALSE;
  if (!fs_param_parse (param, text, &number, error))
    return fs_json_value_blame (value, error);
  fs_settings_set (settings, param, number);
  return TRUE;
}

static const FsMethod *
read_method (FsJsonValue object, GError **error)
{
  const FsJsonValue id = fs_json_value_member (&object, "method");
  const FsJsonValue command = fs_json_value_member (&object, "command");
  const char *text = NULL;

  if (!fs_json_value_read_text (id, &text, error))
    return NULL;
  if (!g_str_equal (text, FS_PROGRAM_ID))
    {
      if (fs_method_find (text) == NULL)
        fs_json_value_refuse_word (id, text, error);
      return fs_method_find (text);
    }
  if (!fs_json_value_read_text (command, &text, error))
    return NULL;

  const FsMethod *program = fs_program_find (text, error);
  if (program == NULL)
    fs_json_value_blame (command, error);
  return program;
}

gboolean
fs_json_value_read_settings (FsJsonValue object, FsSettings *settings, GError **error)
{
  const FsJsonValue parameters = fs_json_value_member (&object, "parameters");
  const FsMethod *method = read_method (object, error);

  if (method == NULL || !fs_json_value_check_object (parameters, error))
    return FALSE;

  g_autoptr (GList) keys = fs_json_value_list_keys (parameters);

  *settings = fs_settings_default (method);
  for (const GList *key = keys; key != NULL; key = key->next)
    if (!read_parameter (fs_json_value_member (&parameters, key->data), settings, error))
      return FALSE;
  return TRUE;
}

gboolean
fs_json_value_read_budget (FsJsonValue object, FsBudget *budget, GError **error)
{
  const FsJsonValue value = fs_json_value_member (&object, "budget");
  const char *text = NULL;

  *budget = (FsBudget){ .kind = FS_BUDGET_NONE };
  return !fs_json_value_is_given (value)
         || (fs_json_value_read_text (value, &text, error)
             && (fs_budget_parse (budget, text, error) || fs_json_value_blame (value, error)));
}
