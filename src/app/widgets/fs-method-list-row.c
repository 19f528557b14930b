#include "fs-method-list-row.h"

#include <glib/gi18n.h>

#include "fs-params-dialog.h"
#include "fs-settings-text.h"
#include "fs-widgets.h"

struct _FsMethodListRow
{
  GtkListBoxRow parent_instance;

  /* Template */
  GtkCheckButton *tick;
  GtkLabel *name;
  GtkLabel *changes;

  GtkWidget *edit_button;
  GtkWidget *again_button;
  GtkWidget *remove_button;

  FsSettings settings;
  FsShopFit fit;
};

G_DEFINE_FINAL_TYPE (FsMethodListRow, fs_method_list_row, GTK_TYPE_LIST_BOX_ROW)

typedef enum
{
  CHANGED,
  RUN,
  ADD_AGAIN,
  REMOVE,
  N_SIGNALS
} Signal;

static guint signals[N_SIGNALS];

static void
update (FsMethodListRow *self)
{
  const FsMethod *method = self->settings.method;
  g_autofree char *changes = fs_settings_list_changes (&self->settings);
  g_autofree char *name = fs_settings_name (&self->settings);
  const gboolean hides_command =
      method->command != NULL && !g_str_equal (method->command, method->name);
  g_autofree char *tooltip =
      g_strconcat (name, "\n", hides_command ? method->command : _ (method->description), NULL);

  gtk_label_set_text (self->changes, changes);
  gtk_widget_set_visible (GTK_WIDGET (self->changes), changes[0] != '\0');
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->tick), tooltip);
  fs_widget_set_accessible_label (GTK_WIDGET (self->tick), name);
  g_signal_emit (self, signals[CHANGED], 0);
}

FsMethodListRow *
fs_method_list_row_new (const FsSettings *settings, gboolean is_extra)
{
  FsMethodListRow *self = g_object_new (FS_TYPE_METHOD_LIST_ROW, NULL);
  const FsMethod *method = settings->method;
  const FsSettings usual = fs_settings_default (method);
  g_autofree char *name = fs_settings_name (&usual);

  gtk_label_set_text (self->name, name);
  gtk_widget_set_visible (self->edit_button, method->params[0] != NULL);
  gtk_widget_set_visible (self->again_button, method->params[0] != NULL && !is_extra);
  gtk_widget_set_visible (self->remove_button, is_extra);
  fs_method_list_row_set_settings (self, settings);
  return self;
}

const FsSettings *
fs_method_list_row_get_settings (FsMethodListRow *self)
{
  return &self->settings;
}

void
fs_method_list_row_set_settings (FsMethodListRow *self, const FsSettings *settings)
{
  self->settings = *settings;
  fs_settings_mend (&self->settings, self->fit);
  update (self);
}

void
fs_method_list_row_set_fit (FsMethodListRow *self, FsShopFit fit)
{
  self->fit = fit;
  fs_method_list_row_set_settings (self, &self->settings);
}

gboolean
fs_method_list_row_is_ticked (FsMethodListRow *self)
{
  return gtk_check_button_get_active (self->tick);
}

void
fs_method_list_row_set_ticked (FsMethodListRow *self, gboolean ticked)
{
  gtk_check_button_set_active (self->tick, ticked);
}

static void
request_run (FsMethodListRow *self)
{
  g_signal_emit (self, signals[RUN], 0);
}

static void
request_again (FsMethodListRow *self)
{
  g_signal_emit (self, signals[ADD_AGAIN], 0);
}

static void
request_removal (FsMethodListRow *self)
{
  g_signal_emit (self, signals[REMOVE], 0);
}

void
fs_method_list_row_edit (FsMethodListRow *self)
{
  const FsSettings usual = fs_settings_default (self->settings.method);
  FsParamsDialog *dialog =
      fs_params_dialog_new (fs_widget_get_window (self), &self->settings, &usual, self->fit);

  fs_method_list_row_set_ticked (self, TRUE);
  fs_follow (dialog, "changed", update, self);
  fs_follow (dialog, "run", request_run, self);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
fs_method_list_row_class_init (FsMethodListRowClass *klass)
{
  static const char *const names[N_SIGNALS] = { "changed", "run", "add-again", "remove" };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  for (Signal i = 0; i < N_SIGNALS; i++)
    signals[i] = fs_signal_new (klass, names[i], G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("method-list-row"));
  gtk_widget_class_bind_template_child (widget_class, FsMethodListRow, tick);
  gtk_widget_class_bind_template_child (widget_class, FsMethodListRow, name);
  gtk_widget_class_bind_template_child (widget_class, FsMethodListRow, changes);

  gtk_widget_class_bind_template_child (widget_class, FsMethodListRow, edit_button);
  gtk_widget_class_bind_template_child (widget_class, FsMethodListRow, again_button);
  gtk_widget_class_bind_template_child (widget_class, FsMethodListRow, remove_button);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, request_again);
  gtk_widget_class_bind_template_callback (widget_class, request_removal);
  gtk_widget_class_bind_template_callback (widget_class, fs_method_list_row_edit);
}

static void
fs_method_list_row_init (FsMethodListRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
