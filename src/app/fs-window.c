#include <glib/gi18n.h>

#include "fs-widgets.h"
#include "fs-window-private.h"

G_DEFINE_FINAL_TYPE (FsWindow, fs_window, ADW_TYPE_APPLICATION_WINDOW)

FsWindow *
fs_window_new (GtkApplication *application)
{
  return g_object_new (FS_TYPE_WINDOW, "application", application, NULL);
}

FsDocument *
fs_window_get_document (FsWindow *self)
{
  return self->document;
}

/* The one place that decides the title and what is enabled. */
void
fs_window_update (FsWindow *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  const gboolean can_save = instance->n_jobs > 0 && !self->saving;
  g_autofree char *title =
      g_strconcat (fs_document_is_modified (self->document) ? "• " : "", self->title, NULL);
  g_autofree char *jobs =
      g_strdup_printf (ngettext ("%u job", "%u jobs", instance->n_jobs), instance->n_jobs);
  g_autofree char *types =
      g_strdup_printf (ngettext ("%u type", "%u types", instance->n_types), instance->n_types);
  g_autofree char *subtitle = g_strdup_printf ("%s · %s", jobs, types);

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->window_title, title);
  adw_window_title_set_subtitle (self->window_title, subtitle);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "win.save", can_save);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "win.save-as", can_save);
}

static gboolean
fs_window_close_request (GtkWindow *window)
{
  FsWindow *self = FS_WINDOW (window);

  fs_window_replace (self, NULL);
  return GDK_EVENT_STOP;
}

static void
fs_window_dispose (GObject *object)
{
  FsWindow *self = FS_WINDOW (object);

  g_cancellable_cancel (self->opening);
  g_clear_object (&self->opening);
  g_clear_pointer (&self->generate_dialog, gtk_window_destroy);
  G_OBJECT_CLASS (fs_window_parent_class)->dispose (object);
}

static void
fs_window_finalize (GObject *object)
{
  FsWindow *self = FS_WINDOW (object);

  g_clear_pointer (&self->incoming, fs_incoming_free);
  g_clear_object (&self->file);
  g_object_unref (self->document);
  g_free (self->title);
  G_OBJECT_CLASS (fs_window_parent_class)->finalize (object);
}

static void
fs_window_class_init (FsWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = fs_window_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = fs_window_close_request;

  g_type_ensure (FS_TYPE_SCHEDULE_PAGE);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("window"));
  gtk_widget_class_bind_template_child (widget_class, FsWindow, window_title);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, jobs_toggle);
  gtk_widget_class_bind_template_child (widget_class, FsWindow, page);
  fs_window_install_actions (widget_class);
}

static void
fs_window_init (FsWindow *self)
{
  self->document = fs_document_new ();
  self->title = g_strdup (_ ("Untitled"));

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_schedule_page_set_document (self->page, self->document);
  fs_follow (self->document, "schedule-changed", fs_window_update, self);
  fs_window_update (self);
}
