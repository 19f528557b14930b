#pragma once

#include "fs-stack-view.h"

struct _FsStackView
{
  AdwBin parent_instance;

  /* Template */
  GtkDrawingArea *stack_area;
  GtkWidget *horizontal_bar;
  GtkAdjustment *horizontal;
  GtkAdjustment *vertical;

  /* Owned */
  FsGanttStack *stack;
  /* One for each row. */
  GArray *glides;
  guint tick_id;

  gboolean configuring;
  double pointer_x;
  double grabbed_time, grabbed_y;
};

/* Lays the charts out for the widget as it is now, and brings the scroll bars in line. */
void fs_stack_view_refresh (FsStackView *self);
void fs_stack_view_install_input (GtkWidgetClass *widget_class);
