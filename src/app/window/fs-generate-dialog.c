#include "fs-generate-dialog.h"

#include <glib/gi18n.h>

#include "fs-family.h"
#include "fs-taillard.h"
#include "fs-widgets.h"

struct _FsGenerateDialog
{
  AdwWindow parent_instance;

  /* Template */
  AdwComboRow *family_row;
  GtkStringList *families;
  AdwActionRow *taillard_row;
  GtkDropDown *taillard_chooser;
  GtkStringList *taillard_names;
  AdwActionRow *machines_row;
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

static guint
get_taillard (FsGenerateDialog *self)
{
  return MIN (gtk_drop_down_get_selected (self->taillard_chooser), FS_N_TAILLARD - 1) + 1;
}

static void
describe_taillard (FsGenerateDialog *self)
{
  g_autofree char *text =
      g_strdup_printf (_ ("Best known makespan: %s"),
                       fs_time_label (fs_taillard_describe (get_taillard (self)).best_known).str);

  adw_action_row_set_subtitle (self->taillard_row, text);
}

static void
limit_jobs (FsGenerateDialog *self)
{
  const int n_stages = get_family (self) == FS_FAMILY_LINE
                           ? gtk_spin_button_get_value_as_int (self->machines)
                           : FS_MIN_STAGES;
  const int most = FS_MAX_OPERATIONS / MAX (n_stages, FS_MIN_STAGES);

  gtk_spin_button_set_range (self->jobs, 1, MIN (most, FS_MAX_JOBS));
}

static void
describe_family (FsGenerateDialog *self)
{
  const FsFamily family = get_family (self);
  const gboolean is_line = fs_family_is_line (family);
  const char *title = is_line ? _ ("Machines") : _ ("Types");

  adw_action_row_set_subtitle (ADW_ACTION_ROW (self->family_row), fs_family_description (family));
  gtk_widget_set_visible (GTK_WIDGET (self->taillard_row), family == FS_FAMILY_TAILLARD);
  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (self->machines_row), title);
  fs_widget_set_accessible_label (GTK_WIDGET (self->machines), title);
  adw_action_row_set_subtitle (
      self->machines_row, is_line ? _ ("Every job passes through them all")
                                  : _ ("After a common machine, each type of job has its own"));
  gtk_spin_button_set_range (self->machines, is_line ? FS_MIN_STAGES : 1,
                             is_line ? FS_MAX_STAGES : FS_MAX_TYPES);
  limit_jobs (self);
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
  const guint n_machines = read_number (self->machines);
  const gboolean is_taillard = family == FS_FAMILY_TAILLARD;
  g_autoptr (FsInstance) instance =
      is_taillard ? fs_taillard_generate (get_taillard (self))
                  : fs_family_generate (family, read_number (self->jobs), n_machines, seed);
  g_autofree char *title =
      is_taillard ? g_strdup (fs_taillard_describe (get_taillard (self)).name)
                  /* Translators: the title of generated jobs, such as "Random line, seed 1". */
                  : g_strdup_printf (_ ("%s, seed %u"), fs_family_title (family), seed);

  gtk_window_close (GTK_WINDOW (self));
  g_signal_emit (self, generated_signal, 0, instance, title);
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
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, taillard_row);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, taillard_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, taillard_names);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, machines_row);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, jobs);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, machines);
  gtk_widget_class_bind_template_child (widget_class, FsGenerateDialog, seed);
  gtk_widget_class_bind_template_callback (widget_class, describe_family);
  gtk_widget_class_bind_template_callback (widget_class, generate);
  gtk_widget_class_bind_template_callback (widget_class, describe_taillard);
  gtk_widget_class_bind_template_callback (widget_class, limit_jobs);
  gtk_widget_class_bind_template_callback (widget_class, fs_window_focus_default);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

/* GTK 4.8 opens a drop-down with the focus in its list, where typing would do nothing. */
static void
let_typing_search (GtkWidget *widget)
{
  if (GTK_IS_SEARCH_ENTRY (widget))
    gtk_search_entry_set_key_capture_widget (GTK_SEARCH_ENTRY (widget),
                                             gtk_widget_get_ancestor (widget, GTK_TYPE_POPOVER));
}

static void
fs_generate_dialog_init (FsGenerateDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_for_each_within (GTK_WIDGET (self->taillard_chooser), let_typing_search);
  fs_widget_refuse_emoji (GTK_WIDGET (self));

  for (FsFamily family = FS_FAMILY_F1; family < FS_N_FAMILIES; family++)
    gtk_string_list_append (self->families, fs_family_title (family));
  for (guint number = 1; number <= FS_N_TAILLARD; number++)
    {
      const FsTaillard line = fs_taillard_describe (number);

      gtk_string_list_take (self->taillard_names, g_strdup_printf ("%s · %u × %u", line.name,
                                                                   line.n_jobs, line.n_machines));
    }
  adw_combo_row_set_selected (self->family_row, FS_FAMILY_F3 - FS_FAMILY_F1);
}
