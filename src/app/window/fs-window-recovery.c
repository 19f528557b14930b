/* Keeping a draft of unsaved work, and offering those that a crash left behind. */
#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-toast.h"
#include "fs-window-private.h"

static void
on_draft_stored (GObject *window, GAsyncResult *result, gpointer data G_GNUC_UNUSED)
{
  FsWindow *self = FS_WINDOW (window);
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error) && self->draft != NULL
      && !self->drafting_failed)
    {
      g_autofree char *message =
          g_strdup_printf (_ ("Unsaved work would not survive a crash: %s"), error->message);

      fs_widget_toast (GTK_WIDGET (self->schedule_page), message);
    }
  self->drafting_failed = error != NULL;
  self->drafting = FALSE;
  fs_window_update_draft (self);
}

/* One write at a time: changes that come meanwhile share the next. */
void
fs_window_update_draft (FsWindow *self)
{
  FsStudy *unsaved =
      fs_document_is_modified (self->document) ? fs_document_get_study (self->document) : NULL;

  if (self->draft == NULL || self->drafting || unsaved == self->drafted)
    return;

  g_clear_pointer (&self->drafted, fs_study_unref);
  if (unsaved == NULL)
    {
      fs_draft_discard (self->draft);
      return;
    }
  self->drafted = fs_study_ref (unsaved);
  self->drafting = TRUE;
  fs_draft_store (self->draft, unsaved, &self->origin, self, on_draft_stored);
}

void
fs_window_drop_draft (FsWindow *self)
{
  if (self->drafted != NULL || self->drafting)
    fs_draft_discard (self->draft);
  g_clear_pointer (&self->drafted, fs_study_unref);
  g_clear_pointer (&self->draft, fs_draft_unref);
  self->drafting = FALSE;
}

static const char *
title_of (const FsDraft *draft)
{
  const char *title = fs_draft_get_origin (draft)->title;

  return title != NULL ? title : _ ("Untitled");
}

/* The window takes the draft over, so that the work is on disk at every moment. */
static void
restore (FsWindow *self, FsDraft *draft)
{
  fs_window_drop_draft (self);
  fs_study_origin_clear (&self->origin);
  self->origin = fs_study_origin_copy (fs_draft_get_origin (draft));
  if (self->origin.title == NULL)
    self->origin.title = g_strdup (title_of (draft));

  fs_document_reset (self->document, fs_draft_get_study (draft));
  self->draft = draft;
  self->drafted = fs_study_ref (fs_draft_get_study (draft));
  fs_document_mark_saved (self->document, NULL);
}

static void
on_answer (GtkWidget *window, const char *answer)
{
  FsWindow *self = FS_WINDOW (window);
  FsDraft *draft = g_steal_pointer (&self->offered);

  if (g_str_equal (answer, "restore"))
    {
      if (self->opening != NULL || fs_document_is_modified (self->document))
        self = fs_window_new (gtk_window_get_application (GTK_WINDOW (window)));
      restore (self, draft);
      gtk_window_present (GTK_WINDOW (self));
    }
  else
    {
      if (g_str_equal (answer, "discard"))
        fs_draft_discard (draft);
      fs_draft_unref (draft);
    }
  if (!g_str_equal (answer, "later"))
    fs_window_offer_unsaved_work (self);
}

static void
on_draft_found (GObject *window, GAsyncResult *result, gpointer data G_GNUC_UNUSED)
{
  FsWindow *self = FS_WINDOW (window);
  const FsAnswer answers[] = {
    { "later", _ ("_Not Now"), ADW_RESPONSE_DEFAULT },
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "restore", _ ("_Restore"), ADW_RESPONSE_SUGGESTED },
  };

  if (self->draft == NULL)
    return;
  self->offered = g_task_propagate_pointer (G_TASK (result), NULL);
  if (self->offered == NULL)
    return;

  g_autofree char *body = g_strdup_printf (
      _ ("“%s” had unsaved changes when the program last ended."), title_of (self->offered));
  fs_dialog_ask (GTK_WIDGET (self), _ ("Restore Unsaved Work?"), body, answers,
                 G_N_ELEMENTS (answers), on_answer);
}

void
fs_window_offer_unsaved_work (FsWindow *self)
{
  fs_draft_find_abandoned (self, on_draft_found);
}
