/* Maps values to pixels and back, and chooses round ticks. */
#pragma once

#include <glib.h>

#define FS_MAX_TICKS 64

typedef struct
{
  double min, max;
  /* The pixels of @min and of @max. */
  double from, to;
  gboolean logarithmic;
  /* Ticks are never closer than this: 1 for a count. */
  double resolution;
} FsAxis;

typedef struct
{
  double value;
  char label[32];
} FsTick;

double fs_axis_to_pixel (const FsAxis *self, double value);
double fs_axis_to_value (const FsAxis *self, double pixel);
/* Fills in at most FS_MAX_TICKS, at least @spacing pixels apart, and returns how many. */
guint fs_axis_find_ticks (const FsAxis *self, double spacing, FsTick *ticks);
