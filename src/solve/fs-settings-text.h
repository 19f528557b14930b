/* Writes a method and its changed parameters as text, and reads them back. */
#pragma once

#include "fs-method.h"

/* "ts1:kicks=off,iterations=30", the same in every language. A program has its command for an id,
 * and cannot be read back. */
char *fs_settings_to_spec (const FsSettings *self);
gboolean fs_settings_from_spec (FsSettings *self, const char *spec, GError **error);

/* For people: "Tabu search, adjacent swaps (RT1) · kicks=off", and for a
 * narrow table "RT1 · kicks=off". */
char *fs_settings_name (const FsSettings *self);
char *fs_settings_short_name (const FsSettings *self);

/* "kicks=off, iterations=30"; empty if nothing is changed. */
char *fs_settings_list_changes (const FsSettings *self);
/* "start=best iterations=auto kicks=off …", with the defaults too. */
char *fs_settings_list_all (const FsSettings *self);
