/* Reading and writing jobs. These block, so the window calls them on a worker thread. */
#pragma once

#include <gio/gio.h>

#include "fs-reading.h"

#define FS_MAX_FILE_SIZE ((gsize) 32 << 20)

/* Adds to @notes, which may be NULL, one sentence for each thing that was assumed or ignored.
 * An error names the row, the column and the cause, but not the file. */
FsInstance *fs_jobs_read (GBytes *bytes, GPtrArray *notes, GError **error);

/* Loading, and the steps of reading, which other readers share. The first two keep to the limit
 * on size. */
GBytes *fs_file_load (GFile *file, GCancellable *cancellable, GError **error);
char *fs_file_decode (GBytes *bytes, GPtrArray *notes, GError **error);
FsDelimiter fs_jobs_detect_delimiter (const char *text);
FsInstance *fs_jobs_parse (const char *text, FsReading *reading, GError **error);

/* All six fields, and a line end. */
void fs_jobs_append_line (GString *text, const FsJobRow *job, FsDelimiter delimiter,
                          FsTimeText (*format_time) (FsTime time));
/* Clean CSV: job,r,a,b,q,type. */
GBytes *fs_jobs_to_csv (const FsInstance *instance);
/* Writes the whole file, or else leaves the old one as it was. */
gboolean fs_file_replace (GFile *file, GBytes *bytes, GError **error);
