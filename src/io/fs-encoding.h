/* Decodes the bytes of a file to UTF-8 text. */
#pragma once

#include <glib.h>

/* Takes UTF-8, UTF-16 and Windows-1252, and refuses what is not text. @notes may be NULL. */
char *fs_decode_text (GBytes *bytes, GPtrArray *notes, GError **error);
