/* A panel that plots each compared method's best makespan over time, and replays that as a race. It
 * also shows the spread over seeds. ::moved tells of each change of the race's position. */
#pragma once

#include <adwaita.h>

#include "fs-comparison-plots.h"

#define FS_TYPE_RACE_PANEL (fs_race_panel_get_type ())
G_DECLARE_FINAL_TYPE (FsRacePanel, fs_race_panel, FS, RACE_PANEL, AdwBin)

/* @comparison may be NULL. */
void fs_race_panel_show (FsRacePanel *self, FsComparison *comparison);
void fs_race_panel_highlight (FsRacePanel *self, guint entry);
void fs_race_panel_play_pause (FsRacePanel *self);
/* Stops, at the results. */
void fs_race_panel_finish (FsRacePanel *self);

FsEffort fs_race_panel_get_effort (FsRacePanel *self);
/* The effort spent so far in the race; NAN at its end. */
double fs_race_panel_get_amount (FsRacePanel *self);
/* NULL if nothing is shown. */
FsChart *fs_race_panel_get_curves (FsRacePanel *self);
