/* Gathers the cells of an XLSX or ODS file into sheets. The limits are for the whole workbook, and
 * are checked before memory is taken. Lines count from 1, and columns from 0. */
#pragma once

#include "fs-worksheet.h"

typedef struct FsSheetCollector FsSheetCollector;

typedef enum
{
  FS_CONTENT_NUMBER,
  FS_CONTENT_TEXT,
  FS_CONTENT_ERROR,
  /* A formula without a result, or with one that the file itself says not to trust. */
  FS_CONTENT_UNCALCULATED,
  FS_N_CONTENTS,
} FsContent;

typedef struct
{
  guint line, column;
  guint n_lines, n_columns;
} FsCellRange;

FsSheetCollector *fs_sheet_collector_new (void);
void fs_sheet_collector_free (FsSheetCollector *self);
/* Of FsWorksheet, in the workbook's order. */
const GPtrArray *fs_sheet_collector_get_sheets (const FsSheetCollector *self);

gboolean fs_sheet_collector_begin_sheet (FsSheetCollector *self, const char *name,
                                         gboolean is_hidden, GError **error);
gboolean fs_sheet_collector_end_sheet (FsSheetCollector *self, GError **error);

/* Up to, but not including, @end. Columns are told from the left, before any row. */
void fs_sheet_collector_hide_columns (FsSheetCollector *self, guint first, guint end);

/* Starts @count equal rows. Rows come from the top down, and their cells from the left. */
gboolean fs_sheet_collector_begin_rows (FsSheetCollector *self, guint line, guint count,
                                        gboolean is_hidden, GError **error);
gboolean fs_sheet_collector_add_cells (FsSheetCollector *self, guint column, guint count,
                                       FsContent content, const char *text, GError **error);
void fs_sheet_collector_end_rows (FsSheetCollector *self);
/* Whether the sheet is too long to be read, so that the rest of it can be passed over. */
gboolean fs_sheet_collector_is_sheet_full (const FsSheetCollector *self);
gboolean fs_sheet_collector_merge (FsSheetCollector *self, FsCellRange range, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsSheetCollector, fs_sheet_collector_free)
