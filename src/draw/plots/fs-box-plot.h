/* A box plot shows distributions side by side, a row each: a box from quartile to quartile, the
 * median, whiskers to the least and the greatest, and a dot for every value while they are few. */
#pragma once

#include "fs-chart.h"

typedef struct FsBoxPlot FsBoxPlot;

/* All texts are copied. */
FsBoxPlot *fs_box_plot_new (const char *axis_title);
/* Values that are NAN are left out. */
void fs_box_plot_add (FsBoxPlot *self, const char *name, const double *values, guint n_values);
/* A dashed line across the rows. */
void fs_box_plot_set_reference (FsBoxPlot *self, const char *name, double value);

static inline FsChart *
fs_box_plot_as_chart (FsBoxPlot *self)
{
  return (FsChart *) self;
}
