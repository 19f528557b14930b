/* “flowshop methods” lists the methods and their parameters. */
#include <glib/gi18n-lib.h>

#include "fs-command.h"
#include "fs-console.h"
#include "fs-json.h"
#include "fs-text-table.h"

/* Scripts rely on these ids. */
static const char *const param_kinds[] = {
  [FS_PARAM_SWITCH] = "switch",
  [FS_PARAM_INTEGER] = "integer",
  [FS_PARAM_REAL] = "real",
  [FS_PARAM_CHOICE] = "choice",
};

static void
add_json_param (FsJson *json, const FsParam *param)
{
  g_autofree char *default_text = fs_param_format (param, param->default_value);

  fs_json_begin_object (json, NULL);
  fs_json_add_string (json, "id", param->id);
  fs_json_add_string (json, "name", _ (param->name));
  fs_json_add_string (json, "description", _ (param->description));
  fs_json_add_string (json, "kind", param_kinds[param->kind]);
  fs_json_add_string (json, "default", default_text);
  if (param->kind == FS_PARAM_CHOICE)
    {
      fs_json_begin_array (json, "choices");
      for (guint i = 0; fs_param_get_choices (param)[i].id != NULL; i++)
        fs_json_add_string (json, NULL, fs_param_get_choices (param)[i].id);
      fs_json_end_array (json);
    }
  else if (param->kind != FS_PARAM_SWITCH)
    {
      fs_json_add_real (json, "min", param->min);
      fs_json_add_real (json, "max", param->max);
    }
  fs_json_end_object (json);
}

static void
print_json (const FsMethod *method)
{
  g_autoptr (FsJson) json = fs_json_new ();

  fs_json_add_string (json, "id", method->id);
  fs_json_add_string (json, "name", _ (method->name));
  fs_json_add_string (json, "description", _ (method->description));
  fs_json_add_string (json, "kind", method->group->id);
  fs_json_add_string (json, "thesis_name", method->thesis_name);
  fs_json_begin_array (json, "parameters");
  for (guint i = 0; method->params[i] != NULL; i++)
    add_json_param (json, method->params[i]);
  fs_json_end_array (json);
  fs_print ("%s", fs_json_finish (json));
}

static void
print_params (const FsMethod *method)
{
  g_autoptr (FsTextTable) table = fs_text_table_new ("lll");

  fs_text_table_add_row (table, _ ("Parameter"), _ ("Default"), _ ("Meaning and values"), NULL);
  for (guint i = 0; method->params[i] != NULL; i++)
    {
      const FsParam *param = method->params[i];
      g_autofree char *default_text = fs_param_format (param, param->default_value);
      g_autofree char *values = fs_param_describe_values (param);

      fs_text_table_add_row (table, param->id, default_text, _ (param->description), NULL);
      fs_text_table_add_row (table, "", "", NULL);
      fs_text_table_add_printf (table, "(%s)", values);
    }
  fs_text_table_print (table);
}

static void
print_details (const FsMethod *method)
{
  fs_print ("%s (%s)\n%s\n\n", _ (method->name), method->id, _ (method->description));
  if (method->params[0] != NULL)
    print_params (method);
  else
    fs_print ("%s\n", _ ("It has no parameters."));
}

static void
print_list (void)
{
  g_autoptr (FsTextTable) table = fs_text_table_new ("llll");

  fs_text_table_add_row (table, _ ("ID"), _ ("Thesis"), _ ("Name"), _ ("Description"), NULL);
  for (guint i = 0; i < fs_method_count (); i++)
    {
      const FsMethod *method = fs_method_at (i);

      fs_text_table_add_row (table, method->id,
                             method->thesis_name != NULL ? method->thesis_name : "",
                             _ (method->name), _ (method->description), NULL);
    }
  fs_text_table_print (table);
}

static FsExit
show_all (gboolean as_json)
{
  if (as_json)
    for (guint i = 0; i < fs_method_count (); i++)
      print_json (fs_method_at (i));
  else
    print_list ();
  return FS_EXIT_SUCCESS;
}

static FsExit
show_one (const FsCommand *self, const char *id, gboolean as_json)
{
  g_autoptr (GError) error = NULL;
  const FsMethod *method = fs_option_parse_method (id, &error);

  if (method == NULL)
    return fs_command_refuse (self, "%s", error->message);

  if (as_json)
    print_json (method);
  else
    print_details (method);
  return FS_EXIT_SUCCESS;
}

static FsExit
run (const FsCommand *self, const char *const *arguments)
{
  gboolean as_json = FALSE;
  const GOptionEntry entries[] = { FS_OPTION_JSON (&as_json), G_OPTION_ENTRY_NULL };
  FsExit status;
  g_auto (GStrv) ids = fs_command_parse (self, entries, arguments, &status);

  if (ids == NULL)
    return status;
  return ids[0] != NULL ? show_one (self, ids[0], as_json) : show_all (as_json);
}

const FsCommand fs_command_methods = {
  .name = "methods",
  .operands = N_ ("[ID]"),
  .summary = N_ ("List the methods, or the parameters of one"),
  .examples = "  flowshop methods\n"
              "  flowshop methods annealing\n",
  .max_operands = 1,
  .run = run,
};
