/* A study on its way into a window. */
#pragma once

#include "fs-import.h"
#include "fs-origin.h"

typedef struct
{
  FsStudy *study;
  FsOrigin origin;
  /* What the reader assumed or ignored. */
  GPtrArray *notes;
  /* Which instance of its file, from 1; 0 to ask if there are several. */
  guint number;
  /* It is the open file, read again. */
  gboolean is_reload;
  /* How its file was read, or NULL. */
  FsImport *import;
} FsIncoming;

/* With no study yet. Takes @origin. */
FsIncoming *fs_incoming_new (FsOrigin origin);
FsIncoming *fs_incoming_new_for_jobs (FsInstance *instance, const char *title);
/* From the same place as @other, with no study yet. */
FsIncoming *fs_incoming_new_like (const FsIncoming *other);
/* The same, with the study of @import, which has succeeded. */
FsIncoming *fs_incoming_new_for_import (const FsIncoming *other, FsImport *import);
void fs_incoming_free (FsIncoming *self);
