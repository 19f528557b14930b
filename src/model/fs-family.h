/* Generates random instances: the families F1 to F5 of Hajji (2012), section 3.1, and our harder F6
 * to F8. */
#pragma once

#include "fs-instance.h"

const char *fs_family_name (FsFamily family);
/* Translated. */
const char *fs_family_description (FsFamily family);
/* FS_FAMILY_NONE if there is no such family. */
FsFamily fs_family_from_name (const char *name);
FsInstance *fs_family_generate (FsFamily family, guint n_jobs, guint n_machines, guint32 seed);
