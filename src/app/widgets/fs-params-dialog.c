#include "fs-params-dialog.h"

#include <glib/gi18n.h>

#include "fs-param-row.h"
#include "fs-widgets.h"

struct _FsParamsDialog
{
  AdwWindow parent_instance;

  /* Template */
  AdwWindowTitle *window_title;
  AdwPreferencesGroup *group;

  /* Borrowed */
  FsParamRow *rows[FS_MAX_PARAMS];
  guint n_rows;
};

G_DEFINE_FINAL_TYPE (FsParamsDialog, fs_params_dialog, ADW_TYPE_WINDOW)

static guint changed_signal;
static guint run_signal;

static void
on_row_changed (FsParamsDialog *self)
{
  gboolean valid = TRUE;

  for (guint i = 0; i < self->n_rows; i++)
    valid = valid && fs_param_row_is_valid (self->rows[i]);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "params.run", valid);
  g_signal_emit (self, changed_signal, 0);
}

static void
reset (FsParamsDialog *self)
{
  for (guint i = 0; i < self->n_rows; i++)
    fs_param_row_reset (self->rows[i]);
}

static void
run (FsParamsDialog *self)
{
  g_signal_emit (self, run_signal, 0);
  gtk_window_close (GTK_WINDOW (self));
}

FsParamsDialog *
fs_params_dialog_new (GtkWindow *parent, FsSettings *settings, const FsSettings *usual,
                      FsShopFit fit)
{
  FsParamsDialog *self = g_object_new (FS_TYPE_PARAMS_DIALOG, "transient-for", parent, NULL);

  fs_settings_mend (settings, fit);
  adw_window_title_set_subtitle (self->window_title, fs_method_get_name (settings->method));
  for (const FsParam *const *param = settings->method->params; *param != NULL; param++)
    {
      if (!fs_param_fits (*param, fit))
        continue;

      FsParamRow *row = self->rows[self->n_rows++] =
          fs_param_row_new (settings, *param, fs_settings_get (usual, *param), fit);

      fs_follow (row, "changed", on_row_changed, self);
      adw_preferences_group_add (self->group, GTK_WIDGET (row));
    }
  return self;
}

static void
fs_params_dialog_class_init (FsParamsDialogClass *klass)
{
  static const FsAction actions[] = {
    { "params.reset", G_CALLBACK (reset), NULL, 0 },
    { "params.run", G_CALLBACK (run), "<Control>r", 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);
  run_signal = fs_signal_new (klass, "run", G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("params-dialog"));
  gtk_widget_class_bind_template_child (widget_class, FsParamsDialog, window_title);
  gtk_widget_class_bind_template_child (widget_class, FsParamsDialog, group);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_params_dialog_init (FsParamsDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
