/* What the reader and the writer of the study file share. docs/manual/file-formats.md describes the
 * file, and every version of it stays readable. */
#pragma once

#include "fs-study.h"

#define FS_STUDY_MARKER "flowshop-study"
#define FS_STUDY_VERSION 1

#define FS_STUDY_KIND_KEPT "kept"
#define FS_STUDY_KIND_RUN "run"

/* Tells whether jobs were edited behind the back of a proof. Names do not count. */
char *fs_study_checksum_jobs (const FsInstance *instance);
/* Whether @text is meant as a study, however damaged, rather than as a table. */
gboolean fs_study_is_announced (const char *text);
/* @text is UTF-8. @notes may be NULL. */
FsStudy *fs_study_parse (const char *text, GPtrArray *notes, GError **error);
