#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-edit.h"
#include "fs-generate-dialog.h"
#include "fs-widgets.h"
#include "fs-window-private.h"

static void
start_empty (FsWindow *self)
{
  g_autoptr (FsInstance) empty = fs_edit_new_empty ();

  fs_window_replace (self, fs_incoming_new (empty, _ ("Untitled")));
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
  fs_dialog_open_file (GTK_WINDOW (self), on_file_chosen);
}

static void
on_generated (FsWindow *self, FsInstance *instance, const char *title)
{
  fs_window_replace (self, fs_incoming_new (instance, title));
}

/* The dialog is kept, so that it remembers its values. */
static void
generate (FsWindow *self)
{
  if (self->generate_dialog == NULL)
    {
      self->generate_dialog = GTK_WINDOW (fs_generate_dialog_new (GTK_WINDOW (self)));
      fs_follow (self->generate_dialog, "generated", on_generated, self);
    }
  gtk_window_present (self->generate_dialog);
}

static void
save (FsWindow *self)
{
  fs_window_save (self, FALSE);
}

static void
save_as (FsWindow *self)
{
  fs_window_save (self, TRUE);
}

static void
toggle_jobs (FsWindow *self)
{
  gtk_toggle_button_set_active (self->jobs_toggle,
                                !gtk_toggle_button_get_active (self->jobs_toggle));
}

static const FsAction actions[] = {
  { "win.new", G_CALLBACK (start_empty), "<Control>n" },
  { "win.open", G_CALLBACK (choose_file), "<Control>o" },
  { "win.generate", G_CALLBACK (generate), "<Control>g" },
  { "win.save", G_CALLBACK (save), "<Control>s" },
  { "win.save-as", G_CALLBACK (save_as), "<Control><Shift>s" },
  { "win.toggle-jobs", G_CALLBACK (toggle_jobs), "F9" },
  { "win.close", G_CALLBACK (gtk_window_close), "<Control>w" },
};

static void
open_example (GtkWidget *widget, const char *name G_GNUC_UNUSED, GVariant *id)
{
  fs_window_open_example (FS_WINDOW (widget), g_variant_get_string (id, NULL));
}

void
fs_window_install_actions (GtkWidgetClass *widget_class)
{
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
  gtk_widget_class_install_action (widget_class, "win.open-example", "s", open_example);
}
