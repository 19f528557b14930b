#include "fs-json.h"

#include <math.h>

#define INDENT 2

struct FsJson
{
  GString *text;
  /* How many objects and arrays are open, and how many of the outermost break their lines. */
  guint depth;
  guint broken_depth;
};

FsJson *
fs_json_new (void)
{
  FsJson *self = g_new (FsJson, 1);

  *self = (FsJson){ .text = g_string_new ("{"), .depth = 1 };
  return self;
}

void
fs_json_free (FsJson *self)
{
  g_string_free (self->text, TRUE);
  g_free (self);
}

void
fs_json_break_lines (FsJson *self)
{
  g_return_if_fail (self->broken_depth + 1 == self->depth);

  self->broken_depth++;
}

static gboolean
is_container_empty (const FsJson *self)
{
  const char last = self->text->str[self->text->len - 1];

  return last == '{' || last == '[';
}

static void
begin_line (FsJson *self)
{
  g_string_append_printf (self->text, "\n%*s", (int) self->depth * INDENT, "");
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
  const gboolean breaks_line = self->depth == self->broken_depth;

  if (!is_container_empty (self))
    g_string_append (self->text, breaks_line ? "," : ", ");
  if (breaks_line)
    begin_line (self);
  if (key != NULL)
    {
      append_quoted (self->text, key);
      g_string_append (self->text, ": ");
    }
  return self->text;
}

static void
begin_container (FsJson *self, const char *key, const char *bracket)
{
  g_string_append (begin_value (self, key), bracket);
  self->depth++;
}

static void
end_container (FsJson *self, const char *bracket)
{
  if (--self->depth < self->broken_depth)
    {
      self->broken_depth--;
      if (!is_container_empty (self))
        begin_line (self);
    }
  g_string_append (self->text, bracket);
}

const char *
fs_json_finish (FsJson *self)
{
  end_container (self, "}\n");
  return self->text->str;
}

void
fs_json_begin_object (FsJson *self, const char *key)
{
  begin_container (self, key, "{");
}

void
fs_json_end_object (FsJson *self)
{
  end_container (self, "}");
}

void
fs_json_begin_array (FsJson *self, const char *key)
{
  begin_container (self, key, "[");
}

void
fs_json_end_array (FsJson *self)
{
  end_container (self, "]");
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
