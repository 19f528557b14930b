/* Says in a sentence what a playback shows. */
#pragma once

#include "fs-player.h"

/* @playback must have a run. */
char *fs_narrate (const FsPlayback *playback);
/* Whether the run ended at its start, so that another start would show more. */
gboolean fs_playback_wants_other_start (const FsPlayback *playback);
