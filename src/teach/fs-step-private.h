#pragma once

#include "fs-step.h"

/* A step being put into words. */
typedef struct
{
  FsStep *step;
  GString *text;
  const FsInstance *instance;

  /* Not for a bound. */
  const FsTrace *trace;
  const FsSettings *settings;
  guint index;
  const FsEvent *event;
} FsStepWriter;

FsStepWriter fs_step_writer_begin (const FsInstance *instance);
FsStep *fs_step_writer_end (FsStepWriter *self);

/* Adds a sentence. */
void fs_step_writer_say (FsStepWriter *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Both mark the jobs too. The list is "J1, J2 and 40 more". */
const char *fs_step_writer_name (FsStepWriter *self, guint job, FsMention mention);
char *fs_step_writer_list (FsStepWriter *self, const guint *jobs, guint n_jobs);

void fs_tell_of_heuristic (FsStepWriter *self);
void fs_tell_of_search (FsStepWriter *self);
void fs_tell_of_proof (FsStepWriter *self);

#define FS_LABEL(time) (fs_time_label (time).str)
/* "+4", "−4" or "0" */
char *fs_signed_label (FsTime time);
