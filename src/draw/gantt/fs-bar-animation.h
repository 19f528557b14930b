/* Moves the bars of a Gantt chart smoothly from where they were drawn to where a new schedule has
 * them. */
#pragma once

#include "fs-gantt.h"

typedef struct FsBarAnimation FsBarAnimation;

/* Sets out from the poses of @gantt, which may itself be gliding. Borrows @target. */
FsBarAnimation *fs_bar_animation_new (const FsGantt *gantt, const FsSchedule *target);
void fs_bar_animation_free (FsBarAnimation *self);
/* The poses at @progress, from 0 to 1. They last as long as @self. */
const FsPose *fs_bar_animation_advance (FsBarAnimation *self, double progress);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsBarAnimation, fs_bar_animation_free)
