/* Shows any FsChart, with its read-out as a tooltip. ::pressed gives the x of a click or a drag. */
#pragma once

#include <gtk/gtk.h>

#include "fs-chart.h"

#define FS_TYPE_CHART_VIEW (fs_chart_view_get_type ())
G_DECLARE_FINAL_TYPE (FsChartView, fs_chart_view, FS, CHART_VIEW, GtkWidget)

/* Takes @chart, which may be NULL. */
void fs_chart_view_set_chart (FsChartView *self, FsChart *chart);
/* Laid out for the widget as it is now, or NULL. */
FsChart *fs_chart_view_get_chart (FsChartView *self);
