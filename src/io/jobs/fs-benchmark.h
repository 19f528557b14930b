/* Reads the published benchmark formats that are special cases of our problem: one-machine lists of
 * r, p and q, and two-machine flow shops as Taillard and the OR-Library lay them out. */
#pragma once

#include "fs-reading.h"

/* Whether @grid is in one of them, perhaps damaged, rather than a table. */
gboolean fs_benchmark_is_meant (const FsGrid *grid, const FsChoices *choices);
FsInstance *fs_benchmark_read (const FsGrid *grid, FsReading *reading, GError **error);
