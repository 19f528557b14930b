/* Handles the pointer in the job table: a click selects or edits, and a drag moves a job.
 * The job takes the place, in the schedule, of the one that it is dropped on. */
#pragma once

#include "fs-cell-editor.h"
#include "fs-move-controller.h"

#define FS_TYPE_ROW_DRAG (fs_row_drag_get_type ())
G_DECLARE_FINAL_TYPE (FsRowDrag, fs_row_drag, FS, ROW_DRAG, GObject)

/* The arguments must outlive the result. */
FsRowDrag *fs_row_drag_new (FsJobView *view, FsCellEditor *editor, FsDocument *document,
                            FsMoveController *mover);
