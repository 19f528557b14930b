/* Says in a sentence what a playback, or a move by hand, shows. */
#pragma once

#include "fs-hand.h"
#include "fs-player.h"

/* @playback must have a run. */
char *fs_narrate (const FsPlayback *playback, const FsStep *step);
char *fs_narrate_hold (const FsHold *hold);
/* Whether the run ended at its start, so that another start would show more. */
gboolean fs_playback_wants_other_start (const FsPlayback *playback);
