/* Shows a short message at the foot of the window. */
#pragma once

#include <gtk/gtk.h>

/* Shows @text, as plain text, in the toast overlay around @widget. NULL takes the toast away. */
void fs_widget_toast (GtkWidget *widget, const char *text);
