/* How fast views scroll and zoom, so that all of them feel alike. */
#pragma once

#include <gtk/gtk.h>

/* For a button or a key. */
#define FS_ZOOM_STEP 1.5

/* @delta and @dy are as ::scroll gives them, from a wheel or a touchpad. */
double fs_scroll_pixels (GtkEventControllerScroll *controller, double delta);
double fs_scroll_zoom (GtkEventControllerScroll *controller, double dy);
/* How fast to scroll, in pixels a second, for a drag at @at in a view of @size: 0 but near the
 * ends. */
double fs_edge_speed (double at, double size);
/* The time since the frame before, at most a tenth of a second. */
double fs_frame_seconds (GdkFrameClock *clock);
