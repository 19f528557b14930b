/* Holds the state that the parts of the study file's reader share. */
#pragma once

#include "fs-json-value.h"
#include "fs-study.h"

typedef struct
{
  /* The jobs that schedules are read against. */
  FsInstance *instance;
  /* The place of the first key that means nothing to us, if any. */
  char *unknown_key;
} FsStudyReader;

void fs_study_reader_check_keys (FsStudyReader *self, FsJsonValue object, const char *const *known);
/* Sets the reader's instance, which must be NULL. */
gboolean fs_study_reader_read_jobs (FsStudyReader *self, FsJsonValue list, FsFamily family,
                                    GError **error);
gboolean fs_study_reader_read_schedule (FsStudyReader *self, FsJsonValue value,
                                        FsSchedule **schedule, GError **error);
gboolean fs_study_read_settings (FsJsonValue run, FsSettings *settings, GError **error);
gboolean fs_study_read_makespan (FsJsonValue value, FsTime *makespan, GError **error);

/* Adds to @comparisons. @list may be absent. */
gboolean fs_study_reader_read_comparisons (FsStudyReader *self, FsJsonValue list,
                                           GPtrArray *comparisons, GError **error);
