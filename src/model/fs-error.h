/* These are the errors that a user can cause. Their messages are translated and fit to show. */
#pragma once

#include <glib.h>

#define FS_ERROR (fs_error_quark ())

typedef enum
{
  FS_ERROR_INVALID,
  FS_ERROR_AMBIGUOUS,
  FS_ERROR_LIMIT,
} FsError;

GQuark fs_error_quark (void);

/* Sets @error and returns FALSE, so that a refusal is one statement. */
gboolean fs_fail (GError **error, FsError code, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* The start of a user's text, on one line, for quoting in a message. */
char *fs_excerpt (const char *text);
