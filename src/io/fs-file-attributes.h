/* Who may use a file, and what else is attached to it: its owner, mode, access list and extended
 * attributes. */
#pragma once

#include <glib/gstdio.h>

/* Gives the open file @to all of those of @path, whose status is @status, and no other access list.
 * Returns FALSE if any could not be given. */
gboolean fs_file_copy_attributes (const char *path, const GStatBuf *status, int to);
