/* These functions edit the jobs of an instance. Each gives a new instance, or fails and changes
 * nothing. */
#pragma once

#include "fs-instance.h"

FsInstance *fs_edit_new_empty (void);
FsInstance *fs_edit_set_cell (const FsInstance *instance, guint job, FsField field,
                              const char *text, GError **error);
/* The new job is the last. */
FsInstance *fs_edit_add_job (const FsInstance *instance, GError **error);
/* Each copy follows its original in the file, under a name of its own. */
FsInstance *fs_edit_duplicate_jobs (const FsInstance *instance, const guint *jobs, guint n_jobs,
                                    GError **error);
FsInstance *fs_edit_remove_jobs (const FsInstance *instance, const guint *jobs, guint n_jobs);
