/* Writes a result table as CSV, LaTeX, Markdown or HTML. In each format, a name stays text whatever
 * it holds. */
#pragma once

#include "fs-result-table.h"

typedef enum
{
  FS_TABLE_CSV,
  FS_TABLE_LATEX,
  FS_TABLE_MARKDOWN,
  FS_N_TABLE_FORMATS,
} FsTableFormat;

/* ".csv", ".tex" or ".md" */
const char *fs_table_format_suffix (FsTableFormat format);
/* By the suffix of @path; FS_N_TABLE_FORMATS if that is none of them. */
FsTableFormat fs_table_format_from_path (const char *path);
/* CSV has the columns' ids and numbers in full. The others have what people see, and LaTeX needs no
 * package. */
char *fs_result_table_write (const FsResultTable *table, FsTableFormat format);
/* For the clipboard: what people see, as word processors and spreadsheets paste it. */
char *fs_result_table_write_html (const FsResultTable *table);
char *fs_result_table_write_tabbed (const FsResultTable *table);
