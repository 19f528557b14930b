#include "fs-settings-text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-time.h"

static char *
append_changes (GString *text, const FsSettings *self, const char *before, const char *between,
                char mark)
{
  const char *separator = before;

  for (guint i = 0; self->method->params[i] != NULL; i++)
    if (!fs_param_is_default (self->method->params[i], self->values[i]))
      {
        g_autofree char *value = fs_param_format (self->method->params[i], self->values[i]);

        g_string_append_printf (text, "%s%s=%s", separator, self->method->params[i]->id,
                                g_strdelimit (value, ".", mark));
        separator = between;
      }
  return g_string_free (text, FALSE);
}

/* A decimal comma leaves semicolons to separate the changes. */
static char *
append_for_people (GString *text, const FsSettings *self, const char *before)
{
  return fs_time_typed_mark () == FS_DECIMAL_COMMA ? append_changes (text, self, before, "; ", ',')
                                                   : append_changes (text, self, before, ", ", '.');
}

char *
fs_settings_to_spec (const FsSettings *self)
{
  const FsMethod *method = self->method;

  return append_changes (g_string_new (method->command != NULL ? method->command : method->id),
                         self, ":", ",", '.');
}

gboolean
fs_settings_from_spec (FsSettings *self, const char *spec, GError **error)
{
  g_auto (GStrv) parts = g_strsplit_set (spec, ":,", -1);
  const char *id = parts[0] != NULL ? parts[0] : "";

  if (fs_method_find (id) == NULL)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("There is no method “%s”: “flowshop methods” lists them"), id);

  *self = fs_settings_default (fs_method_find (id));
  for (guint i = 1; parts[i] != NULL; i++)
    {
      g_auto (GStrv) sides = g_strsplit (parts[i], "=", 2);

      if (g_strv_length (sides) != 2)
        return fs_fail (error, FS_ERROR_INVALID, _ ("“%s” is not of the form PARAMETER=VALUE"),
                        parts[i]);
      if (!fs_settings_parse (self, sides[0], sides[1], error))
        return FALSE;
    }
  return TRUE;
}

char *
fs_settings_name (const FsSettings *self)
{
  const char *thesis_name = self->method->thesis_name;
  GString *text = g_string_new (fs_method_get_name (self->method));

  if (thesis_name != NULL && (strstr (text->str, thesis_name) == NULL))
    g_string_append_printf (text, " (%s)", thesis_name);
  return append_for_people (text, self, " · ");
}

char *
fs_settings_short_name (const FsSettings *self)
{
  const FsMethod *method = self->method;

  return append_for_people (g_string_new (method->thesis_name != NULL
                                              ? method->thesis_name
                                              : fs_method_get_name (method)),
                            self, " · ");
}

char *
fs_settings_list_changes (const FsSettings *self)
{
  return append_for_people (g_string_new (NULL), self, "");
}

char *
fs_settings_list_all (const FsSettings *self)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; self->method->params[i] != NULL; i++)
    {
      g_autofree char *value = fs_param_format (self->method->params[i], self->values[i]);

      g_string_append_printf (text, "%s%s=%s", i > 0 ? " " : "", self->method->params[i]->id,
                              value);
    }
  return g_string_free (text, FALSE);
}
