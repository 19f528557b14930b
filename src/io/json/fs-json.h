/* Writes one JSON object. Times must come out as exact decimals, which json-glib cannot do: it
 * prints 0.1 as 0.10000000000000001. Within an array, every key is NULL. */
#pragma once

#include "fs-time.h"

typedef struct FsJson FsJson;

FsJson *fs_json_new (void);
void fs_json_free (FsJson *self);
/* Ends the object and its line. The text lives as long as @self. */
const char *fs_json_finish (FsJson *self);
/* Gives a line to each value of the object or array just begun. Those around it have done so. */
void fs_json_break_lines (FsJson *self);

void fs_json_begin_object (FsJson *self, const char *key);
void fs_json_end_object (FsJson *self);
void fs_json_begin_array (FsJson *self, const char *key);
void fs_json_end_array (FsJson *self);

void fs_json_add_null (FsJson *self, const char *key);
void fs_json_add_boolean (FsJson *self, const char *key, gboolean value);
void fs_json_add_count (FsJson *self, const char *key, guint64 value);
void fs_json_add_time (FsJson *self, const char *key, FsTime value);
/* null if @value is not finite. */
void fs_json_add_real (FsJson *self, const char *key, double value);
/* null if @value is NULL. */
void fs_json_add_string (FsJson *self, const char *key, const char *value);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsJson, fs_json_free)
