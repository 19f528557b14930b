/* Writes a result table for a page of LaTeX's article class, with no package. Long headings and
 * names wrap. Columns that still do not fit go in a further part, after the first column again, and
 * so do the rows that a page cannot hold. */
#pragma once

#include "fs-result-table.h"

void fs_latex_write_table (GString *out, const FsResultTable *table);
