/* Paints the ticks, grid and title of a plot's axes. */
#pragma once

#include "fs-axis.h"
#include "fs-painter.h"

/* The room under the plot that its horizontal axis takes, in pixels at a scale of 1. */
#define FS_AXIS_FOOTER 38

/* The room that a vertical axis takes, to the left of the plot. */
double fs_axis_measure_vertical (const FsAxis *axis, FsPainter *painter);
/* Both axes go round @area. Labels stay within @width. */
void fs_axis_paint_vertical (const FsAxis *axis, const char *title, FsRect area, FsPainter *painter,
                             cairo_t *cr);
void fs_axis_paint_horizontal (const FsAxis *axis, const char *title, FsRect area, double width,
                               FsPainter *painter, cairo_t *cr);
