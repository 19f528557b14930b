#include "fs-method-chooser.h"

#include <glib/gi18n.h>

#include "fs-params-dialog.h"
#include "fs-widgets.h"

#define FIRST_METHOD "ts4"

struct _FsMethodChooser
{
  AdwBin parent_instance;

  /* Template */
  GtkMenuButton *method_button;
  GtkLabel *method_name;
  GtkListBox *method_list;
  GtkWidget *params_button;

  /* Owned: one for each row of the table. */
  FsSettings *settings;
  guint chosen;
  FsShopFit fit;
};

G_DEFINE_FINAL_TYPE (FsMethodChooser, fs_method_chooser, ADW_TYPE_BIN)

static guint run_signal;

static guint
find_index (const FsMethod *method)
{
  guint index = 0;

  while (fs_method_at (index) != method)
    index++;
  return index;
}

static guint
get_current (FsMethodChooser *self)
{
  return fs_method_at (self->chosen)->shops >= self->fit
             ? self->chosen
             : find_index (fs_method_find (FIRST_METHOD));
}

const FsSettings *
fs_method_chooser_get_settings (FsMethodChooser *self)
{
  FsSettings *settings = &self->settings[get_current (self)];

  fs_settings_mend_start (settings, self->fit);
  return settings;
}

static GtkListBoxRow *
get_chosen_row (FsMethodChooser *self)
{
  return gtk_list_box_get_row_at_index (self->method_list, (int) get_current (self));
}

static void
update (FsMethodChooser *self)
{
  const FsSettings *settings = fs_method_chooser_get_settings (self);
  const FsMethod *method = settings->method;
  gboolean changed = FALSE;

  for (guint i = 0; method->params[i] != NULL; i++)
    changed = changed || !fs_param_is_default (method->params[i], settings->values[i]);

  gtk_label_set_text (self->method_name, _ (method->name));
  gtk_list_box_select_row (self->method_list, get_chosen_row (self));
  gtk_widget_set_sensitive (self->params_button, method->params[0] != NULL);
  gtk_widget_set_tooltip_text (self->params_button,
                               changed ? _ ("Parameters (Changed)") : _ ("Parameters"));
  fs_widget_set_css_class (self->params_button, "changed", changed);
}

void
fs_method_chooser_set_settings (FsMethodChooser *self, const FsSettings *settings)
{
  self->chosen = find_index (settings->method);
  self->settings[self->chosen] = *settings;
  update (self);
}

void
fs_method_chooser_set_fit (FsMethodChooser *self, FsShopFit fit)
{
  self->fit = fit;
  gtk_list_box_invalidate_filter (self->method_list);
  update (self);
}

void
fs_method_chooser_reset (FsMethodChooser *self)
{
  const FsSettings first = fs_settings_default (fs_method_find (FIRST_METHOD));

  fs_method_chooser_set_settings (self, &first);
}

void
fs_method_chooser_pop_up (FsMethodChooser *self)
{
  gtk_menu_button_popup (self->method_button);
}

static void
request_run (FsMethodChooser *self)
{
  g_signal_emit (self, run_signal, 0);
}

void
fs_method_chooser_edit_params (FsMethodChooser *self)
{
  if (fs_method_at (get_current (self))->params[0] == NULL)
    return;

  FsParamsDialog *dialog = fs_params_dialog_new (fs_widget_get_window (self),
                                                 &self->settings[get_current (self)], self->fit);

  fs_follow (dialog, "changed", update, self);
  fs_follow (dialog, "run", request_run, self);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_row_activated (FsMethodChooser *self, GtkListBoxRow *row)
{
  self->chosen = (guint) gtk_list_box_row_get_index (row);
  gtk_menu_button_popdown (self->method_button);
  update (self);
}

static void
on_list_shown (FsMethodChooser *self)
{
  update (self);
  gtk_widget_grab_focus (GTK_WIDGET (get_chosen_row (self)));
}

static void
add_row (FsMethodChooser *self, const FsMethod *method)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (FS_UI ("method-row"));
  GtkListBoxRow *row = GTK_LIST_BOX_ROW (gtk_builder_get_object (builder, "row"));
  GtkLabel *heading = GTK_LABEL (gtk_builder_get_object (builder, "heading"));

  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "name")), _ (method->name));
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "description")),
                      _ (method->description));
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "thesis_name")),
                      method->thesis_name != NULL ? method->thesis_name : "");
  gtk_label_set_text (heading, _ (method->group->name));
  fs_widget_set_accessible_label (GTK_WIDGET (row), _ (method->name));
  g_object_set_data_full (G_OBJECT (row), "heading", g_object_ref (heading), g_object_unref);
  gtk_list_box_append (self->method_list, GTK_WIDGET (row));
}

static const FsMethod *
method_of (GtkListBoxRow *row)
{
  return fs_method_at ((guint) gtk_list_box_row_get_index (row));
}

static gboolean
fits (GtkListBoxRow *row, gpointer self)
{
  return method_of (row)->shops >= FS_METHOD_CHOOSER (self)->fit;
}

static void
set_heading (GtkListBoxRow *row, GtkListBoxRow *before, gpointer data G_GNUC_UNUSED)
{
  const gboolean opens_group =
      before == NULL || method_of (before)->group != method_of (row)->group;

  gtk_list_box_row_set_header (row,
                               opens_group ? g_object_get_data (G_OBJECT (row), "heading") : NULL);
}

static void
fs_method_chooser_finalize (GObject *object)
{
  g_free (FS_METHOD_CHOOSER (object)->settings);
  G_OBJECT_CLASS (fs_method_chooser_parent_class)->finalize (object);
}

static void
fs_method_chooser_class_init (FsMethodChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_method_chooser_finalize;
  run_signal = fs_signal_new (klass, "run", G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("method-chooser"));
  gtk_widget_class_bind_template_child (widget_class, FsMethodChooser, method_button);
  gtk_widget_class_bind_template_child (widget_class, FsMethodChooser, method_name);
  gtk_widget_class_bind_template_child (widget_class, FsMethodChooser, method_list);
  gtk_widget_class_bind_template_child (widget_class, FsMethodChooser, params_button);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_list_shown);
  gtk_widget_class_bind_template_callback (widget_class, fs_method_chooser_edit_params);
}

static void
fs_method_chooser_init (FsMethodChooser *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_box_set_header_func (self->method_list, set_heading, NULL, NULL);
  gtk_list_box_set_filter_func (self->method_list, fits, self, NULL);

  self->settings = g_new (FsSettings, fs_method_count ());
  for (guint i = 0; i < fs_method_count (); i++)
    {
      const FsMethod *method = fs_method_at (i);

      self->settings[i] = fs_settings_default (method);
      add_row (self, method);
    }
  fs_method_chooser_reset (self);
}
