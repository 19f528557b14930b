/* Checks JSON text before json-glib is given it. That parser recurses without a limit, builds a
 * tree many times the size of the text, aborts on half a surrogate pair, and reads 010 as 8. */
#pragma once

#include <glib.h>

#define FS_JSON_MAX_DEPTH 32
#define FS_JSON_MAX_VALUES 3000000
#define FS_JSON_MAX_CONTAINERS 200000

/* Checks every token and the limits above, but not the grammar. An error names the line. */
gboolean fs_json_check (const char *text, GError **error);
