#include <glib/gi18n.h>

#include "fs-edit.h"
#include "fs-file-dialogs.h"
#include "fs-generate-dialog.h"
#include "fs-widgets.h"
#include "fs-window-private.h"

static void
start_empty (FsWindow *self)
{
  g_autoptr (FsInstance) empty = fs_edit_new_empty ();

  fs_window_replace (self, fs_pending_study_new_for_jobs (empty, _ ("Untitled")));
}

static void
on_file_chosen (GtkWindow *window, GFile *file)
{
  if (file != NULL)
    fs_window_open (FS_WINDOW (window), file);
}

static void
choose_file (FsWindow *self)
{
  g_autoptr (GFile) folder = fs_study_origin_get_folder (&self->origin);

  fs_dialog_open_file (GTK_WINDOW (self), folder, on_file_chosen);
}

static void
on_generated (FsWindow *self, FsInstance *instance, const char *title)
{
  fs_window_replace (self, fs_pending_study_new_for_jobs (instance, title));
}

/* The dialog is kept, so that it remembers its values. */
static void
generate (FsWindow *self)
{
  if (self->generate_dialog == NULL)
    {
      g_set_weak_pointer (&self->generate_dialog,
                          GTK_WINDOW (fs_generate_dialog_new (GTK_WINDOW (self))));
      fs_follow (self->generate_dialog, "generated", on_generated, self);
    }
  gtk_window_present (self->generate_dialog);
}

static void
toggle_sidebar (FsWindow *self)
{
  gtk_toggle_button_set_active (self->sidebar_toggle,
                                !gtk_toggle_button_get_active (self->sidebar_toggle));
}

static void
toggle_details (FsWindow *self)
{
  gtk_toggle_button_set_active (self->details_toggle,
                                !gtk_toggle_button_get_active (self->details_toggle));
}

static void
undo (FsWindow *self)
{
  fs_document_undo (fs_window_get_document_in_view (self));
}

static void
redo (FsWindow *self)
{
  fs_document_redo (fs_window_get_document_in_view (self));
}

static void
show_shortcuts (FsWindow *self)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("shortcuts"));
  GtkWindow *shortcuts = GTK_WINDOW (gtk_builder_get_object (builder, "shortcuts"));

  gtk_window_set_transient_for (shortcuts, GTK_WINDOW (self));
  gtk_window_present (shortcuts);
}

static const FsAction actions[] = {
  { "win.new", G_CALLBACK (start_empty), "<Control>n", 0 },
  { "win.open", G_CALLBACK (choose_file), "<Control>o", 0 },
  { "win.open-clipboard", G_CALLBACK (fs_window_open_clipboard), "<Control>v", 0 },
  { "win.revise-import", G_CALLBACK (fs_window_revise_import), NULL, 0 },
  { "win.generate", G_CALLBACK (generate), "<Control>g", 0 },
  { "win.save", G_CALLBACK (fs_window_save), "<Control>s", 0 },
  { "win.save-as", G_CALLBACK (fs_window_save_as), "<Control><Shift>s", 0 },
  { "win.export-jobs", G_CALLBACK (fs_window_export_jobs), "<Control>e", 0 },
  { "win.undo", G_CALLBACK (undo), "<Control>z", 0 },
  { "win.redo", G_CALLBACK (redo), "<Control><Shift>z|<Control>y", 0 },
  { "win.toggle-details", G_CALLBACK (toggle_details), "<Control>F9", 0 },
  { "win.toggle-sidebar", G_CALLBACK (toggle_sidebar), "F9", 0 },
  { "win.show-shortcuts", G_CALLBACK (show_shortcuts), "<Control>question", 0 },
  { "win.close", G_CALLBACK (gtk_window_close), "<Control>w", 0 },
};

static void
open_example (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *id)
{
  fs_window_open_example (FS_WINDOW (widget), g_variant_get_string (id, NULL));
}

static void
open_recent (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  fs_window_open (FS_WINDOW (widget), file);
}

void
fs_window_install_actions (GtkWidgetClass *widget_class)
{
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
  gtk_widget_class_install_action (widget_class, "win.open-example", "s", open_example);
  gtk_widget_class_install_action (widget_class, "win.open-recent", "s", open_recent);
}
