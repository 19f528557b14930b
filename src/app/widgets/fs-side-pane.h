/* A container with a side panel that gives way in a narrow window. Its first child fills it, beside
 * its second. Where both do not fit with ease, the second is hidden until it is asked for, and if
 * need be then lies over the first. :shows-side says whether it is on screen. */
#pragma once

#include <gtk/gtk.h>

#define FS_TYPE_SIDE_PANE (fs_side_pane_get_type ())
G_DECLARE_FINAL_TYPE (FsSidePane, fs_side_pane, FS, SIDE_PANE, GtkWidget)

gboolean fs_side_pane_get_shows_side (FsSidePane *self);
void fs_side_pane_set_shows_side (FsSidePane *self, gboolean shows_side);
/* Whether the side is shown wherever it fits. Setting this never covers the content. */
gboolean fs_side_pane_get_wants_side (FsSidePane *self);
void fs_side_pane_set_wants_side (FsSidePane *self, gboolean wants_side);
/* Hides the side if it lies over the content. */
void fs_side_pane_uncover (FsSidePane *self);
