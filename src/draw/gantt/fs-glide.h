/* Bars on their way from where they were drawn to where a schedule has them. */
#pragma once

#include "fs-gantt.h"

typedef struct FsGlide FsGlide;

/* Sets out from the poses of @gantt, which may itself be gliding. Borrows @target. */
FsGlide *fs_glide_new (const FsGantt *gantt, const FsSchedule *target);
void fs_glide_free (FsGlide *self);
/* The poses at @progress, from 0 to 1. They last as long as @self. */
const FsPose *fs_glide_advance (FsGlide *self, double progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsGlide, fs_glide_free)
