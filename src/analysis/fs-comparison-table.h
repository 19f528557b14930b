/* Makes a table of a comparison, with a row for each entry. */
#pragma once

#include "fs-comparison.h"
#include "fs-result-table.h"

FsResultTable *fs_comparison_to_table (const FsComparison *comparison);
/* A row for each run: its method, its seed and its makespan. */
FsResultTable *fs_comparison_list_seeds (const FsComparison *comparison);
