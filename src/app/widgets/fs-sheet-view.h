/* Shows an FsSheet, shaded by its heat and sortable by any column. Rows and columns are always
 * named by their index in the sheet.
 *
 * ::cell-clicked (row, column) comes at a click, ::row-activated (row) at a double click or Enter,
 * and ::changed when the selection or the order does. */
#pragma once

#include <adwaita.h>

#include "fs-sheet.h"

#define FS_NO_ROW G_MAXUINT

#define FS_TYPE_SHEET_VIEW (fs_sheet_view_get_type ())
G_DECLARE_FINAL_TYPE (FsSheetView, fs_sheet_view, FS, SHEET_VIEW, AdwBin)

/* @sheet may be NULL. If its columns are the same as before, the sorting and the selection stay. */
void fs_sheet_view_set_sheet (FsSheetView *self, FsSheet *sheet);
/* A copy of the sheet, with its rows as they are listed; NULL if there is none. */
FsSheet *fs_sheet_view_copy_sheet (FsSheetView *self);
/* Of guint: the rows, as they are listed. */
GArray *fs_sheet_view_list_rows (FsSheetView *self);
guint fs_sheet_view_get_selected (FsSheetView *self);
void fs_sheet_view_select (FsSheetView *self, guint row);
/* Selects @row, and gives it the keyboard. */
void fs_sheet_view_focus (FsSheetView *self, guint row);
