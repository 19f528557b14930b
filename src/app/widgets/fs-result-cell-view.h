/* One cell of an FsResultTableView. ::clicked gives its row and column. */
#pragma once

#include <gtk/gtk.h>

#include "fs-result-table.h"

#define FS_TYPE_RESULT_CELL_VIEW (fs_result_cell_view_get_type ())
G_DECLARE_FINAL_TYPE (FsResultCellView, fs_result_cell_view, FS, RESULT_CELL_VIEW, GtkBox)

void fs_result_cell_view_set_place (FsResultCellView *self, guint row, guint column);
/* @aside_lengths holds fs_result_table_measure_asides() of each column. */
void fs_result_cell_view_show (FsResultCellView *self, const FsResultTable *table,
                               const guint *aside_lengths);
guint fs_result_cell_view_get_row (FsResultCellView *self);
guint fs_result_cell_view_get_column (FsResultCellView *self);
/* In pixels: the room that is kept after the figure. */
int fs_result_cell_view_measure_aside (FsResultCellView *self);
