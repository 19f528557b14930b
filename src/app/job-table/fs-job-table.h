/* The jobs of a document, edited in place. */
#pragma once

#include <adwaita.h>

#include "fs-move-controller.h"

#define FS_TYPE_JOB_TABLE (fs_job_table_get_type ())
G_DECLARE_FINAL_TYPE (FsJobTable, fs_job_table, FS, JOB_TABLE, AdwBin)

/* Call once. */
void fs_job_table_set_document (FsJobTable *self, FsDocument *document, FsMoveController *mover);
void fs_job_table_add_job (FsJobTable *self);
void fs_job_table_paste (FsJobTable *self);
/* Takes what is being typed, or else says why not and drops it. Returns FALSE in that case. */
gboolean fs_job_table_finish_editing (FsJobTable *self);
/* @revision is an action that offers to read the jobs otherwise, or NULL. */
void fs_job_table_show_note (FsJobTable *self, const char *note, const char *revision);
