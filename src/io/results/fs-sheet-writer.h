/* A sheet as a file. In each format, a name stays text whatever it holds. */
#pragma once

#include "fs-sheet.h"

typedef enum
{
  FS_SHEET_CSV,
  FS_SHEET_LATEX,
  FS_SHEET_MARKDOWN,
  FS_N_SHEET_FORMATS,
} FsSheetFormat;

/* ".csv", ".tex" or ".md" */
const char *fs_sheet_format_suffix (FsSheetFormat format);
/* By the suffix of @path; FS_N_SHEET_FORMATS if that is none of them. */
FsSheetFormat fs_sheet_format_from_path (const char *path);
/* CSV has the columns' ids and numbers in full. The others have what people see, and LaTeX needs no
 * package. */
char *fs_sheet_write (const FsSheet *sheet, FsSheetFormat format);
/* For the clipboard: what people see, as word processors and spreadsheets paste it. */
char *fs_sheet_write_html (const FsSheet *sheet);
char *fs_sheet_write_tabbed (const FsSheet *sheet);
