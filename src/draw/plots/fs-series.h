/* A series is one quantity along a trace, and gives the least and the greatest of any stretch at
 * little cost. That is what lets a million iterations be drawn a pixel at a time, with no peak
 * lost. */
#pragma once

#include <math.h>

#include "fs-trace.h"

/* NAN where the event has no such value. */
typedef double (*FsSampler) (const FsTrace *trace, guint index);

/* Empty when @min is above @max. */
typedef struct
{
  double min, max;
} FsRange;

#define FS_RANGE_EMPTY ((FsRange){ INFINITY, -INFINITY })

typedef struct FsSeries FsSeries;

FsSeries *fs_series_new (FsTrace *trace, FsSampler sampler);
void fs_series_free (FsSeries *self);
double fs_series_get (const FsSeries *self, guint index);
/* Of the events from @first up to, but not including, @end. */
FsRange fs_series_get_range (FsSeries *self, guint first, guint end);

FsRange fs_range_join (FsRange x, FsRange y);
gboolean fs_range_is_empty (FsRange range);
/* The makespan of the current order, in the user's units. */
double fs_series_sample_makespan (const FsTrace *trace, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsSeries, fs_series_free)
