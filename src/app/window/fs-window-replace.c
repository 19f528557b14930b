/* Bringing another study into the window, or closing it, without losing the one that it has. */
#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-preferences.h"
#include "fs-widgets.h"
#include "fs-window-private.h"

static void settle_study (FsWindow *self);

static void
show_pending (FsWindow *self, const FsPendingStudy *pending)
{
  g_autofree char *notes =
      pending->notes->len > 0 ? g_strjoinv (" ", (char **) pending->notes->pdata) : NULL;

  fs_study_origin_clear (&self->origin);
  self->origin = fs_study_origin_copy (&pending->origin);
  /* Of the other pages, only Compare shows what has been opened. */
  if (adw_view_stack_get_visible_child (self->pages) != GTK_WIDGET (self->compare_page))
    fs_window_show_schedule_page (self);
  if (pending->is_reload)
    {
      fs_document_set_study (self->document, pending->study, _ ("Reload"));
      fs_document_mark_saved (self->document, pending->study);
    }
  else
    fs_document_reset (self->document, pending->study);
  if (self->origin.file != NULL)
    fs_preferences_add_recent (self->settings, self->origin.file);
  else if (pending->import != NULL)
    /* Pasted jobs are in no file, and cannot be made again as examples can. */
    fs_document_mark_saved (self->document, NULL);

  g_clear_pointer (&self->revisable, fs_pending_study_free);
  if (pending->import != NULL && fs_import_can_be_revised (pending->import))
    self->revisable = fs_pending_study_new_for_import (pending, pending->import);
  if (notes != NULL)
    fs_schedule_page_show_note (self->schedule_page, notes,
                                self->revisable != NULL ? "win.revise-import" : NULL);
}

static void
on_experiment_settled (GtkWidget *page, gboolean go_on)
{
  FsWindow *self = FS_WINDOW (gtk_widget_get_root (page));

  if (go_on && self->closing)
    gtk_window_destroy (GTK_WINDOW (self));
  else
    {
      g_clear_pointer (&self->pending, fs_pending_study_free);
      self->closing = FALSE;
    }
}

static gboolean
is_leaving_study (const FsWindow *self)
{
  return self->pending != NULL || self->closing;
}

static void
on_comparison_stopped (FsWindow *self)
{
  g_signal_handlers_disconnect_by_func (self->compare_page, on_comparison_stopped, self);
  if (is_leaving_study (self))
    settle_study (self);
}

void
fs_window_resume (FsWindow *self, gboolean go_on)
{
  if (go_on && is_leaving_study (self) && fs_compare_page_is_running (self->compare_page))
    {
      fs_follow (self->compare_page, "notify::running", on_comparison_stopped, self);
      fs_compare_page_stop (self->compare_page);
      return;
    }

  if (go_on && self->pending != NULL)
    show_pending (self, self->pending);
  g_clear_pointer (&self->pending, fs_pending_study_free);

  if (go_on && self->closing)
    fs_experiment_page_settle (self->experiment_page, on_experiment_settled);
  else
    self->closing = FALSE;
}

static void
on_save_answer (GtkWidget *window, const char *answer)
{
  if (g_str_equal (answer, "save"))
    fs_window_save (FS_WINDOW (window));
  else
    fs_window_resume (FS_WINDOW (window), g_str_equal (answer, "discard"));
}

static void
ask_to_save (FsWindow *self)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED },
  };
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” has changes that will be lost unless they are saved."), self->origin.title);

  fs_dialog_ask (GTK_WIDGET (self), _ ("Save Changes?"), body, answers, G_N_ELEMENTS (answers),
                 on_save_answer);
}

/* A running comparison is about to change the study, so the question waits for it. */
static void
settle_study (FsWindow *self)
{
  if (fs_document_is_modified (self->document) && !fs_compare_page_is_running (self->compare_page)
      && (self->closing || !self->pending->is_reload))
    ask_to_save (self);
  else
    fs_window_resume (self, TRUE);
}

void
fs_window_replace (FsWindow *self, FsPendingStudy *pending)
{
  const gboolean is_waiting = is_leaving_study (self) || self->saving;

  fs_window_gather_work (self);
  g_clear_pointer (&self->pending, fs_pending_study_free);
  self->pending = pending;
  self->closing = pending == NULL;

  if (!is_waiting)
    settle_study (self);
}
