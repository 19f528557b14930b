#include "fs-json-check.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"

#define DIGITS "0123456789"
#define DELIMITERS "{}[],:\" \t\r\n"
/* So that a whole number fits in 64 bits. */
#define MAX_DIGITS 18
#define UNICODE_ESCAPE_LENGTH 6

typedef struct
{
  const char *at;
  guint line;
  guint depth;
  guint n_values;
  guint n_containers;
} Scanner;

static gboolean
refuse_end (GError **error)
{
  return fs_fail (error, FS_ERROR_INVALID, _ ("the file ends too early"));
}

static gboolean
refuse_token (const char *token, gsize length, GError **error)
{
  g_autofree char *text = g_strndup (token, length);
  g_autofree char *shown = fs_excerpt (text);

  if (token[strlen (text)] == '\0')
    return refuse_end (error);
  return fs_fail (error, FS_ERROR_INVALID, _ ("“%s” is not allowed here"), shown);
}

/* The UTF-16 unit of a \u escape at @at, or 0 if there is none. */
static guint
read_unit (const char *at)
{
  guint unit = 0;

  if (at[0] != '\\' || at[1] != 'u')
    return 0;
  for (guint i = 2; i < UNICODE_ESCAPE_LENGTH; i++)
    {
      if (!g_ascii_isxdigit (at[i]))
        return 0;
      unit = unit * 16 + (guint) g_ascii_xdigit_value (at[i]);
    }
  return unit;
}

/* 0 if the escape at @at stands for no character that a C string can hold. */
static gsize
measure_escape (const char *at)
{
  const guint unit = read_unit (at);

  if (at[1] != '\0' && strchr ("\"\\/bfnrt", at[1]) != NULL)
    return 2;
  if (unit >= 0xd800 && unit < 0xdc00)
    {
      const guint low = read_unit (at + UNICODE_ESCAPE_LENGTH);

      return low >= 0xdc00 && low < 0xe000 ? (gsize) 2 * UNICODE_ESCAPE_LENGTH : 0;
    }
  return unit != 0 && g_unichar_validate (unit) ? UNICODE_ESCAPE_LENGTH : 0;
}

static gboolean
skip_string (Scanner *self, GError **error)
{
  for (self->at++;;)
    {
      self->at += strcspn (self->at, "\"\\\r\n");
      if (*self->at == '\0')
        return refuse_end (error);
      if (*self->at == '"')
        break;
      if (*self->at != '\\')
        return fs_fail (error, FS_ERROR_INVALID, _ ("a quotation mark is never closed"));

      const gsize length = measure_escape (self->at);

      if (length == 0)
        return refuse_token (self->at, self->at[1] == 'u' ? UNICODE_ESCAPE_LENGTH : 2, error);
      self->at += length;
    }
  self->at++;
  return TRUE;
}

/* How much of the text at @start is a number. */
static gsize
measure_number (const char *start)
{
  const char *at = start[0] == '-' ? start + 1 : start;
  const gsize n_digits = strspn (at, DIGITS);

  if (n_digits == 0 || n_digits > MAX_DIGITS || (at[0] == '0' && n_digits > 1))
    return 0;
  at += n_digits;
  if (at[0] == '.' && g_ascii_isdigit (at[1]))
    at += 1 + strspn (at + 1, DIGITS);
  if (at[0] == 'e' || at[0] == 'E')
    {
      const char *exponent = at[1] == '+' || at[1] == '-' ? at + 2 : at + 1;

      if (g_ascii_isdigit (exponent[0]))
        at = exponent + strspn (exponent, DIGITS);
    }
  return (gsize) (at - start);
}

static gboolean
skip_word (Scanner *self, GError **error)
{
  static const char *const keywords[] = { "true", "false", "null" };
  const gsize length = strcspn (self->at, DELIMITERS);
  gboolean is_valid = measure_number (self->at) == length;

  for (gsize i = 0; i < G_N_ELEMENTS (keywords) && !is_valid; i++)
    is_valid = length == strlen (keywords[i]) && strncmp (self->at, keywords[i], length) == 0;
  if (!is_valid)
    return refuse_token (self->at, length, error);
  self->at += length;
  return TRUE;
}

static gboolean
open_container (Scanner *self, GError **error)
{
  self->at++;
  if (++self->depth > FS_JSON_MAX_DEPTH)
    return fs_fail (error, FS_ERROR_LIMIT, _ ("brackets are nested too deeply: the limit is %d"),
                    FS_JSON_MAX_DEPTH);
  if (++self->n_containers > FS_JSON_MAX_CONTAINERS)
    return fs_fail (error, FS_ERROR_LIMIT,
                    _ ("there are too many lists and objects: the limit is %d"),
                    FS_JSON_MAX_CONTAINERS);
  return TRUE;
}

static gboolean
skip_token (Scanner *self, GError **error)
{
  const char first = *self->at;

  if (first == '{' || first == '[')
    return open_container (self, error);
  if (first == '}' || first == ']')
    self->depth--;
  else if (first != ',' && first != ':')
    {
      if (++self->n_values > FS_JSON_MAX_VALUES)
        return fs_fail (error, FS_ERROR_LIMIT, _ ("there are too many values: the limit is %d"),
                        FS_JSON_MAX_VALUES);
      return first == '"' ? skip_string (self, error) : skip_word (self, error);
    }
  self->at++;
  return TRUE;
}

/* Returns whether anything follows. */
static gboolean
skip_space (Scanner *self)
{
  for (; *self->at != '\0' && strchr (" \t\r\n", *self->at) != NULL; self->at++)
    if (*self->at == '\n')
      self->line++;
  return *self->at != '\0';
}

static gboolean
scan (Scanner *self, GError **error)
{
  if (!skip_space (self) || *self->at != '{')
    return fs_fail (error, FS_ERROR_INVALID, _ ("the text does not begin with “{”"));

  do
    if (!(skip_space (self) ? skip_token (self, error) : refuse_end (error)))
      return FALSE;
  while (self->depth > 0);

  if (skip_space (self))
    return fs_fail (error, FS_ERROR_INVALID, _ ("there is text after the last bracket"));
  return TRUE;
}

gboolean
fs_json_check (const char *text, GError **error)
{
  g_return_val_if_fail (text != NULL, FALSE);

  Scanner scanner = { .at = text, .line = 1 };

  if (scan (&scanner, error))
    return TRUE;
  /* Translators: the cause follows, as in “the file ends too early”. */
  g_prefix_error (error, _ ("line %u: "), scanner.line);
  return FALSE;
}
