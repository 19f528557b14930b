/* Layouts that are not read, but that could pass for a table of jobs without a header. */
#pragma once

#include "fs-grid.h"

/* Returns FALSE, saying what @grid seems to be, if it is one of them. */
gboolean fs_foreign_layout_rule_out (const FsGrid *grid, GError **error);
