#include "fs-unsaved-guard.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-inhibitor.h"
#include "fs-widgets.h"

struct _FsUnsavedGuard
{
  GObject parent_instance;

  /* Borrowed */
  GtkWindow *window;
  FsDocument *document;
  FsStudySaver *saver;
  FsComparePage *compare_page;
  FsExperimentPage *experiment_page;

  FsInhibitor logout;
  /* What waits on the question: another study, or closing. */
  FsPendingStudy *pending;
  gboolean closing;
};

G_DEFINE_FINAL_TYPE (FsUnsavedGuard, fs_unsaved_guard, G_TYPE_OBJECT)

static guint cleared_signal;

static void settle_study (FsUnsavedGuard *self);

static void
on_experiment_settled (gboolean go_on, gpointer data)
{
  FsUnsavedGuard *self = data;

  if (go_on && self->closing)
    gtk_window_destroy (self->window);
  else
    {
      g_clear_pointer (&self->pending, fs_pending_study_unref);
      self->closing = FALSE;
    }
}

static gboolean
is_leaving_study (const FsUnsavedGuard *self)
{
  return self->pending != NULL || self->closing;
}

static void
on_comparison_stopped (FsUnsavedGuard *self)
{
  g_signal_handlers_disconnect_by_func (self->compare_page, on_comparison_stopped, self);
  if (is_leaving_study (self))
    settle_study (self);
}

/* Goes on with, or gives up, whatever has waited. */
static void
resume (FsUnsavedGuard *self, gboolean go_on)
{
  if (go_on && is_leaving_study (self) && fs_compare_page_is_running (self->compare_page))
    {
      fs_follow (self->compare_page, "notify::running", on_comparison_stopped, self);
      fs_compare_page_stop (self->compare_page);
      return;
    }

  if (go_on && self->pending != NULL)
    g_signal_emit (self, cleared_signal, 0, self->pending);
  g_clear_pointer (&self->pending, fs_pending_study_unref);

  if (go_on && self->closing)
    fs_experiment_saver_settle (fs_experiment_page_get_saver (self->experiment_page),
                                on_experiment_settled, self);
  else
    self->closing = FALSE;
}

static void
on_save_answer (FsUnsavedGuard *self, const char *answer)
{
  if (g_str_equal (answer, "save"))
    fs_study_saver_save (self->saver);
  else
    resume (self, g_str_equal (answer, "discard"));
}

static void
ask_to_save (FsUnsavedGuard *self)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED },
  };
  g_autofree char *body =
      g_strdup_printf (_ ("“%s” has changes that will be lost unless they are saved."),
                       fs_document_get_origin (self->document)->title);

  fs_follow (fs_dialog_ask (GTK_WIDGET (self->window), _ ("Save Changes?"), body, answers,
                            G_N_ELEMENTS (answers)),
             "response", on_save_answer, self);
}

/* A running comparison is about to change the study, so the question waits for it. */
static void
settle_study (FsUnsavedGuard *self)
{
  if (fs_document_is_modified (self->document) && !fs_compare_page_is_running (self->compare_page)
      && (self->closing || !self->pending->is_reload))
    ask_to_save (self);
  else
    resume (self, TRUE);
}

void
fs_unsaved_guard_leave (FsUnsavedGuard *self, FsPendingStudy *pending)
{
  const gboolean is_waiting = is_leaving_study (self) || fs_study_saver_is_busy (self->saver);

  fs_document_gather_work (self->document);
  g_clear_pointer (&self->pending, fs_pending_study_unref);
  self->pending = pending != NULL ? fs_pending_study_ref (pending) : NULL;
  self->closing = pending == NULL;

  if (!is_waiting)
    settle_study (self);
}

static void
update_inhibitor (FsUnsavedGuard *self)
{
  if (gtk_window_get_application (self->window) != NULL
      && (fs_document_is_modified (self->document)
          || fs_compare_page_is_running (self->compare_page)
          || fs_experiment_saver_has_unsaved_runs (
              fs_experiment_page_get_saver (self->experiment_page))))
    fs_inhibitor_hold (&self->logout, self->window, GTK_APPLICATION_INHIBIT_LOGOUT,
                       _ ("There is unsaved work"));
  else
    fs_inhibitor_release (&self->logout);
}

FsUnsavedGuard *
fs_unsaved_guard_new (FsDocument *document, FsStudySaver *saver, FsComparePage *compare_page,
                      FsExperimentPage *experiment_page)
{
  FsUnsavedGuard *self = g_object_new (FS_TYPE_UNSAVED_GUARD, NULL);

  self->window = fs_widget_get_window (compare_page);
  self->document = document;
  self->saver = saver;
  self->compare_page = compare_page;
  self->experiment_page = experiment_page;
  fs_follow (saver, "finished", resume, self);
  fs_follow (document, "study-changed", update_inhibitor, self);
  fs_follow (experiment_page, "notify::has-unsaved-runs", update_inhibitor, self);
  fs_follow (compare_page, "notify::running", update_inhibitor, self);
  fs_follow (self->window, "unrealize", update_inhibitor, self);
  return self;
}

static void
fs_unsaved_guard_dispose (GObject *object)
{
  FsUnsavedGuard *self = FS_UNSAVED_GUARD (object);

  g_clear_pointer (&self->pending, fs_pending_study_unref);
  G_OBJECT_CLASS (fs_unsaved_guard_parent_class)->dispose (object);
}

static void
fs_unsaved_guard_class_init (FsUnsavedGuardClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_unsaved_guard_dispose;
  cleared_signal = fs_signal_new (klass, "cleared", G_TYPE_POINTER);
}

static void
fs_unsaved_guard_init (FsUnsavedGuard *self G_GNUC_UNUSED)
{
}
