/* Plots values that change in steps, such as the best makespan so far of several methods, or
 * estimates. Each curve has a colour and a dash of its own. */
#pragma once

#include "fs-axis.h"
#include "fs-chart.h"

#define FS_NO_CURVE G_MAXUINT

typedef struct
{
  FsChart chart;

  /* Whoever shows the plot may set these. Curves are drawn up to @cursor, unless it is NAN. */
  double cursor;
  guint highlighted;

  /* The axes reach over every point. Their pixels are set by laying out. */
  FsAxis x, y;
  FsRect area;

  /*< private >*/
  char *x_title, *y_title;
  GArray *curves;
  char *reference_name;
  double reference;
  gboolean has_estimates;
  double min_x, max_x, min_y, max_y;
  double width, height;
  FsRect legend;
  guint legend_columns;
  double legend_row;
} FsStaircasePlot;

/* All texts are copied. On a logarithmic axis every x must be positive. */
FsStaircasePlot *fs_staircase_plot_new (const char *x_title, const char *y_title,
                                        gboolean is_logarithmic);
void fs_staircase_plot_add_curve (FsStaircasePlot *self, const char *name);

/* Adds to the last curve, by rising x. A value holds until the next point. */
void fs_staircase_plot_add_point (FsStaircasePlot *self, double x, double y);
/* A measurement, which a straight line joins to the last, with a whisker of @margin, or NAN, each
 * way. */
void fs_staircase_plot_add_estimate (FsStaircasePlot *self, double x, double y, double margin);
/* A dashed level line. */
void fs_staircase_plot_set_reference (FsStaircasePlot *self, const char *name, double y);
