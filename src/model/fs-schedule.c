#include "fs-schedule.h"

#include "fs-order.h"

static guint
get_last_stage (const FsSchedule *self)
{
  return self->instance->shop->n_stages - 1;
}

static FsOperation *
get_operation (FsSchedule *self, guint job, guint stage)
{
  return &self->operations[(gsize) job * self->instance->shop->n_stages + stage];
}

static const guint *
get_order_at (const FsSchedule *self, guint stage)
{
  return stage == get_last_stage (self) ? self->last_order : self->order;
}

guint
fs_schedule_find_overtaken (const FsSchedule *self, guint job)
{
  const guint last = self->instance->shop->n_stages - 1;
  const FsQueue queue = self->queues[fs_instance_get_machine (self->instance, job, last)];
  guint found = FS_NO_JOB;

  for (guint i = queue.length; self->overtakes && i-- > 0 && queue.jobs[i] != job;)
    if (self->positions[queue.jobs[i]] < self->positions[job])
      found = queue.jobs[i];
  return found;
}

FsTime
fs_schedule_get_arrival (const FsSchedule *self, guint job, guint stage)
{
  return stage == FS_FIRST_STAGE ? self->instance->rows[job].r
                                 : fs_schedule_get_operation (self, job, stage - 1)->end;
}

FsTime
fs_schedule_get_delivery (const FsSchedule *self, guint job)
{
  return fs_schedule_get_operation (self, job, get_last_stage (self))->end
         + self->instance->rows[job].q;
}

/* The queues and their jobs are one block. */
FsQueue *
fs_schedule_copy_queues (const FsSchedule *self)
{
  const FsShop *shop = self->instance->shop;
  FsQueue *queues = g_malloc0 (shop->n_machines * sizeof (FsQueue)
                               + (gsize) shop->n_stages * self->length * sizeof (guint));
  guint *next = (guint *) (queues + shop->n_machines);

  for (guint stage = 0; stage < shop->n_stages; stage++)
    for (guint i = 0; i < self->length; i++)
      queues[fs_instance_get_machine (self->instance, self->order[i], stage)].length++;
  for (FsQueue *queue = queues; queue < queues + shop->n_machines; queue++)
    {
      queue->jobs = next;
      next += queue->length;
      queue->length = 0;
    }
  for (guint stage = 0; stage < shop->n_stages; stage++)
    for (guint i = 0; i < self->length; i++)
      {
        const guint job = get_order_at (self, stage)[i];
        FsQueue *queue = &queues[fs_instance_get_machine (self->instance, job, stage)];

        queue->jobs[queue->length++] = job;
      }
  return queues;
}

static void
time_machine (FsSchedule *self, guint machine)
{
  const guint stage = self->instance->shop->machines[machine].stage;
  const FsQueue queue = self->queues[machine];
  FsTime clock = 0;

  for (guint i = 0; i < queue.length; i++)
    {
      const guint job = queue.jobs[i];
      const guint previous = i > 0 ? queue.jobs[i - 1] : FS_NO_JOB;
      const FsTime start = fs_time_max (clock, fs_schedule_get_arrival (self, job, stage));

      clock = start + self->instance->rows[job].times[stage];
      *get_operation (self, job, stage) =
          (FsOperation){ .start = start, .end = clock, .machine = machine, .previous = previous };
      self->overtakes |= i > 0 && self->positions[previous] > self->positions[job];
    }
}

/* An operation can end as late as the next on its machine, and its job's next step, can start. */
static void
find_slack (FsSchedule *self, guint machine)
{
  const guint stage = self->instance->shop->machines[machine].stage;
  const FsQueue queue = self->queues[machine];
  FsTime latest = self->makespan;

  for (guint i = queue.length; i-- > 0;)
    {
      FsOperation *operation = get_operation (self, queue.jobs[i], stage);

      latest = fs_time_min (latest, stage < get_last_stage (self)
                                        ? operation[1].start + operation[1].slack
                                        : self->makespan - self->instance->rows[queue.jobs[i]].q);
      operation->slack = latest - operation->end;
      latest = operation->start + operation->slack;
    }
}

