/* Holds the state that the parts of the study file's reader share. */
#pragma once

#include "fs-settings-json.h"
#include "fs-study.h"

typedef struct
{
  guint version;
  /* The jobs that schedules are read against. */
  FsInstance *instance;
  /* The place of the first key that means nothing to us, if any. */
  char *unknown_key;
} FsStudyReader;

/* The member @key, which is absent if the study's version had no such key. */
FsJsonValue fs_study_reader_get_member (const FsStudyReader *self, const FsJsonValue *object,
                                        const char *key);
void fs_study_reader_check_keys (FsStudyReader *self, FsJsonValue object, const char *const *known);
/* Sets the reader's instance, which must be NULL, from the object that has the jobs. */
gboolean fs_study_reader_read_jobs (FsStudyReader *self, FsJsonValue owner, GError **error);
gboolean fs_study_reader_read_schedule (FsStudyReader *self, FsJsonValue value,
                                        FsSchedule **schedule, GError **error);

/* Adds to @comparisons. @list may be absent. */
gboolean fs_study_reader_read_comparisons (FsStudyReader *self, FsJsonValue list,
                                           GPtrArray *comparisons, GError **error);
