#include "fs-design-form.h"

#include <glib/gi18n.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-file-dialogs.h"
#include "fs-method-list.h"
#include "fs-toast.h"
#include "fs-widgets.h"

/* On the window: the form that has asked for a folder. */

struct _FsDesignForm
{
  GtkBox parent_instance;

  /* Template */
  GtkStack *source;
  GtkBox *families;
  GtkEditable *sizes_entry;
  GtkEditable *machines_entry;
  GtkSpinButton *count_button;
  GtkSpinButton *first_seed_button;
  GtkLabel *folder_label;
  GtkCheckButton *calibration_check;
  FsMethodList *method_list;
  GtkLabel *design_summary;

  /* Borrowed */
  GtkToggleButton *family_toggles[FS_N_FAMILIES];

  /* Owned */
  char *folder;

  /* FALSE while it is being built, filled or destroyed. */
  gboolean is_settled;
};

G_DEFINE_FINAL_TYPE (FsDesignForm, fs_design_form, GTK_TYPE_BOX)

static guint changed_signal;
static guint run_signal;

static gboolean
read_levels (GtkEditable *entry, const char *name, guint max, FsLevels *levels, GError **error)
{
  const gboolean is_valid = fs_levels_parse (levels, gtk_editable_get_text (entry), max, error);

  fs_widget_set_css_class (GTK_WIDGET (entry), "error", !is_valid);
  if (!is_valid)
    g_prefix_error (error, _ ("%s: "), name);
  return is_valid;
}

static gboolean
read_instances (FsDesignForm *self, FsExperimentDesign *design, GError **error)
{
  if (g_str_equal (gtk_stack_get_visible_child_name (self->source), "folder"))
    {
      design->folder = g_strdup (self->folder);
      return self->folder != NULL || fs_fail (error, FS_ERROR_INVALID, _ ("Choose a folder"));
    }

  design->count = (guint) gtk_spin_button_get_value (self->count_button);
  design->seed = (guint32) gtk_spin_button_get_value (self->first_seed_button);
  design->families.length = 0;
  for (FsFamily family = FS_FAMILY_F1; family < FS_N_FAMILIES; family++)
    if (gtk_toggle_button_get_active (self->family_toggles[family]))
      fs_levels_add (&design->families, family);
  return read_levels (self->sizes_entry, _ ("Jobs"), FS_MAX_JOBS, &design->sizes, error)
         && read_levels (self->machines_entry, _ ("Machines"), FS_MAX_TYPES, &design->machines,
                         error);
}

FsExperimentDesign *
fs_design_form_read (FsDesignForm *self, GError **error)
{
  g_autoptr (FsExperimentDesign) design = g_new0 (FsExperimentDesign, 1);

  design->seed = 1;
  design->methods = fs_method_list_get_ticked (self->method_list);
  design->calibrates = gtk_check_button_get_active (self->calibration_check);
  fs_experiment_design_sort_methods (design);
  return read_instances (self, design, error) && fs_experiment_design_check (design, error)
             ? g_steal_pointer (&design)
             : NULL;
}

void
fs_design_form_finish_editing (FsDesignForm *self)
{
  gtk_spin_button_update (self->count_button);
  gtk_spin_button_update (self->first_seed_button);
}

static char *
summarise (const FsExperimentDesign *design)
{
  const guint count = fs_experiment_design_count_generated (design);
  g_autofree char *instances =
      g_strdup_printf (ngettext ("%u instance", "%u instances", count), count);
  g_autofree char *methods = g_strdup_printf (
      ngettext ("%u method", "%u methods", design->methods->len), design->methods->len);

  return g_strdup_printf ("%s × %s", design->folder != NULL ? _ ("Every file") : instances,
                          methods);
}

