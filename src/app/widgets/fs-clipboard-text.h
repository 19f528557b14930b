#pragma once

#include <gtk/gtk.h>

/* Calls @pasted with @widget and the clipboard's text, or NULL if it has none, unless the widget's
 * window has closed by then. */
void fs_widget_read_clipboard (GtkWidget *widget, GCallback pasted);
