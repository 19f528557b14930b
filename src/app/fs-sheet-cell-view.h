/* One cell of an FsSheetView. ::clicked gives its row and column. */
#pragma once

#include <gtk/gtk.h>

#include "fs-sheet.h"

#define FS_TYPE_SHEET_CELL_VIEW (fs_sheet_cell_view_get_type ())
G_DECLARE_FINAL_TYPE (FsSheetCellView, fs_sheet_cell_view, FS, SHEET_CELL_VIEW, GtkBox)

void fs_sheet_cell_view_set_place (FsSheetCellView *self, guint row, guint column);
void fs_sheet_cell_view_show (FsSheetCellView *self, const FsSheet *sheet);
