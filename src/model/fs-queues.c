#include "fs-queues.h"

#include "fs-order.h"

FsQueues *
fs_queues_new (const FsSchedule *schedule)
{
  g_return_val_if_fail (schedule != NULL, NULL);

  const FsInstance *instance = schedule->instance;
  g_autofree guint *next = g_new0 (guint, instance->n_types + 1);
  FsQueues *self = g_new (FsQueues, 1);

  self->schedule = schedule;
  self->of_type = g_new0 (FsQueue, instance->n_types + 1);
  self->jobs = g_new (guint, schedule->length + 1);

  for (guint i = 0; i < schedule->length; i++)
    self->of_type[instance->jobs[schedule->order2[i]].type].length++;
  for (guint type = 0; type < instance->n_types; type++)
    {
      self->of_type[type].jobs = self->jobs + next[type];
      next[type + 1] = next[type] + self->of_type[type].length;
    }
  for (guint i = 0; i < schedule->length; i++)
    self->jobs[next[instance->jobs[schedule->order2[i]].type]++] = schedule->order2[i];
  return self;
}

void
fs_queues_free (FsQueues *self)
{
  g_free (self->jobs);
  g_free (self->of_type);
  g_free (self);
}

/* Each machine fills the places that its jobs have on the common one. A job that is later given
 * another type thus joins its new queue at about the right time. */
FsSchedule *
fs_queues_to_schedule (const FsQueues *self)
{
  const FsSchedule *base = self->schedule;
  g_autofree guint *n_placed = g_new0 (guint, base->instance->n_types + 1);
  g_autofree guint *order2 = fs_order_new_identity (base->length);

  for (guint i = 0; i < base->length; i++)
    {
      const guint type = base->instance->jobs[base->order[i]].type;

      order2[i] = self->of_type[type].jobs[n_placed[type]++];
    }
  return fs_schedule_new_full (base->instance, base->order, order2, base->length);
}
