/* Makes up job names that are not yet in use, in constant time each on average. */
#pragma once

#include <glib.h>

typedef struct FsJobNamer FsJobNamer;

FsJobNamer *fs_job_namer_new (void);
void fs_job_namer_free (FsJobNamer *self);

/* Borrows @name. Returns FALSE if it was already taken. */
gboolean fs_job_namer_take (FsJobNamer *self, const char *name);
/* Both take the name that they give, which lives as long as @self. */
/* "J3 (2)", for "J3"; and "J3 (3)" for "J3 (2)". */
const char *fs_job_namer_vary (FsJobNamer *self, const char *name);
/* J<n>, with the first free n from @least that is above those given before. */
const char *fs_job_namer_number (FsJobNamer *self, guint least);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsJobNamer, fs_job_namer_free)