static void
on_changed (FsDesignForm *self)
{
  if (!self->is_settled)
    return;

  g_autoptr (GError) error = NULL;
  g_autoptr (FsExperimentDesign) design = fs_design_form_read (self, &error);
  g_autofree char *text = design != NULL ? summarise (design) : g_strdup (error->message);

  gtk_label_set_text (self->design_summary, text);
  fs_widget_set_css_class (GTK_WIDGET (self->design_summary), "error", design == NULL);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_run (FsDesignForm *self)
{
  g_signal_emit (self, run_signal, 0);
}

static void
untick_all (FsDesignForm *self)
{
  fs_method_list_tick_all (self->method_list, FALSE);
}

void
fs_design_form_reset (FsDesignForm *self)
{
  g_autoptr (FsExperimentDesign) design = fs_experiment_design_new_thesis ();
  g_autofree char *sizes = fs_levels_to_text (&design->sizes);
  g_autofree char *machines = fs_levels_to_text (&design->machines);

  self->is_settled = FALSE;
  gtk_stack_set_visible_child_name (self->source, "generated");
  for (FsFamily family = FS_FAMILY_F1; family < FS_N_FAMILIES; family++)
    gtk_toggle_button_set_active (self->family_toggles[family], FALSE);
  for (guint i = 0; i < design->families.length; i++)
    gtk_toggle_button_set_active (self->family_toggles[design->families.values[i]], TRUE);
  gtk_editable_set_text (self->sizes_entry, sizes);
  gtk_editable_set_text (self->machines_entry, machines);
  gtk_spin_button_set_value (self->count_button, design->count);
  gtk_spin_button_set_value (self->first_seed_button, design->seed);
  gtk_check_button_set_active (self->calibration_check, design->calibrates);
  fs_method_list_set_ticked (self->method_list, &g_array_index (design->methods, FsSettings, 0),
                             design->methods->len);
  self->is_settled = TRUE;
  on_changed (self);
}

void
fs_design_form_set_folder (FsDesignForm *self, const char *path)
{
  g_autofree char *name = g_filename_display_basename (path);

  g_free (self->folder);
  self->folder = g_strdup (path);
  gtk_label_set_text (self->folder_label, name);
  gtk_stack_set_visible_child_name (self->source, "folder");
  on_changed (self);
}

static void
on_folder_chosen (GFile *folder, gpointer data)
{
  FsDesignForm *self = data;

  if (folder != NULL && g_file_peek_path (folder) != NULL)
    fs_design_form_set_folder (self, g_file_peek_path (folder));
  else if (folder != NULL)
    fs_widget_toast (GTK_WIDGET (self), _ ("The folder has to be on this computer"));
}

static void
choose_folder (FsDesignForm *self)
{
  fs_dialog_open_folder (fs_widget_get_window (self), on_folder_chosen, self);
}

static void
fs_design_form_dispose (GObject *object)
{
  FsDesignForm *self = FS_DESIGN_FORM (object);

  self->is_settled = FALSE;
  g_clear_pointer (&self->folder, g_free);
  G_OBJECT_CLASS (fs_design_form_parent_class)->dispose (object);
}

static void
fs_design_form_class_init (FsDesignFormClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_design_form_dispose;
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);
  run_signal = fs_signal_new (klass, "run", G_TYPE_NONE);

  g_type_ensure (FS_TYPE_METHOD_LIST);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("design-form"));
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, source);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, families);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, sizes_entry);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, machines_entry);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, count_button);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, first_seed_button);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, folder_label);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, calibration_check);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, method_list);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, design_summary);
  gtk_widget_class_bind_template_callback (widget_class, fs_design_form_reset);
  gtk_widget_class_bind_template_callback (widget_class, choose_folder);
  gtk_widget_class_bind_template_callback (widget_class, untick_all);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_run);
}

static void
fs_design_form_init (FsDesignForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));
  gtk_spin_button_set_range (self->count_button, 1, FS_MAX_TRIALS);

  for (FsFamily family = FS_FAMILY_F1; family < FS_N_FAMILIES; family++)
    {
      GtkWidget *toggle = gtk_toggle_button_new_with_label (fs_family_name (family));

      gtk_widget_set_tooltip_text (toggle, fs_family_description (family));
      fs_follow (toggle, "toggled", on_changed, self);
      gtk_box_append (self->families, toggle);
      self->family_toggles[family] = GTK_TOGGLE_BUTTON (toggle);
    }
  fs_design_form_reset (self);
}
