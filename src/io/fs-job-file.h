/* Reading and writing jobs. These block, so the window calls them on a worker thread. */
#pragma once

#include <gio/gio.h>

#include "fs-instance.h"

#define FS_MAX_FILE_SIZE ((gsize) 32 << 20)

/* Both add to @notes, which may be NULL, one sentence for each thing that was assumed or ignored.
 * An error names the row, the column and the cause, but not the file. */
FsInstance *fs_jobs_read (GBytes *bytes, GPtrArray *notes, GError **error);
FsInstance *fs_jobs_load (GFile *file, GPtrArray *notes, GCancellable *cancellable, GError **error);

/* Clean CSV: job,r,a,b,q,type. */
GBytes *fs_jobs_to_csv (const FsInstance *instance);
/* Writes the whole file, or else leaves the old one as it was. */
gboolean fs_file_replace (GFile *file, GBytes *bytes, GError **error);
