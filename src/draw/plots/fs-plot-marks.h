/* Paints the marks of one curve, for fs_plot_paint(). */
#pragma once

#include "fs-plot.h"

void fs_plot_paint_curve (const FsPlot *self, guint curve, const FsPainter *painter, cairo_t *cr);
/* A sample of the curve for the legend, centred on a point. */
void fs_curve_paint_key (const FsCurve *curve, const FsPainter *painter, cairo_t *cr, double x,
                         double y);
