#include "fs-recovery.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-object.h"
#include "fs-toast.h"
#include "fs-work.h"

struct _FsRecovery
{
  GObject parent_instance;

  /* Borrowed */
  GtkWidget *widget;
  FsDocument *document;

  FsDraft *draft;
  /* What the draft holds, or is about to; NULL if nothing. */
  FsStudy *drafted;
  /* NULL unless the draft is being written. */
  GCancellable *storing;
  gboolean has_failed;

  GCancellable *searching;
  /* Left by an earlier launch, and now on offer. */
  FsDraft *offered;
};

G_DEFINE_FINAL_TYPE (FsRecovery, fs_recovery, G_TYPE_OBJECT)

static guint accepted_signal;

static void update_draft (FsRecovery *self);

static void
on_draft_stored (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsRecovery *self = data;
  g_autoptr (GError) error = NULL;

  if (!fs_draft_store_finish (result, &error)
      && g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  if (error != NULL && !self->has_failed)
    {
      g_autofree char *message =
          g_strdup_printf (_ ("Unsaved work would not survive a crash: %s"), error->message);

      fs_widget_toast (self->widget, message);
    }
  self->has_failed = error != NULL;
  g_clear_object (&self->storing);
  update_draft (self);
}

/* One write at a time: changes that come meanwhile share the next. */
static void
update_draft (FsRecovery *self)
{
  FsStudy *unsaved =
      fs_document_is_modified (self->document) ? fs_document_get_study (self->document) : NULL;

  if (self->draft == NULL || self->storing != NULL || unsaved == self->drafted)
    return;

  g_clear_pointer (&self->drafted, fs_study_unref);
  if (unsaved == NULL)
    {
      fs_draft_discard (self->draft);
      return;
    }
  self->drafted = fs_study_ref (unsaved);
  fs_draft_store_async (self->draft, unsaved, fs_document_get_origin (self->document),
                        fs_cancellable_renew (&self->storing), on_draft_stored, self);
}

static void
drop_draft (FsRecovery *self)
{
  if (self->drafted != NULL)
    fs_draft_discard (self->draft);
  g_clear_pointer (&self->drafted, fs_study_unref);
  g_clear_pointer (&self->draft, fs_draft_unref);
  fs_cancellable_abandon (&self->storing);
}

static const char *
title_of (const FsDraft *draft)
{
  const char *title = fs_draft_get_origin (draft)->title;

  return title != NULL ? title : _ ("Untitled");
}

/* The draft is taken over, so that the work is on disk at every moment. */
void
fs_recovery_restore (FsRecovery *self, FsDraft *draft)
{
  FsStudyOrigin origin = fs_study_origin_copy (fs_draft_get_origin (draft));

  if (origin.title == NULL)
    origin.title = g_strdup (title_of (draft));
  drop_draft (self);
  fs_document_set_origin (self->document, origin);
  fs_document_reset (self->document, fs_draft_get_study (draft));
  self->draft = draft;
  self->drafted = fs_study_ref (fs_draft_get_study (draft));
  fs_document_mark_saved (self->document, NULL);
}

static void
on_answer (FsRecovery *self, const char *answer)
{
  FsDraft *draft = g_steal_pointer (&self->offered);

  if (g_str_equal (answer, "restore"))
    {
      g_signal_emit (self, accepted_signal, 0, draft);
      return;
    }
  if (g_str_equal (answer, "discard"))
    {
      fs_draft_discard (draft);
      fs_recovery_offer (self);
    }
  fs_draft_unref (draft);
}

static void
on_draft_found (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsRecovery *self = data;
  const FsAnswer answers[] = {
    { "later", _ ("_Not Now"), ADW_RESPONSE_DEFAULT },
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "restore", _ ("_Restore"), ADW_RESPONSE_SUGGESTED },
  };
  FsDraft *draft = fs_draft_find_abandoned_finish (result);

  if (draft == NULL)
    return;
  self->offered = draft;

  g_autofree char *body = g_strdup_printf (
      _ ("“%s” had unsaved changes when the program last ended."), title_of (self->offered));
  fs_follow (fs_dialog_ask (self->widget, _ ("Restore Unsaved Work?"), body, answers,
                            G_N_ELEMENTS (answers)),
             "response", on_answer, self);
}

void
fs_recovery_offer (FsRecovery *self)
{
  fs_draft_find_abandoned_async (fs_cancellable_renew (&self->searching), on_draft_found, self);
}

FsRecovery *
fs_recovery_new (GtkWidget *widget, FsDocument *document)
{
  FsRecovery *self = g_object_new (FS_TYPE_RECOVERY, NULL);

  self->widget = widget;
  self->document = document;
  fs_follow (document, "study-changed", update_draft, self);
  return self;
}

static void
fs_recovery_dispose (GObject *object)
{
  FsRecovery *self = FS_RECOVERY (object);

  fs_cancellable_abandon (&self->searching);
  g_clear_pointer (&self->offered, fs_draft_unref);
  drop_draft (self);
  G_OBJECT_CLASS (fs_recovery_parent_class)->dispose (object);
}

static void
fs_recovery_class_init (FsRecoveryClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_recovery_dispose;
  accepted_signal = fs_signal_new (klass, "accepted", G_TYPE_POINTER);
}

static void
fs_recovery_init (FsRecovery *self)
{
  self->draft = fs_draft_new ();
}
