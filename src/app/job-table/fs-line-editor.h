/* The commands that change the columns of the job table: the stages, and the due dates. */
#pragma once

#include "fs-job-view.h"
#include "fs-message-bar.h"

#define FS_TYPE_LINE_EDITOR (fs_line_editor_get_type ())
G_DECLARE_FINAL_TYPE (FsLineEditor, fs_line_editor, FS, LINE_EDITOR, GSimpleActionGroup)

/* Insert it as the group "line". The arguments must outlive its use. */
FsLineEditor *fs_line_editor_new (FsJobView *view, FsMessageBar *message_bar, FsDocument *document);
