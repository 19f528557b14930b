#include "fs-schedule-improver.h"

#include <glib/gi18n.h>

#include "fs-improve.h"
#include "fs-object.h"
#include "fs-work.h"

typedef struct
{
  FsSchedule *schedule;
  gboolean finished;
  /* The outcome: a move and its makespan, or else a schedule. */
  FsMove move;
  FsTime makespan;
  FsSchedule *improved;
} Work;

struct _FsScheduleImprover
{
  GObject parent_instance;

  /* Owned */
  FsDocument *document;
  FsMoveController *mover;
  char *remark;

  /* NULL when idle. */
  GCancellable *cancellable;
  GCancellable *stop;
};

G_DEFINE_FINAL_TYPE (FsScheduleImprover, fs_schedule_improver, G_TYPE_OBJECT)

static guint changed_signal;

gboolean
fs_schedule_improver_is_busy (FsScheduleImprover *self)
{
  return self->cancellable != NULL;
}

const char *
fs_schedule_improver_get_remark (FsScheduleImprover *self)
{
  return self->remark;
}

void
fs_schedule_improver_stop (FsScheduleImprover *self)
{
  g_cancellable_cancel (self->stop);
}

/* Takes @remark. */
static void
say (FsScheduleImprover *self, char *remark)
{
  g_free (self->remark);
  self->remark = remark;
  g_signal_emit (self, changed_signal, 0);
}

static void
drop_work (FsScheduleImprover *self)
{
  fs_cancellable_abandon (&self->cancellable);
  if (self->remark != NULL)
    say (self, NULL);
}

static void
free_work (gpointer data)
{
  Work *work = data;

  g_clear_pointer (&work->improved, fs_schedule_unref);
  fs_schedule_unref (work->schedule);
  g_free (work);
}

static void
find_move (gpointer data, const atomic_bool *stop)
{
  Work *work = data;

  work->finished = fs_improve_find_move (work->schedule, stop, &work->move, &work->makespan);
}

static void
order_machines (gpointer data, const atomic_bool *stop)
{
  Work *work = data;

  work->improved = fs_improve_machine_orders (work->schedule, stop, &work->finished);
}

static void
report_move (FsScheduleImprover *self, const Work *work)
{
  if (work->finished && work->makespan < work->schedule->makespan)
    fs_move_controller_suggest (self->mover, work->move);
  else if (g_cancellable_is_cancelled (self->stop))
    say (self, g_strdup (_ ("Stopped before every move had been tried.")));
  else if (work->schedule->overtakes)
    say (self, g_strdup (_ ("With no job overtaking, no single move beats this schedule.")));
  else
    say (self, g_strdup (_ ("No single move shortens this schedule.")));
}

static gboolean
has_same_times (const FsSchedule *x, const FsSchedule *y)
{
  const guint stage = x->instance->shop->n_stages - 1;

  for (guint job = 0; job < x->instance->n_jobs; job++)
    if (fs_schedule_get_operation (x, job, stage)->start
        != fs_schedule_get_operation (y, job, stage)->start)
      return FALSE;
  return TRUE;
}

static void
report_machine_orders (FsScheduleImprover *self, const Work *work)
{
  const FsTime gain = work->schedule->makespan - work->improved->makespan;
  const gboolean has_changed = !has_same_times (work->schedule, work->improved);
  const char *verdict =
      work->finished
          ? _ ("Each type’s machine has its best order for this order on the common one.")
          : _ ("Stopped: better orders may exist.");
  g_autofree char *outcome =
      gain > 0 ? g_strdup_printf (_ ("Overtaking saves %s."), fs_time_label (gain).str)
               : g_strdup (_ ("The makespan stays."));

  if (has_changed)
    fs_document_set_schedule (self->document, work->improved, _ ("Let Jobs Overtake"));
  say (self, g_strdup_printf ("%s %s", outcome, verdict));
}

static void
on_done (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsScheduleImprover *self = data;
  const Work *work = fs_work_finish (result);

  if (work == NULL)
    return;

  g_clear_object (&self->cancellable);
  if (work->improved != NULL)
    report_machine_orders (self, work);
  else
    report_move (self, work);
}

static void
start (FsScheduleImprover *self, FsWorkFunc run, const char *remark)
{
  Work *work = g_new0 (Work, 1);

  drop_work (self);
  work->schedule = fs_schedule_ref (fs_document_get_shown (self->document)->schedule);
  fs_work_run_async (&(FsWork){ run, work, free_work, .stop = fs_cancellable_renew (&self->stop) },
                     fs_cancellable_renew (&self->cancellable), on_done, self);
  say (self, g_strdup (remark));
}

void
fs_schedule_improver_suggest_move (FsScheduleImprover *self)
{
  start (self, find_move, _ ("Trying every move…"));
}

void
fs_schedule_improver_order_machines (FsScheduleImprover *self)
{
  start (self, order_machines, _ ("Finding the best order for each type’s machine…"));
}

FsScheduleImprover *
fs_schedule_improver_new (FsDocument *document, FsMoveController *mover)
{
  FsScheduleImprover *self = g_object_new (FS_TYPE_SCHEDULE_IMPROVER, NULL);

  self->document = g_object_ref (document);
  self->mover = g_object_ref (mover);
  fs_follow (document, "shown-changed", drop_work, self);
  return self;
}

static void
fs_schedule_improver_dispose (GObject *object)
{
  FsScheduleImprover *self = FS_SCHEDULE_IMPROVER (object);

  g_clear_pointer (&self->remark, g_free);
  drop_work (self);
  g_clear_object (&self->stop);
  g_clear_object (&self->mover);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fs_schedule_improver_parent_class)->dispose (object);
}

static void
fs_schedule_improver_class_init (FsScheduleImproverClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_schedule_improver_dispose;
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);
}

static void
fs_schedule_improver_init (FsScheduleImprover *self G_GNUC_UNUSED)
{
}
