/* A study on its way into a window. */
#pragma once

#include "fs-import.h"
#include "fs-study-origin.h"

typedef struct
{
  FsStudy *study;
  FsStudyOrigin origin;
  /* What the reader assumed or ignored. */
  GPtrArray *notes;
  /* Which instance of its file, from 1; 0 to ask if there are several. */
  guint number;
  /* It is the open file, read again. */
  gboolean is_reload;
  /* How its file was read, or NULL. */
  FsImport *import;
} FsPendingStudy;

/* With no study yet. Takes @origin. */
FsPendingStudy *fs_pending_study_new (FsStudyOrigin origin);
FsPendingStudy *fs_pending_study_new_for_jobs (FsInstance *instance, const char *title);
/* From the same place as @other, with no study yet. */
FsPendingStudy *fs_pending_study_new_like (const FsPendingStudy *other);
/* The same, with the study of @import, which has succeeded. */
FsPendingStudy *fs_pending_study_new_for_import (const FsPendingStudy *other, FsImport *import);
void fs_pending_study_free (FsPendingStudy *self);
