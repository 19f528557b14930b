/* Corrections to how the divider of a GtkPaned behaves. */
#pragma once

#include <gtk/gtk.h>

/* GTK 4.8 goes on catching drags where the divider was, after a child has been hidden. This stops
 * it, for the paned that holds @child. */
void fs_paned_let_hide (GtkWidget *child);
/* GTK leaves a divider wherever a narrow window has pushed it. This brings it back as room returns,
 * for the paned that holds @child. */
void fs_paned_spring_back (GtkWidget *child);
