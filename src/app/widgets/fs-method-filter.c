#include "fs-method-filter.h"

#include <glib/gi18n.h>

#include "fs-widgets.h"

#define HEURISTIC_KEY "fs-is-heuristic"

struct _FsMethodFilter
{
  AdwBin parent_instance;

  /* Template */
  GtkMenuButton *filter_button;
  GtkBox *filter_ticks;

  /* Owned. For each name: its check button, which is borrowed, and a gboolean. */
  GPtrArray *ticks;
  GArray *hidden;
  gboolean is_ticking;
};

G_DEFINE_FINAL_TYPE (FsMethodFilter, fs_method_filter, ADW_TYPE_BIN)

static guint changed_signal;

static gboolean
is_heuristic (GObject *tick)
{
  return g_object_get_data (tick, HEURISTIC_KEY) != NULL;
}

static guint
count_shown (FsMethodFilter *self)
{
  guint count = 0;

  for (guint i = 0; i < self->ticks->len; i++)
    count += gtk_check_button_get_active (self->ticks->pdata[i]) ? 1 : 0;
  return count;
}

static void
update (FsMethodFilter *self)
{
  const guint n_shown = count_shown (self);
  /* Translators: how many methods are shown, and how many there are. */
  g_autofree char *label = g_strdup_printf (_ ("%u of %u Shown"), n_shown, self->ticks->len);
  guint n_heuristics = 0;

  g_array_set_size (self->hidden, self->ticks->len);
  for (guint i = 0; i < self->ticks->len; i++)
    {
      const gboolean is_shown = gtk_check_button_get_active (self->ticks->pdata[i]);

      n_heuristics += is_shown && is_heuristic (self->ticks->pdata[i]);
      g_array_index (self->hidden, gboolean, i) = !is_shown;
      gtk_widget_set_sensitive (self->ticks->pdata[i], !is_shown || n_shown > 1);
    }
  gtk_menu_button_set_label (self->filter_button,
                             n_shown < self->ticks->len ? label : _ ("Hide Methods"));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "filter.show-all", n_shown < self->ticks->len);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "filter.hide-heuristics",
                                 n_heuristics > 0 && n_heuristics < n_shown);
  gtk_widget_set_visible (GTK_WIDGET (self), self->ticks->len > 1);
}

static void
on_toggled (FsMethodFilter *self)
{
  if (self->is_ticking)
    return;
  update (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
tick_all (FsMethodFilter *self)
{
  self->is_ticking = TRUE;
  for (guint i = 0; i < self->ticks->len; i++)
    gtk_check_button_set_active (self->ticks->pdata[i], TRUE);
  self->is_ticking = FALSE;
}

static void
show_all (FsMethodFilter *self)
{
  gtk_menu_button_popdown (self->filter_button);
  tick_all (self);
  on_toggled (self);
}

static void
hide_heuristics (FsMethodFilter *self)
{
  gtk_menu_button_popdown (self->filter_button);
  self->is_ticking = TRUE;
  for (guint i = 0; i < self->ticks->len; i++)
    if (is_heuristic (self->ticks->pdata[i]))
      gtk_check_button_set_active (self->ticks->pdata[i], FALSE);
  self->is_ticking = FALSE;
  on_toggled (self);
}

static gboolean
has_name (gconstpointer tick, gconstpointer name)
{
  return g_str_equal (gtk_check_button_get_label (GTK_CHECK_BUTTON (tick)), name);
}

static gboolean
lists (FsMethodFilter *self, const GPtrArray *names)
{
  gboolean is_same = names->len == self->ticks->len;

  for (guint i = 0; is_same && i < names->len; i++)
    is_same = has_name (self->ticks->pdata[i], names->pdata[i]);
  return is_same;
}

void
fs_method_filter_offer (FsMethodFilter *self, const GPtrArray *names, GPtrArray *heuristics)
{
  if (lists (self, names))
    return;

  g_autoptr (GPtrArray) old = self->ticks;

  self->ticks = g_ptr_array_new ();
  for (guint i = 0, at = 0; i < names->len; i++)
    {
      GtkWidget *tick = gtk_check_button_new_with_label (names->pdata[i]);

      gtk_check_button_set_active (
          GTK_CHECK_BUTTON (tick),
          !g_ptr_array_find_with_equal_func (old, names->pdata[i], has_name, &at)
              || gtk_check_button_get_active (old->pdata[at]));
      if (g_ptr_array_find (heuristics, names->pdata[i], NULL))
        g_object_set_data (G_OBJECT (tick), HEURISTIC_KEY, tick);
      fs_follow (tick, "toggled", on_toggled, self);
      gtk_box_append (self->filter_ticks, tick);
      g_ptr_array_add (self->ticks, tick);
    }
  for (guint i = 0; i < old->len; i++)
    gtk_box_remove (self->filter_ticks, old->pdata[i]);
  if (count_shown (self) == 0)
    tick_all (self);
  update (self);
}

const gboolean *
fs_method_filter_get_hidden (FsMethodFilter *self)
{
  return (const gboolean *) self->hidden->data;
}

static void
fs_method_filter_finalize (GObject *object)
{
  FsMethodFilter *self = FS_METHOD_FILTER (object);

  g_ptr_array_unref (self->ticks);
  g_array_unref (self->hidden);
  G_OBJECT_CLASS (fs_method_filter_parent_class)->finalize (object);
}

static void
fs_method_filter_class_init (FsMethodFilterClass *klass)
{
  static const FsAction actions[] = {
    { "filter.hide-heuristics", G_CALLBACK (hide_heuristics), NULL, 0 },
    { "filter.show-all", G_CALLBACK (show_all), NULL, 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_method_filter_finalize;
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("method-filter"));
  gtk_widget_class_bind_template_child (widget_class, FsMethodFilter, filter_button);
  gtk_widget_class_bind_template_child (widget_class, FsMethodFilter, filter_ticks);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_method_filter_init (FsMethodFilter *self)
{
  self->ticks = g_ptr_array_new ();
  self->hidden = g_array_new (FALSE, TRUE, sizeof (gboolean));
  gtk_widget_init_template (GTK_WIDGET (self));
  update (self);
}
