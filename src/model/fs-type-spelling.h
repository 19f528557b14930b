/* Keeps "paint" from becoming a second machine beside "Paint", when it is typed or pasted. */
#pragma once

#include "fs-instance.h"

/* Gives types that differ only in case one spelling: that of @known, which may be NULL, or else the
 * first. Types that @known tells apart stay apart. Returns whether a row has changed. */
gboolean fs_rows_join_types (FsJobRow *rows, guint n_rows, const FsInstance *known);
