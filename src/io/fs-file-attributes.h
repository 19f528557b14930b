/* Copies a file's owner, mode, access list and extended attributes to another. */
#pragma once

#include <glib/gstdio.h>

/* Gives the open file @to all of those of @path, whose status is @status, and no other access list.
 * Returns FALSE if any could not be given. */
gboolean fs_file_copy_attributes (const char *path, const GStatBuf *status, int to);
