/* One plot of a playback. A click or a drag on it moves the playhead. */
#pragma once

#include <gtk/gtk.h>

#include "fs-plot.h"

#define FS_TYPE_PLOT_VIEW (fs_plot_view_get_type ())
G_DECLARE_FINAL_TYPE (FsPlotView, fs_plot_view, FS, PLOT_VIEW, GtkWidget)

/* A NULL @trace empties the view. ::seek passes the event that the user points at. */
void fs_plot_view_show (FsPlotView *self, FsPlotKind kind, FsTrace *trace,
                        const FsPlotFrame *frame);
