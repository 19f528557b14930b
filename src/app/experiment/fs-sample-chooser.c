#include "fs-sample-chooser.h"

#include <glib/gi18n.h>

#include "fs-family.h"
#include "fs-widgets.h"

/* The entries that stand before the families. */
enum
{
  BY_FAMILY,
  BY_FAMILY_AND_SIZE,
  FIRST_FAMILY,
};

struct _FsSampleChooser
{
  GtkBox parent_instance;

  /* Template */
  GtkDropDown *family_chooser;
  GtkDropDown *machines_chooser;
  GtkStringList *family_names;
  GtkStringList *machine_names;

  /* Both are empty for a folder. */
  FsLevels families, machines;
  gboolean filling;
  gboolean pools;
  /* The entry of machines for the other kind of view. */
  guint other_entry;
};

G_DEFINE_FINAL_TYPE (FsSampleChooser, fs_sample_chooser, GTK_TYPE_BOX)

static guint changed_signal;

static void
empty (GtkStringList *list)
{
  gtk_string_list_splice (list, 0, g_list_model_get_n_items (G_LIST_MODEL (list)), NULL);
}

static void
offer_families (FsSampleChooser *self, FsLevels families)
{
  self->families = families;
  empty (self->family_names);
  gtk_string_list_append (self->family_names, _ ("All families"));
  gtk_string_list_append (self->family_names, _ ("All families and sizes"));
  for (guint i = 0; i < families.length; i++)
    gtk_string_list_append (self->family_names, fs_family_title ((FsFamily) families.values[i]));
  gtk_drop_down_set_selected (self->family_chooser,
                              families.length == 1 ? FIRST_FAMILY : BY_FAMILY);
}

static void
offer_machines (FsSampleChooser *self, FsLevels machines)
{
  self->machines = machines;
  empty (self->machine_names);
  for (guint i = 0; i < machines.length; i++)
    gtk_string_list_take (
        self->machine_names,
        fs_filter_spell_out ((FsFilter){ .n_machines = machines.values[i] }, FS_BY_MACHINES, ""));
  gtk_string_list_append (self->machine_names, _ ("Any machines"));
  gtk_drop_down_set_selected (self->machines_chooser, self->pools ? machines.length : 0);
  self->other_entry = self->pools ? 0 : machines.length;
}

void
fs_sample_chooser_offer (FsSampleChooser *self, const FsExperimentDesign *design)
{
  const FsLevels families = design->folder == NULL ? design->families : (FsLevels){ 0 };
  const FsLevels machines = design->folder == NULL ? design->machines : (FsLevels){ 0 };

  self->filling = TRUE;
  if (!fs_levels_equal (&families, &self->families))
    offer_families (self, families);
  if (!fs_levels_equal (&machines, &self->machines))
    offer_machines (self, machines);
  gtk_widget_set_visible (GTK_WIDGET (self->family_chooser), families.length > 1);
  gtk_widget_set_visible (GTK_WIDGET (self->machines_chooser), machines.length > 1);
  self->filling = FALSE;
}

void
fs_sample_chooser_set_pools (FsSampleChooser *self, gboolean pools)
{
  const guint entry = gtk_drop_down_get_selected (self->machines_chooser);

  if (pools == self->pools)
    return;
  self->pools = pools;
  self->filling = TRUE;
  gtk_drop_down_set_selected (self->machines_chooser, self->other_entry);
  self->filling = FALSE;
  self->other_entry = entry;
}

static guint
level_at (const FsLevels *levels, guint index)
{
  return index < levels->length ? levels->values[index] : 0;
}

FsFilter
fs_sample_chooser_get_filter (FsSampleChooser *self)
{
  const guint entry = gtk_drop_down_get_selected (self->family_chooser);

  return (FsFilter){
    .family = entry >= FIRST_FAMILY ? (FsFamily) level_at (&self->families, entry - FIRST_FAMILY)
                                    : FS_FAMILY_NONE,
    .n_machines = level_at (&self->machines, gtk_drop_down_get_selected (self->machines_chooser)),
  };
}

FsGrouping
fs_sample_chooser_get_grouping (FsSampleChooser *self)
{
  const guint entry = gtk_drop_down_get_selected (self->family_chooser);

  if (self->families.length == 0 || entry >= FIRST_FAMILY)
    return FS_BY_JOBS;
  return entry == BY_FAMILY ? FS_BY_FAMILY : FS_BY_FAMILY | FS_BY_JOBS;
}

static void
on_changed (FsSampleChooser *self)
{
  if (!self->filling)
    g_signal_emit (self, changed_signal, 0);
}

static void
fs_sample_chooser_class_init (FsSampleChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("sample-chooser"));
  gtk_widget_class_bind_template_child (widget_class, FsSampleChooser, family_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsSampleChooser, machines_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsSampleChooser, family_names);
  gtk_widget_class_bind_template_child (widget_class, FsSampleChooser, machine_names);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
}

static void
fs_sample_chooser_init (FsSampleChooser *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
