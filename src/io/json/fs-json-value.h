/* Gives typed access to parsed JSON. A value knows its place, such as jobs[2].a, and errors name
 * it. */
#pragma once

#include <json-glib/json-glib.h>

#include "fs-time.h"

typedef struct FsJsonValue FsJsonValue;

/* Borrows all that it points to. */
struct FsJsonValue
{
  /* NULL for a key that is absent. */
  JsonNode *node;
  const FsJsonValue *parent;
  /* NULL within a list. */
  const char *key;
  guint index;
};

/* The tree of @text, whose root is an object. An error names the line. */
JsonNode *fs_json_parse (const char *text, GError **error);

/* These two need @self to have been read as an object, or as a list. */
FsJsonValue fs_json_value_member (const FsJsonValue *self, const char *key);
FsJsonValue fs_json_value_element (const FsJsonValue *self, guint index);
/* Neither absent nor null. */
gboolean fs_json_value_is_given (FsJsonValue self);
char *fs_json_value_describe_place (FsJsonValue self);
/* Puts the place in front of @error, which is set, and returns FALSE. */
gboolean fs_json_value_blame (FsJsonValue self, GError **error);
/* Sets @error to a cause at this place, and returns FALSE. */
gboolean fs_json_value_refuse (FsJsonValue self, GError **error, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

gboolean fs_json_value_check_object (FsJsonValue self, GError **error);
/* The keys of an object, in the order of the text. Free the list with g_list_free(). */
GList *fs_json_value_list_keys (FsJsonValue self);
gboolean fs_json_value_read_length (FsJsonValue self, guint *length, GError **error);
/* The text is borrowed. */
gboolean fs_json_value_read_text (FsJsonValue self, const char **text, GError **error);
gboolean fs_json_value_read_boolean (FsJsonValue self, gboolean *value, GError **error);
/* None of these three takes a negative number. */
gboolean fs_json_value_read_count (FsJsonValue self, guint64 max, guint64 *count, GError **error);
gboolean fs_json_value_read_real (FsJsonValue self, double *value, GError **error);
gboolean fs_json_value_read_time (FsJsonValue self, FsTime *time, GError **error);
/* From text, since a makespan can have more digits than a JSON reader keeps of a number. */
gboolean fs_json_value_read_makespan (FsJsonValue value, FsTime *makespan, GError **error);
/* Always fails, saying that this version does not know @word. */
gboolean fs_json_value_refuse_word (FsJsonValue value, const char *word, GError **error);

/* Short ways to read a member. An absent flag is FALSE, and an absent text is NULL. */
gboolean fs_json_object_read_number (const FsJsonValue *object, const char *key, guint max,
                                     guint *number, GError **error);
gboolean fs_json_object_read_flag (const FsJsonValue *object, const char *key, gboolean *flag,
                                   GError **error);
gboolean fs_json_object_read_optional_text (const FsJsonValue *object, const char *key,
                                            const char **text, GError **error);
