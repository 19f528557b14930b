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
  /* How its file was read, or NULL. */
  FsImport *import;
} FsIncoming;

/* With no study yet. Takes @origin. */
FsIncoming *fs_incoming_new (FsOrigin origin);
FsIncoming *fs_incoming_new_for_jobs (FsInstance *instance, const char *title);
/* @import has succeeded. */
FsIncoming *fs_incoming_new_for_import (const FsOrigin *origin, FsImport *import);
void fs_incoming_free (FsIncoming *self);
