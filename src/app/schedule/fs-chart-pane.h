/* The middle of the Schedule page: the Gantt chart, with the controls that run a method on it.
 * :presenting hides the controls, and :by-hand-only those of the methods, as in a puzzle. */
#pragma once

#include <adwaita.h>

#include "fs-player.h"
#include "fs-schedule-improver.h"

#define FS_TYPE_CHART_PANE (fs_chart_pane_get_type ())
G_DECLARE_FINAL_TYPE (FsChartPane, fs_chart_pane, FS, CHART_PANE, AdwBin)

/* Call once. The arguments must outlive the pane. */
void fs_chart_pane_follow (FsChartPane *self, FsDocument *document, FsPlayer *player,
                           FsMoveController *mover, FsScheduleImprover *improver);
/* (transfer none): the chart itself. */
GtkWidget *fs_chart_pane_get_chart (FsChartPane *self);
/* Puts a method and its parameters in the chooser. */
void fs_chart_pane_choose (FsChartPane *self, const FsSettings *settings);
/* Sets the view and the method of @scene, and starts its run. @is_tall gives the curves more room.
 */
void fs_chart_pane_show_scene (FsChartPane *self, const FsScene *scene, gboolean is_tall);
/* Runs the chosen method, if one may be run, and pauses on its first step. */
void fs_chart_pane_start_stepping (FsChartPane *self);
