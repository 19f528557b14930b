/* Loads the files of jobs that a command works through. */
#pragma once

#include "fs-method.h"
#include "fs-read-options.h"
#include "fs-study.h"

typedef struct
{
  /* The file as the user named it, in UTF-8. */
  const char *name;
  FsInstance *instance;
  /* All that the file holds. */
  const FsStudy *study;
} FsInput;

typedef FsExit (*FsInputFunc) (const FsInput *input, gconstpointer data);

/* Loads each of @paths in turn, where "-" is standard input, and calls @func. It goes on after a
 * bad file, but not after an interruption or a failed write. */
FsExit fs_input_for_each (const FsCommand *command, GStrv paths, const FsReadOptions *options,
                          FsInputFunc func, gconstpointer data);
/* The value of --order, or the file's order if @text is NULL. Complains if it returns NULL. */
guint *fs_input_parse_order (const FsInput *self, const char *text);
/* Whether @settings start from the current order, which here is the table's and not the study's. */
gboolean fs_input_start_misses_schedule (const FsInput *self, const FsSettings *settings);
/* Complains if the method, or its start, does not fit the shop. */
gboolean fs_input_check_fit (const FsInput *self, const FsSettings *settings);
