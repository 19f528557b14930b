/* Shows an FsResultTable, shaded by its heat and sortable by any column. Rows and columns are
 * always named by their index in the table.
 *
 * ::cell-clicked (row, column) comes at a click, ::row-activated (row) at a double click or Enter,
 * and ::changed when the selection or the order does. */
#pragma once

#include <adwaita.h>

#include "fs-result-table.h"

#define FS_NO_ROW G_MAXUINT

#define FS_TYPE_RESULT_TABLE_VIEW (fs_result_table_view_get_type ())
G_DECLARE_FINAL_TYPE (FsResultTableView, fs_result_table_view, FS, RESULT_TABLE_VIEW, AdwBin)

/* @table may be NULL. If its columns are the same as before, the sorting and the selection stay. */
void fs_result_table_view_set_table (FsResultTableView *self, FsResultTable *table);
/* A copy of the table, with its rows as they are listed; NULL if there is none. */
FsResultTable *fs_result_table_view_copy_table (FsResultTableView *self);
/* Of guint: the rows, as they are listed. */
GArray *fs_result_table_view_list_rows (FsResultTableView *self);
guint fs_result_table_view_get_selected (FsResultTableView *self);
void fs_result_table_view_select (FsResultTableView *self, guint row);
/* Selects @row, and gives it the keyboard. */
void fs_result_table_view_focus (FsResultTableView *self, guint row);
