#include "fs-scroll-speed.h"

#include <math.h>

#define EDGE_ZONE 24.0
#define EDGE_SPEED 500.0
#define WHEEL_ZOOM 1.25
#define PIXELS_PER_WHEEL_CLICK 20

double
fs_scroll_pixels (GtkEventControllerScroll *controller, double delta)
{
  const gboolean by_clicks =
      gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;

  return by_clicks ? delta * PIXELS_PER_WHEEL_CLICK : delta;
}

double
fs_scroll_zoom (GtkEventControllerScroll *controller, double dy)
{
  return pow (WHEEL_ZOOM, -fs_scroll_pixels (controller, dy) / PIXELS_PER_WHEEL_CLICK);
}

double
fs_edge_speed (double at, double size)
{
  const double depth = fmin (at - EDGE_ZONE, 0) + fmax (at - (size - EDGE_ZONE), 0);

  return EDGE_SPEED * CLAMP (depth / EDGE_ZONE, -4, 4);
}

double
fs_frame_seconds (GdkFrameClock *clock)
{
  GdkFrameTimings *before =
      gdk_frame_clock_get_timings (clock, gdk_frame_clock_get_frame_counter (clock) - 1);

  if (before == NULL)
    return 0;
  return fmin (
      (double) (gdk_frame_clock_get_frame_time (clock) - gdk_frame_timings_get_frame_time (before))
          / G_USEC_PER_SEC,
      0.1);
}
