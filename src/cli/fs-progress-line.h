/* Shows on the terminal how far a long run has come. */
#pragma once

#include "fs-solve.h"

typedef struct
{
  gboolean is_on;
  gint64 started;
  /* When the line was last drawn, in seconds from the start; 0 if it never was. */
  double drawn_at;
} FsProgressLine;

/* It shows nothing unless standard error is a terminal, nor during the first half second. */
FsProgressLine fs_progress_line_start (void);
void fs_progress_line_show (FsProgressLine *self, const char *text);
/* Starts it, on the progress of a run which @self must outlive. */
void fs_progress_line_attach (FsProgressLine *self, FsRequest *request);
void fs_progress_line_erase (const FsProgressLine *self);
