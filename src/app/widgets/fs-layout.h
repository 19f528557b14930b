/* Measuring and placing children, for containers of our own. */
#pragma once

#include <gtk/gtk.h>

typedef struct
{
  int least, natural;
} FsSize;

FsSize fs_widget_measure (GtkWidget *widget, GtkOrientation orientation, int for_size);
/* At the top of its parent. A child whose text wraps gets the height that it needs, even if that is
 * more. */
void fs_widget_place (GtkWidget *child, int x, int width, int height);
void fs_widget_unparent_children (GtkWidget *widget);
/* Lays out the one child of @widget over all of it, and never measures that for a given size. */
void fs_widget_use_plain_layout (GtkWidget *widget);
