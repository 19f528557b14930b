#include "fs-json.h"

#include <math.h>

#include "fs-console.h"

struct FsJson
{
  GString *text;
};

FsJson *
fs_json_new (void)
{
  FsJson *self = g_new (FsJson, 1);

  self->text = g_string_new ("{");
  return self;
}

void
fs_json_free (FsJson *self)
{
  g_string_free (self->text, TRUE);
  g_free (self);
}

void
fs_json_print (FsJson *self)
{
  fs_print ("%s}\n", self->text->str);
}

static void
append_quoted (GString *text, const char *value)
{
  g_string_append_c (text, '"');
  for (const char *at = value; *at != '\0'; at++)
    if (*at == '"' || *at == '\\')
      g_string_append_printf (text, "\\%c", *at);
    else if (g_ascii_iscntrl (*at))
      g_string_append_printf (text, "\\u%04x", (guint) *at);
    else
      g_string_append_c (text, *at);
  g_string_append_c (text, '"');
}

/* Returns the text, ready for the value. */
static GString *
begin_value (FsJson *self, const char *key)
{
  const char last = self->text->str[self->text->len - 1];

  if (last != '{' && last != '[')
    g_string_append (self->text, ", ");
  if (key != NULL)
    {
      append_quoted (self->text, key);
      g_string_append (self->text, ": ");
    }
  return self->text;
}

void
fs_json_begin_object (FsJson *self, const char *key)
{
  g_string_append (begin_value (self, key), "{");
}

void
fs_json_end_object (FsJson *self)
{
  g_string_append (self->text, "}");
}

void
fs_json_begin_array (FsJson *self, const char *key)
{
  g_string_append (begin_value (self, key), "[");
}

void
fs_json_end_array (FsJson *self)
{
  g_string_append (self->text, "]");
}

void
fs_json_add_null (FsJson *self, const char *key)
{
  g_string_append (begin_value (self, key), "null");
}

void
fs_json_add_boolean (FsJson *self, const char *key, gboolean value)
{
  g_string_append (begin_value (self, key), value ? "true" : "false");
}

void
fs_json_add_count (FsJson *self, const char *key, guint64 value)
{
  g_string_append_printf (begin_value (self, key), "%" G_GUINT64_FORMAT, value);
}

void
fs_json_add_time (FsJson *self, const char *key, FsTime value)
{
  g_string_append (begin_value (self, key), fs_time_text (value).str);
}

void
fs_json_add_real (FsJson *self, const char *key, double value)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  if (isfinite (value))
    g_string_append (begin_value (self, key), g_ascii_formatd (text, sizeof text, "%.15g", value));
  else
    fs_json_add_null (self, key);
}

void
fs_json_add_string (FsJson *self, const char *key, const char *value)
{
  if (value != NULL)
    append_quoted (begin_value (self, key), value);
  else
    fs_json_add_null (self, key);
}
