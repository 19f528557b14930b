/* Lets the user move about the job table and type in its cells, as in a spreadsheet. */
#pragma once

#include "fs-job-view.h"
#include "fs-message-bar.h"

#define FS_TYPE_CELL_EDITOR (fs_cell_editor_get_type ())
G_DECLARE_FINAL_TYPE (FsCellEditor, fs_cell_editor, FS, CELL_EDITOR, GObject)

/* The arguments must outlive the editor. */
FsCellEditor *fs_cell_editor_new (FsJobView *view, FsMessageBar *message_bar, FsDocument *document);
/* (transfer none) (nullable): the cell that is being edited. */
FsJobCell *fs_cell_editor_get_cell (FsCellEditor *self);
/* @cell is (nullable). */
void fs_cell_editor_start (FsCellEditor *self, FsJobCell *cell);
void fs_cell_editor_cancel (FsCellEditor *self);
/* Takes what is being typed, or else says why not and drops it. Returns FALSE in that case. */
gboolean fs_cell_editor_finish (FsCellEditor *self);
