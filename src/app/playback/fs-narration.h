/* Says in a sentence what a playback, or a move by hand, shows. */
#pragma once

#include "fs-move-controller.h"
#include "fs-player.h"

/* @playback must have a run. */
char *fs_narrate (const FsPlayback *playback, const FsStep *step);
char *fs_narrate_hold (const FsHeldJob *hold);
/* Whether the run took no step or gained nothing, so that another start would show more. */
gboolean fs_playback_wants_other_start (const FsPlayback *playback);
