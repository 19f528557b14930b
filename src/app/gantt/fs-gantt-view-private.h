/* The Gantt view's fields, shared by its drawing, its dragging and its other input. */
#pragma once

#include "fs-bar-animation.h"
#include "fs-gantt-key.h"
#include "fs-gantt-view.h"

typedef enum
{
  FS_DRAG_NONE,
  FS_DRAG_PRESSED,
  FS_DRAG_PANNING,
  FS_DRAG_MOVING,
  /* Called off, with the button still down. */
  FS_DRAG_SPENT,
} FsDrag;

struct _FsGanttView
{
  GtkWidget parent_instance;

  /* Owned */
  FsDocument *document;
  FsMoveController *mover;
  FsSchedule *schedule;
  GtkAdjustment *adjustments[2];
  AdwAnimation *animation;
  FsBarAnimation *glide;
  /* NULL unless it is shown. */
  FsGanttKey *key;

  FsGantt gantt;
  gboolean wants_key;
  gboolean configuring;
  /* Outside the view while the pointer is. */
  graphene_point_t pointer;
  /* The keyboard has moved since the pointer last did. */
  gboolean is_walked;
  /* The view as it was when a pan or a pinch began. */
  double grabbed_time, grabbed_scroll_y, grabbed_zoom;

  FsDrag drag;
  graphene_point_t pressed_at;
  guint grabbed_job;
  guint grabbed_stage;
  /* From the start of the grabbed bar, or the top of its row, to the pointer. */
  double grab_offset;
};

/* Lays the chart out again, after any change to it. */
void fs_gantt_view_refresh (FsGanttView *self);
void fs_gantt_view_zoom_about (FsGanttView *self, double zoom, double x);
/* The times of the job that the keyboard has reached. */
void fs_gantt_view_paint_read_out (FsGanttView *self, cairo_t *cr);
void fs_gantt_view_install_drag (GtkWidgetClass *widget_class);
void fs_gantt_view_install_input (GtkWidgetClass *widget_class);
