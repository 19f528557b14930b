/* Makes a table of a comparison, with a row for each entry. */
#pragma once

#include "fs-comparison.h"
#include "fs-result-table.h"

/* For people. With several seeds, it leads with their mean. */
FsResultTable *fs_comparison_to_table (const FsComparison *comparison);
/* For scripts: every figure and every parameter, in columns that keep their places. */
FsResultTable *fs_comparison_to_full_table (const FsComparison *comparison);
/* How many of its runs reach the optimum, or if that is not proved, the best makespan known. */
guint fs_comparison_count_hits (const FsComparison *comparison, const FsComparisonEntry *entry);
/* A row for each run: its method, its seed and its makespan. */
FsResultTable *fs_comparison_list_seeds (const FsComparison *comparison);
