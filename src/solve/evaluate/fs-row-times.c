#include "fs-row-times.h"

/* One end of the order. */
typedef struct
{
  /* The jobs that the times are of, from this end inwards. */
  guint *jobs;
  guint length;
  /* By the number of jobs from this end, and by stage. */
  FsTime *times;
} Side;

struct FsRowTimes
{
  const FsInstance *instance;
  gboolean delivers;
  Side front, back;
  /* By the number of jobs from the back: their makespan alone. */
  FsTime *back_makespans;
};

static Side
make_side (const FsInstance *instance)
{
  const gsize n_positions = instance->n_jobs + 1;

  return (Side){ g_new (guint, n_positions), 0,
                 g_new0 (FsTime, n_positions * instance->shop->n_stages) };
}

FsRowTimes *
fs_row_times_new (const FsInstance *instance, gboolean delivers)
{
  FsRowTimes *self = g_new (FsRowTimes, 1);

  *self = (FsRowTimes){ instance, delivers, make_side (instance), make_side (instance),
                        g_new0 (FsTime, instance->n_jobs + 1) };
  return self;
}

void
fs_row_times_free (FsRowTimes *self)
{
  g_free (self->front.jobs);
  g_free (self->front.times);
  g_free (self->back.jobs);
  g_free (self->back.times);
  g_free (self->back_makespans);
  g_free (self);
}

FsTime
fs_row_times_pass_backward (FsRowTimes *self, const guint *order, guint length)
{
  const gsize n_stages = self->instance->shop->n_stages;
  Side *back = &self->back;
  guint count = 0;

  while (count < MIN (length, back->length) && back->jobs[count] == order[length - 1 - count])
    count++;
  for (; count < length; count++)
    {
      const FsJobRow *row = &self->instance->rows[back->jobs[count] = order[length - 1 - count]];
      const FsTime *restrict times = row->times;
      const FsTime *after = &back->times[count * n_stages];
      FsTime *tails = &back->times[(count + 1) * n_stages];
      FsTime tail = self->delivers ? row->q : 0;

      for (gsize stage = n_stages; stage-- > 0;)
        tail = tails[stage] = fs_time_max (tail, after[stage]) + times[stage];
      self->back_makespans[count + 1] = fs_time_max (self->back_makespans[count], row->r + tail);
    }
  back->length = length;
  return self->back_makespans[length];
}

static void
update_heads (FsRowTimes *self, const guint *order, guint length)
{
  const gsize n_stages = self->instance->shop->n_stages;
  Side *front = &self->front;
  guint count = 0;

  while (count < MIN (length, front->length) && front->jobs[count] == order[count])
    count++;
  for (; count < length; count++)
    {
      const FsJobRow *row = &self->instance->rows[front->jobs[count] = order[count]];
      const FsTime *restrict times = row->times;
      const FsTime *before = &front->times[count * n_stages];
      FsTime *ends = &front->times[(count + 1) * n_stages];
      FsTime clock = row->r;

      for (gsize stage = 0; stage < n_stages; stage++)
        clock = ends[stage] = fs_time_max (clock, before[stage]) + times[stage];
    }
  front->length = length;
}

void
fs_row_times_pass_forward (FsRowTimes *self, const guint *order, guint length, guint job,
                           FsTime *makespans)
{
  const gsize n_stages = self->instance->shop->n_stages;
  const FsJobRow *row = &self->instance->rows[job];
  const FsTime *times = row->times;

  update_heads (self, order, length);
  for (gsize p = 0; p <= length; p++)
    {
      const FsTime *ends = &self->front.times[p * n_stages];
      const FsTime *tails = &self->back.times[(length - p) * n_stages];
      FsTime clock = row->r;
      FsTime longest = self->back_makespans[length];

      for (gsize stage = 0; stage < n_stages; stage++)
        {
          clock = fs_time_max (clock, ends[stage]) + times[stage];
          longest = fs_time_max (longest, clock + tails[stage]);
        }
      makespans[p] = fs_time_max (longest, clock + (self->delivers ? row->q : 0));
    }
}
