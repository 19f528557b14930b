/* The table in which the user edits a document's jobs, with its toolbar. */
#pragma once

#include <adwaita.h>

#include "fs-move-controller.h"

#define FS_TYPE_JOB_TABLE (fs_job_table_get_type ())
G_DECLARE_FINAL_TYPE (FsJobTable, fs_job_table, FS, JOB_TABLE, AdwBin)

/* Call once. @mover must outlive the table. */
void fs_job_table_set_document (FsJobTable *self, FsDocument *document, FsMoveController *mover);
/* The table asks for the width of its columns, up to @room pixels. */
void fs_job_table_set_room (FsJobTable *self, int room);
void fs_job_table_add_job (FsJobTable *self);
void fs_job_table_paste (FsJobTable *self);
/* @revision is (nullable): an action that offers to read the jobs otherwise. */
void fs_job_table_show_note (FsJobTable *self, const char *note, const char *revision);