/* Goes back from @last while its machine has no pause, to the earliest job that did not wait. */
static FsSegment
find_work (const FsSchedule *self, guint stage, guint last)
{
  const FsOperation *end = fs_schedule_get_operation (self, last, stage);
  FsSegment work = {
    .kind = FS_SEGMENT_WORK, .stage = stage, .machine = end->machine, .last = last
  };

  for (guint job = last;;)
    {
      const FsOperation *operation = fs_schedule_get_operation (self, job, stage);

      if (operation->start == fs_schedule_get_arrival (self, job, stage))
        {
          work.first = job;
          work.length = end->end - operation->start;
        }
      job = operation->previous;
      if (job == FS_NO_JOB || fs_schedule_get_operation (self, job, stage)->end < operation->start)
        return work;
    }
}

/* Of several paths, finds the one that ends with the earliest job, and so on back to its start. */
static void
find_path (FsSchedule *self)
{
  const FsJobRow *rows = self->instance->rows;
  const guint n_stages = self->instance->shop->n_stages;
  const guint *last = self->order;
  FsSegment *path = self->path = g_new0 (FsSegment, n_stages + 2);

  while (fs_schedule_get_delivery (self, *last) < self->makespan)
    last++;

  guint job = *last;
  for (guint stage = n_stages; stage-- > 0;)
    {
      path[stage + 1] = find_work (self, stage, job);
      job = path[stage + 1].first;
    }
  path[0] =
      (FsSegment){ FS_SEGMENT_RELEASE, FS_FIRST_STAGE, path[1].machine, job, job, rows[job].r };
  path[n_stages + 1] =
      (FsSegment){ FS_SEGMENT_DELIVERY, n_stages - 1, path[n_stages].machine, *last, *last,
                   rows[*last].q };
  self->n_segments = n_stages + 2;
}

