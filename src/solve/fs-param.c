#include "fs-param.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-time.h"

static gboolean
parse_switch (const char *text, double *value)
{
  static const char *const on[] = { "on", "true", "yes", "1", NULL };
  static const char *const off[] = { "off", "false", "no", "0", NULL };

  *value = g_strv_contains (on, text);
  return g_strv_contains (on, text) || g_strv_contains (off, text);
}

const FsChoice *
fs_param_get_choices (const FsParam *self)
{
  return self->list_choices != NULL ? self->list_choices () : self->choices;
}

static gboolean
parse_choice (const FsParam *self, const char *text, double *value)
{
  for (guint i = 0; fs_param_get_choices (self)[i].id != NULL; i++)
    if (g_ascii_strcasecmp (text, fs_param_get_choices (self)[i].id) == 0)
      {
        *value = i;
        return TRUE;
      }
  return FALSE;
}

static gboolean
parse_number (const FsParam *self, char *text, double *value)
{
  char *end;

  if (isnan (self->default_value) && g_str_equal (text, "auto"))
    {
      *value = FS_AUTO;
      return TRUE;
    }
  /* "2,000" is refused, not read as 2. */
  if (self->kind == FS_PARAM_REAL && fs_time_find_mark (text) == FS_DECIMAL_COMMA)
    g_strdelimit (text, ",", '.');

  *value = g_ascii_strtod (text, &end);
  return end != text && *end == '\0' && *value >= self->min && *value <= self->max
         && (self->kind == FS_PARAM_REAL || *value == floor (*value));
}

gboolean
fs_param_parse (const FsParam *self, const char *text, double *value, GError **error)
{
  g_autofree char *word = g_strstrip (g_ascii_strdown (text, -1));
  double parsed = 0;
  gboolean valid;

  if (self->kind == FS_PARAM_SWITCH)
    valid = parse_switch (word, &parsed);
  else if (self->kind == FS_PARAM_CHOICE)
    valid = parse_choice (self, word, &parsed);
  else
    valid = parse_number (self, word, &parsed);

  if (valid)
    {
      *value = parsed;
      return TRUE;
    }

  g_autofree char *shown = fs_excerpt (text);
  g_autofree char *values = fs_param_describe_values (self);
  return fs_fail (error, FS_ERROR_INVALID, _ ("“%s” is not allowed: use %s"), shown, values);
}

char *
fs_param_format (const FsParam *self, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (isnan (value))
    return g_strdup ("auto");
  if (self->kind == FS_PARAM_SWITCH)
    return g_strdup (value != 0 ? "on" : "off");
  if (self->kind == FS_PARAM_CHOICE)
    return g_strdup (fs_param_get_choices (self)[(guint) value].id);
  return g_strdup (g_ascii_formatd (text, sizeof text, "%.15g", value));
}

char *
fs_param_describe_values (const FsParam *self)
{
  GString *values = g_string_new (NULL);

  if (self->kind == FS_PARAM_SWITCH)
    g_string_append (values, "on, off");
  else if (self->kind == FS_PARAM_CHOICE)
    for (guint i = 0; fs_param_get_choices (self)[i].id != NULL; i++)
      g_string_append_printf (values, "%s%s", i > 0 ? ", " : "", fs_param_get_choices (self)[i].id);
  else if (self->kind == FS_PARAM_INTEGER)
    g_string_printf (values, _ ("a whole number from %.0f to %.0f"), self->min, self->max);
  else
    g_string_printf (values, _ ("a number from %.15g to %.15g"), self->min, self->max);
  return g_string_free (values, FALSE);
}

gboolean
fs_param_values_equal (double x, double y)
{
  return x == y || (isnan (x) && isnan (y));
}

gboolean
fs_param_is_default (const FsParam *self, double value)
{
  return fs_param_values_equal (value, self->default_value);
}
