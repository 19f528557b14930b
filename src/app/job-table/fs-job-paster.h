/* Pastes a block of cells from the clipboard into the job table.
 * The block is read on a worker thread, and the user is asked what the reader cannot tell. */
#pragma once

#include "fs-job-view.h"
#include "fs-message-bar.h"

#define FS_TYPE_JOB_PASTER (fs_job_paster_get_type ())
G_DECLARE_FINAL_TYPE (FsJobPaster, fs_job_paster, FS, JOB_PASTER, GObject)

/* The arguments must outlive the paster. */
FsJobPaster *fs_job_paster_new (FsJobView *view, FsMessageBar *message_bar, FsDocument *document);
void fs_job_paster_paste (FsJobPaster *self);
/* Asks how else to read the last block. */
void fs_job_paster_revise (FsJobPaster *self);
/* Takes the last paste back, and adds its rows as new jobs. */
void fs_job_paster_append_instead (FsJobPaster *self);
