/* The panel under the Gantt chart, with the curves of a run and the controls that replay it.
 * :presenting hides the controls, and the plots too unless one is singled out or they are a
 * proof's. */
#pragma once

#include <adwaita.h>

#include "fs-picture.h"
#include "fs-player.h"

#define FS_TYPE_PLAYBACK_PANEL (fs_playback_panel_get_type ())
G_DECLARE_FINAL_TYPE (FsPlaybackPanel, fs_playback_panel, FS, PLAYBACK_PANEL, AdwBin)

/* Gives all the room to one plot: "makespan", "fingerprint", "temperature", "slow-cooling" or
 * "acceptance". NULL shows them all. */
void fs_playback_panel_single_out (FsPlaybackPanel *self, const char *plot);
/* The plots as they are now. The run must have steps. */
FsPicture *fs_playback_panel_take_picture (FsPlaybackPanel *self, FsPictureSize size);
/* Call once. Both must outlive the panel's use. */
void fs_playback_panel_follow (FsPlaybackPanel *self, FsPlayer *player, FsDocument *document);
