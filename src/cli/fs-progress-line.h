/* A line on the terminal that shows how a long run is getting on. */
#pragma once

#include "fs-solve.h"

typedef struct
{
  /* When the line was last drawn, in seconds of the run; 0 if it never was. */
  double drawn_at;
} FsProgressLine;

/* Does nothing unless standard error is a terminal. @self must outlive the run. */
void fs_progress_line_attach (FsProgressLine *self, FsRequest *request);
void fs_progress_line_erase (const FsProgressLine *self);
