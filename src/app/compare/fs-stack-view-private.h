/* The stack view's fields, shared by its drawing and its input. */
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
  /* The keyboard has moved since the last click. */
  gboolean is_walked;
  double pointer_x;
  double grabbed_time, grabbed_y;
};

/* Lays the charts out for the widget as it is now, and brings the scroll bars in line. */
void fs_stack_view_refresh (FsStackView *self);
/* The row that is pointed out, or else the first. There must be a stack. */
guint fs_stack_view_find_row (FsStackView *self);
void fs_stack_view_install_input (GtkWidgetClass *widget_class);
