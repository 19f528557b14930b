#pragma once

#include "fs-gantt-view.h"
#include "fs-glide.h"

struct _FsGanttView
{
  GtkWidget parent_instance;

  /* Owned */
  FsDocument *document;
  FsSchedule *schedule;
  GtkAdjustment *adjustments[2];
  AdwAnimation *animation;
  FsGlide *glide;

  FsGantt gantt;
  gboolean configuring;
  /* Outside the view while the pointer is. */
  graphene_point_t pointer;
  /* The view as it was when a pan or a pinch began. */
  double grabbed_time, grabbed_scroll_y, grabbed_zoom;
  gboolean panning;
};

/* Lays the chart out again, after any change to it. */
void fs_gantt_view_refresh (FsGanttView *self);
void fs_gantt_view_zoom_about (FsGanttView *self, double zoom, double x);
void fs_gantt_view_install_input (GtkWidgetClass *widget_class);
