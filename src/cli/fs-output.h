/* Where a command that makes jobs puts them. */
#pragma once

#include "fs-command.h"
#include "fs-instance.h"

#define FS_OPTION_OUTPUT(target)                                                                   \
  FS_OPTION_VALUE ("output", 'o', target, N_ ("Write to this file, not to standard output"),       \
                   N_ ("OUT.csv"))

/* Refuses a name that promises a format which is not written. @path may be NULL. */
gboolean fs_output_check (const char *path, GError **error);
/* To standard output if @path is NULL or "-". */
FsExit fs_output_write (const FsInstance *instance, const char *path);
