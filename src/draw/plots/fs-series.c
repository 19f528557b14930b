#include "fs-series.h"

#define BLOCK_LENGTH 128

struct FsSeries
{
  FsTrace *trace;
  FsSampler sampler;
  /* The range of each whole block of events, as far as anyone has asked. */
  GArray *blocks;
};

FsSeries *
fs_series_new (FsTrace *trace, FsSampler sampler)
{
  FsSeries *self = g_new (FsSeries, 1);

  *self = (FsSeries){ fs_trace_ref (trace), sampler, g_array_new (FALSE, FALSE, sizeof (FsRange)) };
  return self;
}

void
fs_series_free (FsSeries *self)
{
  g_array_unref (self->blocks);
  fs_trace_unref (self->trace);
  g_free (self);
}

double
fs_series_get (const FsSeries *self, guint index)
{
  return self->sampler (self->trace, index);
}

/* A NAN in @y compares false, and so is left out. */
FsRange
fs_range_join (FsRange x, FsRange y)
{
  return (FsRange){ y.min < x.min ? y.min : x.min, y.max > x.max ? y.max : x.max };
}

gboolean
fs_range_is_empty (FsRange range)
{
  return range.min > range.max;
}

static FsRange
scan (const FsSeries *self, guint first, guint end)
{
  FsRange range = FS_RANGE_EMPTY;

  for (guint i = first; i < end; i++)
    {
      const double value = fs_series_get (self, i);

      range = fs_range_join (range, (FsRange){ value, value });
    }
  return range;
}

FsRange
fs_series_get_range (FsSeries *self, guint first, guint end)
{
  const guint first_block = (first + BLOCK_LENGTH - 1) / BLOCK_LENGTH;
  const guint end_block = end / BLOCK_LENGTH;

  if (first_block >= end_block)
    return scan (self, first, end);

  for (guint block = self->blocks->len; block < end_block; block++)
    {
      const FsRange summary = scan (self, block * BLOCK_LENGTH, (block + 1) * BLOCK_LENGTH);

      g_array_append_val (self->blocks, summary);
    }

  FsRange range = fs_range_join (scan (self, first, first_block * BLOCK_LENGTH),
                                 scan (self, end_block * BLOCK_LENGTH, end));
  for (guint block = first_block; block < end_block; block++)
    range = fs_range_join (range, g_array_index (self->blocks, FsRange, block));
  return range;
}

double
fs_series_sample_makespan (const FsTrace *trace, guint index)
{
  const FsEvent *event = fs_trace_get_event (trace, index);

  return event->kind != FS_EVENT_FINISH ? fs_time_to_units (event->makespan) : NAN;
}
