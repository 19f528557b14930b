#include "fs-sweep-chooser.h"

#include <glib/gi18n.h>
#include <string.h>

#include "fs-sweep.h"
#include "fs-widgets.h"

struct _FsSweepChooser
{
  GtkBox parent_instance;

  /* Template */
  GtkDropDown *sweep_param;
  GtkStringList *sweep_names;
  GtkWidget *sweep_row;
  GtkEditable *sweep_values;

  /* Owned: the FsParam of each entry after the first. */
  GPtrArray *params;
  gboolean is_listing;
};

G_DEFINE_FINAL_TYPE (FsSweepChooser, fs_sweep_chooser, GTK_TYPE_BOX)

static guint changed_signal;

static const FsParam *
get_chosen (FsSweepChooser *self)
{
  const guint entry = gtk_drop_down_get_selected (self->sweep_param);

  return entry > 0 && entry <= self->params->len ? self->params->pdata[entry - 1] : NULL;
}

static gboolean
share_an_id (gconstpointer x, gconstpointer y)
{
  return g_str_equal (((const FsParam *) x)->id, ((const FsParam *) y)->id);
}

static GPtrArray *
list_params (const GArray *methods)
{
  GPtrArray *params = g_ptr_array_new ();

  for (guint i = 0; i < methods->len; i++)
    for (const FsParam *const *param = g_array_index (methods, FsSettings, i).method->params;
         *param != NULL; param++)
      if (fs_sweep_takes (*param)
          && !g_ptr_array_find_with_equal_func (params, *param, share_an_id, NULL))
        g_ptr_array_add (params, (gpointer) *param);
  return params;
}

void
fs_sweep_chooser_offer (FsSweepChooser *self, const GArray *methods)
{
  const FsParam *chosen = get_chosen (self);
  g_autoptr (GPtrArray) old = self->params;
  guint at = 0;

  self->params = list_params (methods);
  if (old->len == self->params->len
      && (old->len == 0
          || memcmp (old->pdata, self->params->pdata, old->len * sizeof (gpointer)) == 0))
    return;

  const gboolean stays =
      chosen != NULL && g_ptr_array_find_with_equal_func (self->params, chosen, share_an_id, &at);
  self->is_listing = TRUE;
  gtk_string_list_splice (self->sweep_names, 1, old->len, NULL);
  for (guint i = 0; i < self->params->len; i++)
    gtk_string_list_append (self->sweep_names,
                            _ (((const FsParam *) self->params->pdata[i])->name));
  gtk_drop_down_set_selected (self->sweep_param, stays ? at + 1 : 0);
  gtk_widget_set_visible (self->sweep_row, stays);
  gtk_widget_set_sensitive (GTK_WIDGET (self), self->params->len > 0);
  self->is_listing = FALSE;
}

void
fs_sweep_chooser_reset (FsSweepChooser *self)
{
  gtk_drop_down_set_selected (self->sweep_param, 0);
}

gboolean
fs_sweep_chooser_apply (FsSweepChooser *self, GArray *methods, GError **error)
{
  const FsParam *param = get_chosen (self);

  if (param == NULL
      || fs_sweep_expand (methods, param->id, gtk_editable_get_text (self->sweep_values), error))
    return TRUE;
  g_prefix_error (error, _ ("%s: "), _ (param->name));
  return FALSE;
}

static void
on_changed (FsSweepChooser *self)
{
  if (self->is_listing)
    return;
  gtk_widget_set_visible (self->sweep_row, get_chosen (self) != NULL);
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
focus_values (GtkWidget *entry, GdkFrameClock *clock G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED)
{
  if (gtk_widget_get_mapped (entry) && gtk_widget_get_height (entry) == 0)
    return G_SOURCE_CONTINUE;
  gtk_widget_grab_focus (entry);
  return G_SOURCE_REMOVE;
}

/* The focus brings the entry into view, once it has a place. */
static void
on_values_shown (FsSweepChooser *self)
{
  if (gtk_widget_get_visible (self->sweep_row))
    gtk_widget_add_tick_callback (GTK_WIDGET (self->sweep_values), focus_values, NULL, NULL);
}

static void
fs_sweep_chooser_finalize (GObject *object)
{
  g_ptr_array_unref (FS_SWEEP_CHOOSER (object)->params);
  G_OBJECT_CLASS (fs_sweep_chooser_parent_class)->finalize (object);
}

static void
fs_sweep_chooser_class_init (FsSweepChooserClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_sweep_chooser_finalize;
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("sweep-chooser"));
  gtk_widget_class_bind_template_child (widget_class, FsSweepChooser, sweep_param);
  gtk_widget_class_bind_template_child (widget_class, FsSweepChooser, sweep_names);
  gtk_widget_class_bind_template_child (widget_class, FsSweepChooser, sweep_row);
  gtk_widget_class_bind_template_child (widget_class, FsSweepChooser, sweep_values);
}

static void
fs_sweep_chooser_init (FsSweepChooser *self)
{
  self->params = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_follow (self->sweep_param, "notify::selected", on_changed, self);
  fs_follow (self->sweep_row, "notify::visible", on_values_shown, self);
  fs_follow (self->sweep_values, "changed", on_changed, self);
}
