#include "fs-new-dialog.h"

#include "fs-instance.h"
#include "fs-widgets.h"

struct _FsNewDialog
{
  AdwWindow parent_instance;

  /* Template */
  GtkCheckButton *thesis_choice;
  GtkCheckButton *mirror_choice;
  GtkSpinButton *row_length;
};

G_DEFINE_FINAL_TYPE (FsNewDialog, fs_new_dialog, ADW_TYPE_WINDOW)

static guint created_signal;

FsNewDialog *
fs_new_dialog_new (GtkWindow *parent)
{
  return g_object_new (FS_TYPE_NEW_DIALOG, "transient-for", parent, NULL);
}

static void
create (FsNewDialog *self)
{
  FsStage stages[FS_MAX_STAGES] = { { .kind = FS_STAGE_COMMON } };
  guint n_stages = FS_MIN_STAGES;

  gtk_spin_button_update (self->row_length);
  if (gtk_check_button_get_active (self->thesis_choice))
    stages[1].kind = FS_STAGE_BY_TYPE;
  else if (gtk_check_button_get_active (self->mirror_choice))
    stages[0].kind = FS_STAGE_BY_TYPE;
  else
    n_stages = (guint) gtk_spin_button_get_value_as_int (self->row_length);

  g_autoptr (FsInstance) instance =
      fs_instance_new_full (stages, n_stages, NULL, 0, FS_FAMILY_NONE, NULL, NULL);
  gtk_window_close (GTK_WINDOW (self));
  g_signal_emit (self, created_signal, 0, instance);
}

static void
fs_new_dialog_class_init (FsNewDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  created_signal = fs_signal_new (klass, "created", G_TYPE_POINTER);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("new-dialog"));
  gtk_widget_class_bind_template_child (widget_class, FsNewDialog, thesis_choice);
  gtk_widget_class_bind_template_child (widget_class, FsNewDialog, mirror_choice);
  gtk_widget_class_bind_template_child (widget_class, FsNewDialog, row_length);
  gtk_widget_class_bind_template_callback (widget_class, create);
  gtk_widget_class_bind_template_callback (widget_class, fs_window_focus_default);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
fs_new_dialog_init (FsNewDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));
  gtk_spin_button_set_range (self->row_length, FS_MIN_STAGES, FS_MAX_STAGES);
}
