#include "fs-json-value.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-error.h"
#include "fs-instance.h"
#include "fs-json-check.h"

/* The parser knows where it is only while it parses. */
static void
on_parse_error (JsonParser *parser, G_GNUC_UNUSED gpointer error, gpointer data)
{
  guint *line = data;

  *line = json_parser_get_current_line (parser);
}

JsonNode *
fs_json_parse (const char *text, GError **error)
{
  if (!fs_json_check (text, error))
    return NULL;

  g_autoptr (JsonParser) parser = json_parser_new ();
  guint line = 1;

  g_signal_connect (parser, "error", G_CALLBACK (on_parse_error), &line);
  if (json_parser_load_from_data (parser, text, -1, NULL))
    return json_parser_steal_root (parser);

  fs_fail (error, FS_ERROR_INVALID,
           _ ("line %u: a comma, a colon or a bracket is missing or out of place"), line);
  return NULL;
}

FsJsonValue
fs_json_value_member (const FsJsonValue *self, const char *key)
{
  return (FsJsonValue){ json_object_get_member (json_node_get_object (self->node), key), self, key,
                        0 };
}

FsJsonValue
fs_json_value_element (const FsJsonValue *self, guint index)
{
  return (FsJsonValue){ json_array_get_element (json_node_get_array (self->node), index), self,
                        NULL, index };
}

gboolean
fs_json_value_is_given (FsJsonValue self)
{
  return self.node != NULL && !JSON_NODE_HOLDS_NULL (self.node);
}

char *
fs_json_value_describe_place (FsJsonValue self)
{
  GString *place = g_string_new (NULL);

  for (const FsJsonValue *at = &self; at->parent != NULL; at = at->parent)
    {
      g_autofree char *step =
          at->key != NULL ? fs_excerpt (at->key) : g_strdup_printf ("[%u]", at->index);

      g_string_prepend (place, step);
      if (at->key != NULL && at->parent->parent != NULL)
        g_string_prepend_c (place, '.');
    }
  return g_string_free (place, FALSE);
}

gboolean
fs_json_value_blame (FsJsonValue self, GError **error)
{
  g_autofree char *place = fs_json_value_describe_place (self);

  g_prefix_error (error, "%s: ", place);
  return FALSE;
}

gboolean
fs_json_value_refuse (FsJsonValue self, GError **error, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (FS_ERROR, FS_ERROR_INVALID, format, arguments));
  va_end (arguments);
  return fs_json_value_blame (self, error);
}

static gboolean
holds (FsJsonValue self, GType type)
{
  return self.node != NULL && json_node_get_value_type (self.node) == type;
}

static gboolean
require (FsJsonValue self, gboolean is_met, const char *complaint, GError **error)
{
  if (!is_met)
    fs_json_value_refuse (self, error, "%s",
                          self.node == NULL ? _ ("it is missing") : _ (complaint));
  return is_met;
}

gboolean
fs_json_value_check_object (FsJsonValue self, GError **error)
{
  return require (self, holds (self, JSON_TYPE_OBJECT), N_ ("it must be an object, in { }"), error);
}

GList *
fs_json_value_list_keys (FsJsonValue self)
{
  return json_object_get_members (json_node_get_object (self.node));
}

gboolean
fs_json_value_read_length (FsJsonValue self, guint *length, GError **error)
{
  if (!require (self, holds (self, JSON_TYPE_ARRAY), N_ ("it must be a list, in [ ]"), error))
    return FALSE;
  *length = json_array_get_length (json_node_get_array (self.node));
  return TRUE;
}

gboolean
fs_json_value_read_text (FsJsonValue self, const char **text, GError **error)
{
  if (!require (self, holds (self, G_TYPE_STRING), N_ ("it must be text, in quotation marks"),
                error))
    return FALSE;
  *text = json_node_get_string (self.node);
  return TRUE;
}

gboolean
fs_json_value_read_boolean (FsJsonValue self, gboolean *value, GError **error)
{
  if (!require (self, holds (self, G_TYPE_BOOLEAN), N_ ("it must be “true” or “false”"), error))
    return FALSE;
  *value = json_node_get_boolean (self.node);
  return TRUE;
}

gboolean
fs_json_value_read_real (FsJsonValue self, double *value, GError **error)
{
  if (!require (self, holds (self, G_TYPE_INT64) || holds (self, G_TYPE_DOUBLE),
                N_ ("it must be a number"), error))
    return FALSE;
  *value = json_node_get_double (self.node);
  return require (self, *value >= 0, N_ ("it is negative"), error)
         && require (self, isfinite (*value), N_ ("it is too large"), error);
}

/* Other programs may write 3 as 3.0. */
gboolean
fs_json_value_read_count (FsJsonValue self, guint64 max, guint64 *count, GError **error)
{
  double value = 0;

  if (!fs_json_value_read_real (self, &value, error)
      || !require (self, value == floor (value), N_ ("it must be a whole number"), error)
      || !require (self, value < (double) G_MAXINT64 && value <= (double) max,
                   N_ ("it is too large"), error))
    return FALSE;
  *count = (guint64) json_node_get_int (self.node);
  return TRUE;
}

/* A time has at most 13 digits, and a double gives 15 back as they were written. */
gboolean
fs_json_value_read_time (FsJsonValue self, FsTime *time, GError **error)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  double value = 0;

  if (!fs_json_value_read_real (self, &value, error))
    return FALSE;
  g_ascii_formatd (text, sizeof text, "%.15g", value);
  return fs_time_parse (text, FS_DECIMAL_POINT, time, error) || fs_json_value_blame (self, error);
}

gboolean
fs_json_value_read_makespan (FsJsonValue value, FsTime *makespan, GError **error)
{
  const char *text = NULL;

  return fs_json_value_read_text (value, &text, error)
         && (fs_time_parse_up_to (text, FS_DECIMAL_POINT, FS_MAX_MAKESPAN, makespan, error)
             || fs_json_value_blame (value, error));
}

gboolean
fs_json_value_refuse_word (FsJsonValue value, const char *word, GError **error)
{
  g_autofree char *shown = fs_excerpt (word);

  return fs_json_value_refuse (value, error, _ ("“%s” is unknown to this version of the program"),
                               shown);
}

gboolean
fs_json_object_read_number (const FsJsonValue *object, const char *key, guint max, guint *number,
                            GError **error)
{
  guint64 count = 0;
  const gboolean is_read =
      fs_json_value_read_count (fs_json_value_member (object, key), max, &count, error);

  *number = (guint) count;
  return is_read;
}

gboolean
fs_json_object_read_flag (const FsJsonValue *object, const char *key, gboolean *flag,
                          GError **error)
{
  const FsJsonValue value = fs_json_value_member (object, key);

  *flag = FALSE;
  return !fs_json_value_is_given (value) || fs_json_value_read_boolean (value, flag, error);
}

gboolean
fs_json_object_read_optional_text (const FsJsonValue *object, const char *key, const char **text,
                                   GError **error)
{
  const FsJsonValue value = fs_json_value_member (object, key);

  *text = NULL;
  return !fs_json_value_is_given (value) || fs_json_value_read_text (value, text, error);
}
