#include "fs-design-form.h"

#include <glib/gi18n.h>

#include "fs-budget-chooser.h"
#include "fs-error.h"
#include "fs-family.h"
#include "fs-file-dialogs.h"
#include "fs-method-list.h"
#include "fs-sweep-chooser.h"
#include "fs-toast.h"
#include "fs-widgets.h"

/* As the chooser lists them. */
typedef enum
{
  SET_THESIS,
  SET_LINES,
  SET_TAILLARD,
} Set;

struct _FsDesignForm
{
  GtkBox parent_instance;

  /* Template */
  GtkStack *source;
  GtkDropDown *set_chooser;
  GtkBox *families;
  GtkEditable *sizes_entry;
  GtkEditable *machines_entry;
  GtkSpinButton *count_button;
  GtkSpinButton *first_seed_button;
  GtkLabel *folder_label;
  GtkCheckButton *calibration_check;
  FsMethodList *method_list;
  FsBudgetChooser *budget_chooser;
  FsSweepChooser *sweep_chooser;
  GtkLabel *design_summary;

  /* Borrowed */
  GtkCheckButton *family_toggles[FS_FAMILY_F8 + 1];

  /* Owned */
  char *folder;

  /* The kinds of line in a design that mixes them with others, as only a file can. */
  FsLevels mixed_lines;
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

static Set
get_set (FsDesignForm *self)
{
  return (Set) gtk_drop_down_get_selected (self->set_chooser);
}

static gboolean
read_instances (FsDesignForm *self, FsExperimentDesign *design, GError **error)
{
  if (g_str_equal (gtk_stack_get_visible_child_name (self->source), "folder"))
    {
      design->folder = g_strdup (self->folder);
      design->drops_misfits = TRUE;
      return self->folder != NULL || fs_fail (error, FS_ERROR_INVALID, _ ("Choose a folder"));
    }

  design->count = (guint) gtk_spin_button_get_value (self->count_button);
  design->seed = (guint32) gtk_spin_button_get_value (self->first_seed_button);
  design->families = self->mixed_lines;
  if (get_set (self) != SET_THESIS)
    fs_levels_add (&design->families,
                   get_set (self) == SET_LINES ? FS_FAMILY_LINE : FS_FAMILY_TAILLARD);
  for (FsFamily family = FS_FAMILY_F1; get_set (self) == SET_THESIS && family <= FS_FAMILY_F8;
       family++)
    if (gtk_check_button_get_active (self->family_toggles[family]))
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
  design->calibrates = gtk_check_button_get_active (self->calibration_check)
                       && gtk_widget_get_visible (GTK_WIDGET (self->calibration_check));
  fs_experiment_design_sort_methods (design);
  return read_instances (self, design, error)
                 && fs_budget_chooser_read (self->budget_chooser, &design->budget, error)
                 && fs_sweep_chooser_apply (self->sweep_chooser, design->methods, error)
                 && fs_experiment_design_check (design, error)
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

  return g_strdup_printf (
      design->budget.kind != FS_BUDGET_NONE ? _ ("%s × %s, with a common budget") : "%s × %s",
      design->folder != NULL ? _ ("Every file") : instances, methods);
}

/* Leaves out the controls and the methods that the instances have no use for. */
static void
follow_instances (FsDesignForm *self)
{
  FsExperimentDesign design = { .seed = 1 };

  read_instances (self, &design, NULL);

  g_autoptr (FsShop) line = fs_experiment_design_make_longest_line (&design);
  g_free (design.folder);
  gtk_widget_set_visible (GTK_WIDGET (self->families), get_set (self) == SET_THESIS);
  gtk_widget_set_visible (GTK_WIDGET (self->first_seed_button), get_set (self) != SET_TAILLARD);
  gtk_widget_set_visible (GTK_WIDGET (self->calibration_check), line == NULL);
  self->is_settled = FALSE;
  fs_method_list_set_fit (self->method_list,
                          line != NULL ? fs_shop_get_fit (line) : FS_FITS_THESIS_SHOP);
  self->is_settled = TRUE;
}

static void
on_changed (FsDesignForm *self)
{
  if (!self->is_settled)
    return;
  follow_instances (self);

  g_autoptr (GArray) ticked = fs_method_list_get_ticked (self->method_list);
  fs_sweep_chooser_offer (self->sweep_chooser, ticked);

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

static Set
find_set (const FsLevels *families)
{
  if (families->length != 1 || !fs_family_is_line ((FsFamily) families->values[0]))
    return SET_THESIS;
  return families->values[0] == FS_FAMILY_LINE ? SET_LINES : SET_TAILLARD;
}

static void
show_generated (FsDesignForm *self, const FsExperimentDesign *design)
{
  const Set set = find_set (&design->families);
  g_autofree char *sizes = fs_levels_to_text (&design->sizes);
  g_autofree char *machines = fs_levels_to_text (&design->machines);

  gtk_stack_set_visible_child_name (self->source, "generated");
  gtk_drop_down_set_selected (self->set_chooser, set);
  self->mixed_lines.length = 0;
  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F8; family++)
    gtk_check_button_set_active (self->family_toggles[family], FALSE);
  for (guint i = 0; set == SET_THESIS && i < design->families.length; i++)
    if (design->families.values[i] <= FS_FAMILY_F8)
      gtk_check_button_set_active (self->family_toggles[design->families.values[i]], TRUE);
    else
      fs_levels_add (&self->mixed_lines, design->families.values[i]);
  gtk_editable_set_text (self->sizes_entry, sizes);
  gtk_editable_set_text (self->machines_entry, machines);
  gtk_spin_button_set_value (self->count_button, design->count);
  gtk_spin_button_set_value (self->first_seed_button, design->seed);
}

void
fs_design_form_show (FsDesignForm *self, const FsExperimentDesign *design)
{
  self->is_settled = FALSE;
  if (design->folder != NULL)
    fs_design_form_set_folder (self, design->folder);
  else
    show_generated (self, design);
  gtk_check_button_set_active (self->calibration_check, design->calibrates);
  /* The list would otherwise mend the methods for the instances from before. */
  fs_method_list_set_fit (self->method_list, FS_FITS_THESIS_SHOP);
  fs_method_list_set_ticked (self->method_list, &g_array_index (design->methods, FsSettings, 0),
                             design->methods->len);
  fs_budget_chooser_set (self->budget_chooser, design->budget);
  fs_sweep_chooser_reset (self->sweep_chooser);
  self->is_settled = TRUE;
  on_changed (self);
}

void
fs_design_form_reset (FsDesignForm *self)
{
  g_autoptr (FsExperimentDesign) design = fs_experiment_design_new_thesis ();

  fs_design_form_show (self, design);
}

/* The user's programs and budget suit any instances, so they stay. */
static void
on_set_chosen (FsDesignForm *self)
{
  if (!self->is_settled)
    return;

  g_autoptr (FsExperimentDesign) design = get_set (self) == SET_THESIS
                                              ? fs_experiment_design_new_thesis ()
                                              : fs_experiment_design_new_taillard ();
  g_autoptr (GArray) ticked = fs_method_list_get_ticked (self->method_list);

  if (get_set (self) == SET_LINES)
    design->families = (FsLevels){ { FS_FAMILY_LINE }, 1 };
  for (guint i = 0; i < ticked->len; i++)
    if (g_array_index (ticked, FsSettings, i).method->command != NULL)
      g_array_append_val (design->methods, g_array_index (ticked, FsSettings, i));
  if (!fs_budget_chooser_read (self->budget_chooser, &design->budget, NULL))
    design->budget.kind = FS_BUDGET_NONE;
  fs_design_form_show (self, design);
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

  g_type_ensure (FS_TYPE_BUDGET_CHOOSER);
  g_type_ensure (FS_TYPE_METHOD_LIST);
  g_type_ensure (FS_TYPE_SWEEP_CHOOSER);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("design-form"));
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, source);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, set_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, families);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, sizes_entry);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, machines_entry);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, count_button);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, first_seed_button);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, folder_label);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, calibration_check);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, method_list);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, budget_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, sweep_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsDesignForm, design_summary);
  gtk_widget_class_bind_template_callback (widget_class, fs_design_form_reset);
  gtk_widget_class_bind_template_callback (widget_class, choose_folder);
  gtk_widget_class_bind_template_callback (widget_class, untick_all);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_run);
  gtk_widget_class_bind_template_callback (widget_class, on_set_chosen);
}

static void
fs_design_form_init (FsDesignForm *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));
  gtk_spin_button_set_range (self->count_button, 1, FS_MAX_TRIALS);

  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F8; family++)
    {
      GtkWidget *toggle = gtk_check_button_new_with_label (fs_family_title (family));

      gtk_widget_set_tooltip_text (toggle, fs_family_description (family));
      fs_follow (toggle, "toggled", on_changed, self);
      gtk_box_append (self->families, toggle);
      self->family_toggles[family] = GTK_CHECK_BUTTON (toggle);
    }
  fs_design_form_reset (self);
}
