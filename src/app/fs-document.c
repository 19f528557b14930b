#include "fs-document.h"

#include "fs-edit.h"

struct _FsDocument
{
  GObject parent_instance;

  FsSchedule *schedule;
  FsPreview shown;
  FsBounds bounds;
  FsJobId selected;
  FsInstance *saved;
};

G_DEFINE_FINAL_TYPE (FsDocument, fs_document, G_TYPE_OBJECT)

typedef enum
{
  RESET,
  JOBS_CHANGED,
  SCHEDULE_CHANGED,
  SHOWN_CHANGED,
  SELECTION_CHANGED,
  N_SIGNALS
} Signal;

static guint signals[N_SIGNALS];

FsDocument *
fs_document_new (void)
{
  return g_object_new (FS_TYPE_DOCUMENT, NULL);
}

static void
store_shown (FsDocument *self, const FsPreview *preview)
{
  FsSchedule *old = self->shown.schedule;

  self->shown =
      preview != NULL ? *preview : (FsPreview){ .schedule = self->schedule, .moved = FS_NO_JOB };
  fs_schedule_ref (self->shown.schedule);
  g_clear_pointer (&old, fs_schedule_unref);
}

/* Every field is up to date before the first signal, so no handler sees two sets of jobs. */
static void
commit (FsDocument *self, FsSchedule *schedule)
{
  g_autoptr (FsSchedule) old = self->schedule;
  const gboolean jobs_changed = old == NULL || old->instance != schedule->instance;

  self->schedule = fs_schedule_ref (schedule);
  store_shown (self, NULL);

  if (jobs_changed)
    {
      self->bounds = fs_bounds_compute (schedule->instance);
      g_signal_emit (self, signals[JOBS_CHANGED], 0);
    }
  g_signal_emit (self, signals[SCHEDULE_CHANGED], 0);
  g_signal_emit (self, signals[SHOWN_CHANGED], 0);
}

void
fs_document_reset (FsDocument *self, FsInstance *instance)
{
  g_autoptr (FsSchedule) schedule = fs_schedule_new_in_file_order (instance);

  fs_document_mark_saved (self, instance);
  commit (self, schedule);
  g_signal_emit (self, signals[RESET], 0);
}

FsInstance *
fs_document_get_instance (FsDocument *self)
{
  return self->schedule->instance;
}

const FsBounds *
fs_document_get_bounds (FsDocument *self)
{
  return &self->bounds;
}

FsSchedule *
fs_document_get_schedule (FsDocument *self)
{
  return self->schedule;
}

const FsPreview *
fs_document_get_shown (FsDocument *self)
{
  return &self->shown;
}

void
fs_document_set_jobs (FsDocument *self, FsInstance *instance)
{
  g_autoptr (FsSchedule) schedule = fs_schedule_carry_over (self->shown.schedule, instance);

  commit (self, schedule);
}

void
fs_document_set_schedule (FsDocument *self, FsSchedule *schedule)
{
  g_return_if_fail (schedule->instance == self->schedule->instance);

  commit (self, schedule);
}

void
fs_document_set_preview (FsDocument *self, const FsPreview *preview)
{
  g_return_if_fail (preview == NULL || preview->schedule->instance == self->schedule->instance);

  store_shown (self, preview);
  g_signal_emit (self, signals[SHOWN_CHANGED], 0);
}

guint
fs_document_get_selected (FsDocument *self)
{
  return fs_instance_find_id (self->schedule->instance, self->selected);
}

void
fs_document_select (FsDocument *self, guint job)
{
  const FsJobId id = job != FS_NO_JOB ? self->schedule->instance->rows[job].id : FS_NO_ID;

  if (id == self->selected)
    return;
  self->selected = id;
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

gboolean
fs_document_is_modified (FsDocument *self)
{
  return self->saved != self->schedule->instance;
}

void
fs_document_mark_saved (FsDocument *self, FsInstance *saved)
{
  fs_instance_ref (saved);
  g_clear_pointer (&self->saved, fs_instance_unref);
  self->saved = saved;
}

static void
fs_document_finalize (GObject *object)
{
  FsDocument *self = FS_DOCUMENT (object);

  fs_instance_unref (self->saved);
  fs_schedule_unref (self->shown.schedule);
  fs_schedule_unref (self->schedule);
  G_OBJECT_CLASS (fs_document_parent_class)->finalize (object);
}

static void
fs_document_class_init (FsDocumentClass *klass)
{
  static const char *const names[N_SIGNALS] = { "reset", "jobs-changed", "schedule-changed",
                                                "shown-changed", "selection-changed" };

  G_OBJECT_CLASS (klass)->finalize = fs_document_finalize;
  for (Signal i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], FS_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
fs_document_init (FsDocument *self)
{
  g_autoptr (FsInstance) empty = fs_edit_new_empty ();

  fs_document_reset (self, empty);
}
