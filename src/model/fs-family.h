/* Generates random instances: the families F1 to F5 of Hajji (2012), section 3.1, and our harder F6
 * to F8. It also offers random lines and Taillard's instances in the same way. */
#pragma once

#include "fs-instance.h"

const char *fs_family_name (FsFamily family);
/* Both are translated. The title says in words what the name stands for. */
const char *fs_family_title (FsFamily family);
const char *fs_family_description (FsFamily family);
/* FS_FAMILY_NONE if there is no such family. */
FsFamily fs_family_from_name (const char *name);
gboolean fs_family_is_line (FsFamily family);
/* Refuses a size that the family does not have. On a line, the machines are its stages. */
gboolean fs_family_check_size (FsFamily family, guint n_jobs, guint n_machines, GError **error);
/* Among Taillard's instances of that size, @seed chooses one, from 1. */
FsInstance *fs_family_generate (FsFamily family, guint n_jobs, guint n_machines, guint32 seed);
