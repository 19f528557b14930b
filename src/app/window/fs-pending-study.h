/* A study that has been opened or generated, and has yet to replace the one in the window. */
#pragma once

#include "fs-import.h"
#include "fs-study-origin.h"

typedef struct
{
  FsStudy *study;
  FsStudyOrigin origin;
  /* What the reader assumed or ignored. */
  GPtrArray *notes;
  /* It is the open file, read again. */
  gboolean is_reload;
  /* How its file was read, or NULL. */
  FsImport *import;
  /* If it comes from a run of an experiment, that run. Otherwise the method is NULL. */
  FsSettings settings;
  FsTime makespan;
} FsPendingStudy;

/* With no study yet. @origin is (transfer full). */
FsPendingStudy *fs_pending_study_new (FsStudyOrigin origin);
FsPendingStudy *fs_pending_study_new_for_jobs (FsInstance *instance, const char *title);
/* From the same place as @other, with the study of @import, which has succeeded. */
FsPendingStudy *fs_pending_study_new_for_import (const FsPendingStudy *other, FsImport *import);
FsPendingStudy *fs_pending_study_ref (FsPendingStudy *self);
void fs_pending_study_unref (FsPendingStudy *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsPendingStudy, fs_pending_study_unref)
