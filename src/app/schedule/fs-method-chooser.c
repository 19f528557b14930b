#include "fs-method-chooser.h"

#include <glib/gi18n.h>

#include "fs-error.h"
#include "fs-method-picker.h"
#include "fs-params-dialog.h"
#include "fs-start.h"
#include "fs-widgets.h"

#define FIRST_METHOD "ts4"
/* In characters. */
#define SHORT_NAME 22

struct _FsMethodChooser
{
  AdwBin parent_instance;

  /* Template */
  GtkMenuButton *method_button;
  GtkLabel *method_name;
  FsMethodPicker *picker;
  GtkWidget *params_button;

  /* Owned: the FsSettings of each FsMethod that has been used. */
  GHashTable *settings;
  const FsMethod *chosen;
  FsShopFit fit;
};

G_DEFINE_FINAL_TYPE (FsMethodChooser, fs_method_chooser, ADW_TYPE_BIN)

static guint run_signal;

static FsSettings *
get_settings_of (FsMethodChooser *self, const FsMethod *method)
{
  const FsSettings usual = fs_settings_from_current (method);

  if (!g_hash_table_contains (self->settings, method))
    g_hash_table_insert (self->settings, (gpointer) method, g_memdup2 (&usual, sizeof usual));
  return g_hash_table_lookup (self->settings, method);
}

static const FsMethod *
get_current (FsMethodChooser *self)
{
  return self->chosen->shops >= self->fit ? self->chosen : fs_method_find (FIRST_METHOD);
}

const FsSettings *
fs_method_chooser_get_settings (FsMethodChooser *self)
{
  FsSettings *settings = get_settings_of (self, get_current (self));

  fs_settings_mend (settings, self->fit);
  return settings;
}

static void
update (FsMethodChooser *self)
{
  const FsSettings *settings = fs_method_chooser_get_settings (self);
  const FsMethod *method = settings->method;
  const FsSettings usual = fs_settings_from_current (method);
  gboolean changed = FALSE;

  for (guint i = 0; method->params[i] != NULL; i++)
    changed = changed || !fs_param_values_equal (settings->values[i], usual.values[i]);

  /* A long name takes two small lines, so that it is whole in a narrow window too. */
  g_autofree char *excerpt = method->command != NULL ? fs_excerpt (method->name) : NULL;
  g_autofree char *name = fs_text_fold (excerpt != NULL ? excerpt : _ (method->name), SHORT_NAME);

  gtk_label_set_text (self->method_name, name);
  fs_widget_set_css_class (GTK_WIDGET (self->method_name), "folded", strchr (name, '\n') != NULL);
  fs_method_picker_set_current (self->picker, method, self->fit);
  gtk_widget_set_sensitive (self->params_button, method->params[0] != NULL);
  gtk_widget_set_tooltip_text (self->params_button,
                               changed ? _ ("Parameters (Changed)") : _ ("Parameters"));
  fs_widget_set_css_class (self->params_button, "changed", changed);
}

void
fs_method_chooser_set_settings (FsMethodChooser *self, const FsSettings *settings)
{
  self->chosen = settings->method;
  *get_settings_of (self, self->chosen) = *settings;
  update (self);
}

void
fs_method_chooser_set_fit (FsMethodChooser *self, FsShopFit fit)
{
  self->fit = fit;

  update (self);
}

void
fs_method_chooser_reset (FsMethodChooser *self)
{
  const FsSettings first = fs_settings_from_current (fs_method_find (FIRST_METHOD));

  fs_method_chooser_set_settings (self, &first);
}

void
fs_method_chooser_forget_starts (FsMethodChooser *self)
{
  for (guint i = 0; i < fs_method_count (); i++)
    {
      const FsSettings usual = fs_settings_from_current (fs_method_at (i));

      fs_settings_set (get_settings_of (self, usual.method), &fs_param_start,
                       fs_settings_get (&usual, &fs_param_start));
    }
  update (self);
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
  if (get_current (self)->params[0] == NULL)
    return;

  const FsSettings usual = fs_settings_from_current (get_current (self));
  FsParamsDialog *dialog = fs_params_dialog_new (
      fs_widget_get_window (self), get_settings_of (self, get_current (self)), &usual, self->fit);

  fs_follow (dialog, "changed", update, self);
  fs_follow (dialog, "run", request_run, self);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_picked (FsMethodChooser *self, const FsMethod *method)
{
  self->chosen = method;
  update (self);
}

static void
fs_method_chooser_finalize (GObject *object)
{
  g_hash_table_unref (FS_METHOD_CHOOSER (object)->settings);
  G_OBJECT_CLASS (fs_method_chooser_parent_class)->finalize (object);
}

static void
fs_method_chooser_class_init (FsMethodChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_method_chooser_finalize;
  run_signal = fs_signal_new (klass, "run", G_TYPE_NONE);

  g_type_ensure (FS_TYPE_METHOD_PICKER);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("method-chooser"));
  gtk_widget_class_bind_template_child (widget_class, FsMethodChooser, method_button);
  gtk_widget_class_bind_template_child (widget_class, FsMethodChooser, method_name);
  gtk_widget_class_bind_template_child (widget_class, FsMethodChooser, picker);
  gtk_widget_class_bind_template_child (widget_class, FsMethodChooser, params_button);
  gtk_widget_class_bind_template_callback (widget_class, on_picked);
  gtk_widget_class_bind_template_callback (widget_class, fs_method_chooser_edit_params);
}

static void
fs_method_chooser_init (FsMethodChooser *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->settings = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  fs_method_chooser_reset (self);
}
