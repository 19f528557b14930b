#include "fs-generate-dialog.h"

#include <glib/gi18n.h>

#include "fs-family.h"
#include "fs-widgets.h"

struct _FsGenerateDialog
{
  AdwWindow parent_instance;

  /* Template */
  AdwComboRow *family_row;
  GtkStringList *families;
  GtkSpinButton *jobs;
  GtkSpinButton *machines;
  GtkSpinButton *seed;
};

G_DEFINE_FINAL_TYPE (FsGenerateDialog, fs_generate_dialog, ADW_TYPE_WINDOW)

static guint generated_signal;

FsGenerateDialog *
fs_generate_dialog_new (GtkWindow *parent)
{
  return g_object_new (FS_TYPE_GENERATE_DIALOG, "transient-for", parent, NULL);
}

static FsFamily
get_family (FsGenerateDialog *self)
{
  return (FsFamily) (FS_FAMILY_F1 + adw_combo_row_get_selected (self->family_row));
}

static void
describe_family (FsGenerateDialog *self)
{
  adw_action_row_set_subtitle (ADW_ACTION_ROW (self->family_row),
                               fs_family_description (get_family (self)));
}

static guint32
read_number (GtkSpinButton *button)
{
  gtk_spin_button_update (button);
  return (guint32) gtk_spin_button_get_value (button);
}

static void
generate (FsGenerateDialog *self)
{
  const FsFamily family = get_family (self);
  const guint32 seed = read_number (self->seed);
  g_autoptr (FsInstance) instance =
      fs_family_generate (family, read_number (self->jobs), read_number (self->machines), seed);
  /* Translators: the title of generated jobs, such as "F3, seed 1". */
  g_autofree char *title = g_strdup_printf (_ ("%s, seed %u"), fs_family_name (family), seed);

  gtk_window_close (GTK_WINDOW (self));
  g_signal_emit (self, generated_signal, 0, instance, title);
}

/* GTK would begin on Cancel, which Enter would then press. */
static void
focus_default (GtkWindow *window)
{
  gtk_window_set_focus (window, gtk_window_get_default_widget (window));
}

static void
fs_generate_dialog_class_init (FsGenerateDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  generated_signal = g_signal_new ("generated", FS_TYPE_GENERATE_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_STRING);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("generate-dialog"));
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, family_row);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, families);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, jobs);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, machines);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, seed);
  gtk_widget_class_bind_template_callback (widget_class, describe_family);
  gtk_widget_class_bind_template_callback (widget_class, generate);
  gtk_widget_class_bind_template_callback (widget_class, focus_default);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
fs_generate_dialog_init (FsGenerateDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));

  for (FsFamily family = FS_FAMILY_F1; family < FS_N_FAMILIES; family++)
    gtk_string_list_append (self->families, fs_family_name (family));
  adw_combo_row_set_selected (self->family_row, FS_FAMILY_F3 - FS_FAMILY_F1);
  gtk_spin_button_set_range (self->jobs, 1, FS_MAX_JOBS);
  gtk_spin_button_set_range (self->machines, 1, FS_MAX_TYPES);
}
