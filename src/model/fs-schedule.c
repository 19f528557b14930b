#include "fs-schedule.h"

#include "fs-order.h"

static void
time_common_machine (FsSchedule *self)
{
  FsTime clock = 0;

  for (guint i = 0; i < self->length; i++)
    {
      const FsJob *job = &self->instance->jobs[self->order[i]];
      FsTiming *timing = &self->timings[self->order[i]];

      timing->position = i;
      timing->start1 = fs_time_max (clock, job->r);
      clock = timing->end1 = timing->start1 + job->a;
    }
}

static void
time_dedicated_machines (FsSchedule *self)
{
  guint *last = g_new (guint, self->instance->n_types);

  for (guint type = 0; type < self->instance->n_types; type++)
    last[type] = FS_NO_JOB;

  for (guint i = 0; i < self->length; i++)
    {
      const FsJob *job = &self->instance->jobs[self->order2[i]];
      FsTiming *timing = &self->timings[self->order2[i]];

      timing->previous2 = last[job->type];
      timing->start2 = timing->end1;
      if (timing->previous2 != FS_NO_JOB)
        {
          const FsTiming *previous = &self->timings[timing->previous2];

          timing->start2 = fs_time_max (timing->start2, previous->end2);
          self->overtakes |= previous->position > timing->position;
        }
      timing->end2 = timing->start2 + job->b;
      timing->delivered = timing->end2 + job->q;
      self->makespan = fs_time_max (self->makespan, timing->delivered);
      last[job->type] = self->order2[i];
    }
  g_free (last);
}

/* A tail is the longest path from the start of an operation to the last delivery. */
static void
find_slack (FsSchedule *self)
{
  FsTime *tails2 = g_new0 (FsTime, self->instance->n_types);
  FsTime tail1 = 0;

  for (guint i = self->length; i-- > 0;)
    {
      const FsJob *job = &self->instance->jobs[self->order2[i]];
      FsTiming *timing = &self->timings[self->order2[i]];

      tails2[job->type] = fs_time_max (tails2[job->type], job->q) + job->b;
      timing->slack2 = self->makespan - timing->start2 - tails2[job->type];
    }

  for (guint i = self->length; i-- > 0;)
    {
      FsTiming *timing = &self->timings[self->order[i]];
      const FsTime tail2 = self->makespan - timing->start2 - timing->slack2;

      tail1 = fs_time_max (tail1, tail2) + self->instance->jobs[self->order[i]].a;
      timing->slack1 = self->makespan - timing->start1 - tail1;
    }
  g_free (tails2);
}

/* Of several paths, finds the one with the earliest w, then the earliest v, then the earliest u. */
static void
find_path (FsSchedule *self)
{
  const FsJob *jobs = self->instance->jobs;
  const FsTiming *timings = self->timings;
  FsCriticalPath *path = &self->path;

  for (guint i = self->length; i-- > 0;)
    if (timings[self->order[i]].delivered == self->makespan)
      path->w = self->order[i];

  for (guint job = path->w;; job = timings[job].previous2)
    {
      const guint previous = timings[job].previous2;

      if (timings[job].start2 == timings[job].end1)
        path->v = job;
      if (previous == FS_NO_JOB || timings[previous].end2 < timings[job].start2)
        break;
    }

  for (guint i = timings[path->v].position;; i--)
    {
      const guint job = self->order[i];

      if (timings[job].start1 == jobs[job].r)
        path->u = job;
      if (i == 0 || timings[self->order[i - 1]].end1 < timings[job].start1)
        break;
    }

  path->terms[FS_TERM_RELEASE] = jobs[path->u].r;
  path->terms[FS_TERM_COMMON] = timings[path->v].end1 - timings[path->u].start1;
  path->terms[FS_TERM_DEDICATED] = timings[path->w].end2 - timings[path->v].start2;
  path->terms[FS_TERM_DELIVERY] = jobs[path->w].q;
}

FsSchedule *
fs_schedule_new_full (FsInstance *instance, const guint *order, const guint *order2, guint length)
{
  g_return_val_if_fail (instance != NULL && length <= instance->n_jobs, NULL);

  FsSchedule *self = g_atomic_rc_box_new0 (FsSchedule);

  self->instance = fs_instance_ref (instance);
  self->length = length;
  self->order = fs_order_copy (order, length);
  self->order2 = fs_order_copy (order2 != NULL ? order2 : order, length);
  self->timings = g_new (FsTiming, MAX (instance->n_jobs, 1));
  self->path = (FsCriticalPath){ .u = FS_NO_JOB, .v = FS_NO_JOB, .w = FS_NO_JOB };
  for (guint job = 0; job < instance->n_jobs; job++)
    self->timings[job] = (FsTiming){ .position = FS_NO_JOB, .previous2 = FS_NO_JOB };

  if (length > 0)
    {
      time_common_machine (self);
      time_dedicated_machines (self);
      find_slack (self);
      find_path (self);
    }
  return self;
}

FsSchedule *
fs_schedule_new (FsInstance *instance, const guint *order)
{
  return fs_schedule_new_full (instance, order, NULL, instance->n_jobs);
}

FsSchedule *
fs_schedule_new_in_file_order (FsInstance *instance)
{
  g_autofree guint *order = fs_order_new_identity (instance->n_jobs);

  return fs_schedule_new (instance, order);
}

static guint *
carry_order (const FsSchedule *self, const guint *order, const FsInstance *instance)
{
  guint *carried = fs_order_new_identity (instance->n_jobs);
  guint length = 0;

  for (guint i = 0; i < self->length; i++)
    {
      const guint job = fs_instance_find_id (instance, self->instance->rows[order[i]].id);

      if (job != FS_NO_JOB)
        carried[length++] = job;
    }
  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const guint before = fs_instance_find_id (self->instance, instance->rows[job].id);

      if (!fs_schedule_has_job (self, before))
        carried[length++] = job;
    }
  return carried;
}

FsSchedule *
fs_schedule_carry_over (const FsSchedule *self, FsInstance *instance)
{
  g_autofree guint *order = carry_order (self, self->order, instance);
  /* A change of type must not make a permutation schedule overtake. */
  g_autofree guint *order2 = self->overtakes ? carry_order (self, self->order2, instance) : NULL;

  return fs_schedule_new_full (instance, order, order2, instance->n_jobs);
}

FsSchedule *
fs_schedule_ref (FsSchedule *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  FsSchedule *self = data;

  g_free (self->timings);
  g_free (self->order2);
  g_free (self->order);
  fs_instance_unref (self->instance);
}

void
fs_schedule_unref (FsSchedule *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

gboolean
fs_schedule_is_whole (const FsSchedule *self)
{
  return self->length == self->instance->n_jobs;
}

gboolean
fs_schedule_has_job (const FsSchedule *self, guint job)
{
  return job != FS_NO_JOB && self->timings[job].position != FS_NO_JOB;
}

gboolean
fs_schedule_is_in_file_order (const FsSchedule *self)
{
  for (guint i = 0; i < self->length; i++)
    if (self->order[i] != i)
      return FALSE;
  return !self->overtakes;
}

char *
fs_schedule_path_sum (const FsSchedule *self)
{
  GString *sum = g_string_new (NULL);

  for (FsPathTerm term = 0; term < FS_N_TERMS; term++)
    g_string_append_printf (sum, "%s%s", term > 0 ? " + " : "",
                            fs_time_label (self->path.terms[term]).str);
  g_string_append_printf (sum, " = %s", fs_time_label (self->makespan).str);
  return g_string_free (sum, FALSE);
}
