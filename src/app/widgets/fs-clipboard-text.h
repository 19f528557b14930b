/* Reads the clipboard's text without blocking. */
#pragma once

#include <gtk/gtk.h>

/* Calls @pasted with @data and the clipboard's text, or NULL if it has none, unless the window of
 * @widget has closed by then. */
void fs_widget_read_clipboard (GtkWidget *widget, GCallback pasted, gpointer data);
