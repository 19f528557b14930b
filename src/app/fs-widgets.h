/* Small things that many widgets need. */
#pragma once

#include <adwaita.h>

#include "fs-painter.h"

#define FS_RESOURCE_PATH "/org/flowshop/Studio/"
#define FS_UI(name) FS_RESOURCE_PATH "ui/" name ".ui"

/* Connects @handler to be called with @self first, for as long as @self lives. */
#define fs_follow(source, signal, handler, self)                                                   \
  g_signal_connect_object (source, signal, G_CALLBACK (handler), self, G_CONNECT_SWAPPED)

/* A painter in the widget's font and the desktop's style. The widget is redrawn when that changes.
 */
FsPainter *fs_widget_get_painter (GtkWidget *widget);
/* A context that covers the widget, for the caller to destroy. */
cairo_t *fs_widget_append_cairo (GtkWidget *widget, GtkSnapshot *snapshot);
void fs_widget_set_css_class (GtkWidget *widget, const char *name, gboolean present);
void fs_widget_set_accessible_label (GtkWidget *widget, const char *label);
/* Screen readers speak it again whenever it changes while @widget has the focus. */
void fs_widget_set_accessible_description (GtkWidget *widget, const char *description);
/* Paints @text beside @target, over what @widget has drawn on @cr. */
void fs_widget_paint_read_out (GtkWidget *widget, cairo_t *cr, const char *text, FsRect target);
/* Shows @text, as plain text, in the toast overlay around @widget. NULL takes the toast away. */
void fs_widget_toast (GtkWidget *widget, const char *text);

void fs_column_view_scroll_to (GtkColumnView *view, guint position);
/* @heading is one of the widgets in the header of a column view. */
void fs_column_heading_align_to_end (GtkWidget *heading);

/* How fast to scroll, in pixels a second, for a drag at @at in a view of @size: 0 but near the
 * ends. */
double fs_edge_speed (double at, double size);
/* The time since the frame before, at most a tenth of a second. */
double fs_frame_seconds (GdkFrameClock *clock);

/* An action without a parameter, whose callback takes the widget alone. */
typedef struct
{
  const char *name;
  GCallback activate;
  /* As gtk_shortcut_trigger_parse_string() takes it, or NULL. */
  const char *shortcut;
} FsAction;

/* @actions must be static. */
void fs_widget_class_install_actions (GtkWidgetClass *widget_class, const FsAction *actions,
                                      gsize n_actions);
