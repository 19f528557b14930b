/* Makes type grow with a window, so that a large one is not a small one with more margin. */
#pragma once

#include <gtk/gtk.h>

/* Call once, before @window is realised. Its panes grow along with its type. */
void fs_type_scale_follow (GtkWindow *window);
/* By how much the window of @widget has made its type larger. */
double fs_type_scale_get (GtkWidget *widget);
