/* A step writer collects the sentences of a step, and marks the jobs that they name. */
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
  /* @previous is NULL at the first event. */
  const FsEvent *event, *previous;
} FsStepWriter;

FsStepWriter fs_step_writer_begin (const FsInstance *instance);
FsStep *fs_step_writer_end (FsStepWriter *self);

/* Adds a sentence. */
void fs_step_writer_say (FsStepWriter *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
/* Both mark the jobs too. The list is "J1, J2 and 40 more". */
const char *fs_step_writer_name (FsStepWriter *self, guint job, FsMention mention);
char *fs_step_writer_list (FsStepWriter *self, const guint *jobs, guint n_jobs);

/* A phrase that can stand after a colon. @order is the one before the move. */
char *fs_step_writer_describe_move (FsStepWriter *self, const guint *order, FsMove move,
                                    FsMention mention);

void fs_tell_of_start (FsStepWriter *self);
/* Returns whether the event is one. */
gboolean fs_tell_of_new_best (FsStepWriter *self);

/* One for each FsWording. They take every event but a start. */
void fs_tell_of_search (FsStepWriter *self);
void fs_tell_of_program (FsStepWriter *self);
void fs_tell_of_tabu (FsStepWriter *self);
void fs_tell_of_annealing (FsStepWriter *self);
void fs_tell_of_genetic (FsStepWriter *self);
void fs_tell_of_proof (FsStepWriter *self);
void fs_tell_of_tree (FsStepWriter *self);
void fs_tell_of_beam (FsStepWriter *self);
void fs_tell_of_rule (FsStepWriter *self);

#define FS_LABEL(time) (fs_time_label (time).str)
/* "+4", "−4" or "0" */
char *fs_signed_label (FsTime time);
