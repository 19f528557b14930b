/* Paints a plot that has been laid out. */
#pragma once

#include "fs-plot.h"

void fs_plot_paint (const FsPlot *self, FsPainter *painter, cairo_t *cr);
