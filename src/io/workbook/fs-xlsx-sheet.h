/* Reads the cells of one sheet of an .xlsx workbook. */
#pragma once

#include "fs-sheet-collector.h"
#include "fs-xml.h"

/* What the sheets of a workbook share. */
typedef struct
{
  GPtrArray *strings;
  /* An FsNumberStyle for each style of cell. */
  GByteArray *styles;
  gboolean counts_from_1904;
  /* Libraries that cannot calculate store 0 for every formula, and ask for this. */
  gboolean wants_recalculation;
} FsXlsxShared;

gboolean fs_xlsx_read_sheet (FsZipPackage *package, const char *part, const FsXlsxShared *shared,
                             FsSheetCollector *collector, GError **error);

/* For entering an element of a plain or rich string, whose text goes to @text. */
void fs_xlsx_enter_string (FsXml *xml, GString *text);
/* Turns "_x000D_" and its like back into characters. */
char *fs_xlsx_unescape (const char *text);
