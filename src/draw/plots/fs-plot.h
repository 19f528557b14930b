/* Lays out curves along the iterations of a trace, and says what is at a point. */
#pragma once

#include "fs-axis.h"
#include "fs-curves.h"

#define FS_NO_EVENT G_MAXUINT

/* What to show of a trace. */
typedef struct
{
  /* The scales fit this many events, so that they hold still while the playhead moves. */
  guint length;
  /* Curves are drawn up to this event. */
  guint playhead;
  /* The event to read out, or FS_NO_EVENT. */
  guint hovered;
  guint first_iteration, last_iteration;
  gboolean logarithmic;
  FsTime bound;
  gboolean bound_is_optimum;
} FsPlotFrame;

/* Every field is read-only. */
typedef struct
{
  FsPlotKind kind;
  const FsPlotSpec *spec;
  FsTrace *trace;
  FsSeries *series[FS_MAX_CURVES];

  /* Set by fs_plot_lay_out(). */
  FsPlotFrame frame;
  double width, height;
  FsRect area;
  FsAxis x, y;
  /* The first event in view. */
  guint first;
} FsPlot;

FsPlot *fs_plot_new (FsPlotKind kind, FsTrace *trace);
void fs_plot_free (FsPlot *self);

/* @frame must hold at least one event. */
void fs_plot_lay_out (FsPlot *self, const FsPlotFrame *frame, FsPainter *painter, double width,
                      double height);
/* The first event at the iteration nearest to @x. */
guint fs_plot_pick (const FsPlot *self, double x);
double fs_plot_get_x (const FsPlot *self, guint event);
/* A line for the iteration, and one for each curve that has a value at @event. */
char *fs_plot_read_out (const FsPlot *self, guint event);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsPlot, fs_plot_free)
