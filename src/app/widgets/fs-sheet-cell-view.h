/* One cell of an FsSheetView. ::clicked gives its row and column. */
#pragma once

#include <gtk/gtk.h>

#include "fs-sheet.h"

#define FS_TYPE_SHEET_CELL_VIEW (fs_sheet_cell_view_get_type ())
G_DECLARE_FINAL_TYPE (FsSheetCellView, fs_sheet_cell_view, FS, SHEET_CELL_VIEW, GtkBox)

void fs_sheet_cell_view_set_place (FsSheetCellView *self, guint row, guint column);
/* @aside_lengths holds fs_sheet_measure_asides() of each column. */
void fs_sheet_cell_view_show (FsSheetCellView *self, const FsSheet *sheet,
                              const guint *aside_lengths);
guint fs_sheet_cell_view_get_row (FsSheetCellView *self);
guint fs_sheet_cell_view_get_column (FsSheetCellView *self);
/* In pixels: the room that is kept after the figure. */
int fs_sheet_cell_view_measure_aside (FsSheetCellView *self);
