/* Writes a command's result to the file that --output names. */
#pragma once

#include "fs-command.h"
#include "fs-picture.h"
#include "fs-result-table-writer.h"
#include "fs-study.h"

#define FS_OPTION_OUTPUT(target)                                                                   \
  FS_OPTION_VALUE ("output", 'o', target,                                                          \
                   N_ ("Write to this file, as a study if it ends in .flowshop"), N_ ("OUT.csv"))

/* Refuses a name that promises a format which is not written. @path may be NULL. */
gboolean fs_output_check_jobs_suffix (const char *path, GError **error);
gboolean fs_output_is_study (const char *path);
/* Refuses to replace the file that is read with something that is not all of it. */
gboolean fs_output_check_apart (const char *path, const char *input, GError **error);
gboolean fs_output_is_picture (const char *path);
/* These complain if they fail. */
/* Tells of @error instead if @bytes is NULL. */
FsExit fs_output_write_bytes (GBytes *bytes, const GError *error, const char *path);
FsExit fs_output_write_text (const char *text, const char *path);
/* Both in the format that the suffix of @path names. A table is otherwise CSV. */
FsExit fs_output_write_table (const FsResultTable *table, const char *path);
FsExit fs_output_write_picture (const FsPicture *picture, const char *path);
/* A study, or else its jobs as CSV. To standard output if @path is NULL or "-". */
FsExit fs_output_write_study (const FsStudy *study, const char *path);

/* Its value is an FsPictureSize. */
extern const FsParam fs_option_size;

#define FS_OPTION_SIZE(text)                                                                       \
  FS_OPTION_VALUE ("size", 0, text, N_ ("What a picture is sized for (default: slide)"),           \
                   "slide|page|column")
