/* Reads and replaces whole files. These calls block, so the window makes them on a worker
 * thread. */
#pragma once

#include <gio/gio.h>

#define FS_MAX_FILE_SIZE ((gsize) 32 << 20)

/* Both keep to the limit on size. @notes may be NULL. */
GBytes *fs_file_load (GFile *file, GCancellable *cancellable, GError **error);
char *fs_file_decode (GBytes *bytes, GPtrArray *notes, GError **error);
GBytes *fs_file_load_up_to (GFile *file, gsize limit, GCancellable *cancellable, GError **error);

/* Writes the whole file, with the old one's owner, access list and attributes. A failure leaves the
 * old one as it was, or else names a copy of the new. */
gboolean fs_file_replace (GFile *file, GBytes *bytes, GError **error);

/* The document portal shows a sandbox each file alone, in a folder named by a random number. This
 * does not block. */
gboolean fs_file_is_from_portal (GFile *file);