FsSchedule *
fs_schedule_new_full (FsInstance *instance, const guint *order, const guint *last_order,
                      guint length)
{
  g_return_val_if_fail (instance != NULL && length <= instance->n_jobs, NULL);

  const FsShop *shop = instance->shop;
  FsSchedule *self = g_atomic_rc_box_new0 (FsSchedule);

  self->instance = fs_instance_ref (instance);
  self->length = length;
  self->order = fs_order_copy (order, length);
  self->last_order = fs_order_copy (last_order != NULL ? last_order : order, length);
  self->queues = fs_schedule_copy_queues (self);
  self->operations = g_new0 (FsOperation, (gsize) MAX (instance->n_jobs, 1) * shop->n_stages);
  self->positions = g_new (guint, MAX (instance->n_jobs, 1));
  for (guint job = 0; job < instance->n_jobs; job++)
    self->positions[job] = FS_NO_JOB;
  for (guint i = 0; i < length; i++)
    self->positions[order[i]] = i;

  for (guint machine = 0; machine < shop->n_machines; machine++)
    time_machine (self, machine);
  for (guint i = 0; i < length; i++)
    self->makespan = fs_time_max (self->makespan, fs_schedule_get_delivery (self, order[i]));
  for (guint machine = shop->n_machines; machine-- > 0;)
    find_slack (self, machine);
  if (length > 0)
    find_path (self);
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

/* Each machine fills the places that its jobs have in the order. A job that is later given another
 * type thus joins its new queue at about the right time. */
FsSchedule *
fs_schedule_with_queues (const FsSchedule *self, const FsQueue *queues)
{
  g_autofree guint *n_placed = g_new0 (guint, self->instance->shop->n_machines);
  g_autofree guint *last_order = fs_order_new_identity (self->length);

  for (guint i = 0; i < self->length; i++)
    {
      const guint machine =
          fs_instance_get_machine (self->instance, self->order[i], get_last_stage (self));

      last_order[i] = queues[machine].jobs[n_placed[machine]++];
    }
  return fs_schedule_new_full (self->instance, self->order, last_order, self->length);
}

static guint *
transfer_order (const FsSchedule *self, const guint *order, guint n_jobs, const guint *counterparts)
{
  g_autofree gboolean *is_placed = g_new0 (gboolean, n_jobs + 1);
  guint *transferred = fs_order_new_identity (n_jobs);
  guint length = 0;

  for (guint i = 0; i < self->length; i++)
    if (counterparts[order[i]] != FS_NO_JOB)
      {
        transferred[length++] = counterparts[order[i]];
        is_placed[counterparts[order[i]]] = TRUE;
      }
  for (guint job = 0; job < n_jobs; job++)
    if (!is_placed[job])
      transferred[length++] = job;
  return transferred;
}

FsSchedule *
fs_schedule_transfer (const FsSchedule *self, FsInstance *instance, const guint *counterparts)
{
  const guint n = instance->n_jobs;
  g_autofree guint *order = transfer_order (self, self->order, n, counterparts);
  /* A change of type must not make a permutation schedule overtake, and no other shop allows it. */
  g_autofree guint *last_order = self->overtakes && fs_shop_is_thesis_shop (instance->shop)
                                     ? transfer_order (self, self->last_order, n, counterparts)
                                     : NULL;

  return fs_schedule_new_full (instance, order, last_order, n);
}

FsSchedule *
fs_schedule_carry_over (const FsSchedule *self, FsInstance *instance)
{
  g_autofree guint *counterparts = fs_order_new_identity (self->instance->n_jobs);

  for (guint job = 0; job < self->instance->n_jobs; job++)
    counterparts[job] = fs_instance_find_id (instance, self->instance->rows[job].id);
  return fs_schedule_transfer (self, instance, counterparts);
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

  g_free (self->path);
  g_free (self->positions);
  g_free (self->operations);
  g_free (self->queues);
  g_free (self->last_order);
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
  return job != FS_NO_JOB && self->positions[job] != FS_NO_JOB;
}

gboolean
fs_schedule_is_in_file_order (const FsSchedule *self)
{
  for (guint i = 0; i < self->length; i++)
    if (self->order[i] != i)
      return FALSE;
  return !self->overtakes;
}

FsTime
fs_schedule_get_load (const FsSchedule *self, guint machine, FsTime *idle)
{
  const guint stage = self->instance->shop->machines[machine].stage;
  const FsQueue queue = self->queues[machine];
  FsTime load = 0;

  *idle = 0;
  for (guint i = 0; i < queue.length; i++)
    {
      load += self->instance->rows[queue.jobs[i]].times[stage];
      *idle = fs_schedule_get_operation (self, queue.jobs[i], stage)->end - load;
    }
  return load;
}

char *
fs_schedule_path_sum (const FsSchedule *self)
{
  GString *sum = g_string_new (NULL);

  for (guint i = 0; i < self->n_segments; i++)
    g_string_append_printf (sum, "%s%s", i > 0 ? " + " : "",
                            fs_time_label (self->path[i].length).str);
  g_string_append_printf (sum, " = %s", fs_time_label (self->makespan).str);
  return g_string_free (sum, FALSE);
}

/* The letters are the thesis's, and so only its shop has them. Other lines name each job once. */
char *
fs_schedule_path_corners (const FsSchedule *self)
{
  GString *corners = g_string_new (NULL);

  for (guint i = 1; i < self->n_segments; i++)
    {
      if (!fs_shop_is_thesis_shop (self->instance->shop) && i > 1
          && self->path[i].first == self->path[i - 1].first)
        continue;
      g_string_append (corners, i > 1 ? ", " : "");
      if (fs_shop_is_thesis_shop (self->instance->shop))
        g_string_append_printf (corners, "%c = ", "uvw"[i - 1]);
      g_string_append (corners, self->instance->rows[self->path[i].first].name);
    }
  return g_string_free (corners, FALSE);
}
