#include "fs-widgets.h"

#include <stdlib.h>
#include <string.h>

GtkWindow *
fs_widget_get_window (gpointer widget)
{
  return GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (widget)));
}

void
fs_window_focus_default (GtkWindow *window)
{
  gtk_window_set_focus (window, gtk_window_get_default_widget (window));
}

void
fs_widget_set_css_class (GtkWidget *widget, const char *name, gboolean present)
{
  if (present)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

void
fs_widget_set_accessible_label (GtkWidget *widget, const char *label)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, label,
                                  -1);
}

void
fs_widget_set_accessible_description (GtkWidget *widget, const char *description)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  description, -1);
}

void
fs_widget_for_each_within (GtkWidget *widget, void (*function) (GtkWidget *widget))
{
  g_autoptr (GPtrArray) pending = g_ptr_array_new ();

  g_ptr_array_add (pending, widget);
  while (pending->len > 0)
    {
      GtkWidget *next = g_ptr_array_steal_index (pending, pending->len - 1);

      function (next);
      for (GtkWidget *child = gtk_widget_get_first_child (next); child != NULL;
           child = gtk_widget_get_next_sibling (child))
        g_ptr_array_add (pending, child);
    }
}

static void
refuse_emoji (GtkWidget *widget)
{
  if (GTK_IS_TEXT (widget) || GTK_IS_TEXT_VIEW (widget))
    g_object_set (widget, "input-hints", GTK_INPUT_HINT_NO_EMOJI, NULL);
}

void
fs_widget_refuse_emoji (GtkWidget *widget)
{
  fs_widget_for_each_within (widget, refuse_emoji);
}

static gboolean
choose_child (GBinding *binding G_GNUC_UNUSED, const GValue *flag, GValue *name, gpointer names)
{
  g_value_set_string (name, ((char **) names)[g_value_get_boolean (flag) ? 0 : 1]);
  return TRUE;
}

void
fs_stack_bind (GtkStack *stack, gpointer source, const char *property, const char *if_true,
               const char *if_false)
{
  g_object_bind_property_full (
      source, property, stack, "visible-child-name", G_BINDING_SYNC_CREATE, choose_child, NULL,
      g_memdup2 ((const char *[]){ if_true, if_false }, 2 * sizeof (char *)), g_free);
}

static void
activate_action (GtkWidget *widget, const char *name, GVariant *parameter G_GNUC_UNUSED)
{
  const FsAction *action = g_type_get_qdata (G_OBJECT_TYPE (widget), g_quark_from_string (name));

  ((void (*) (gpointer)) action->activate) (
      action->receiver != 0 ? G_STRUCT_MEMBER (gpointer, widget, action->receiver) : widget);
}

void
fs_widget_class_install_actions (GtkWidgetClass *widget_class, const FsAction *actions,
                                 gsize n_actions)
{
  for (const FsAction *action = actions; action < actions + n_actions; action++)
    {
      g_type_set_qdata (G_TYPE_FROM_CLASS (widget_class), g_quark_from_static_string (action->name),
                        (gpointer) action);
      gtk_widget_class_install_action (widget_class, action->name, NULL, activate_action);

      if (action->shortcut != NULL)
        {
          g_autoptr (GtkShortcut) shortcut =
              gtk_shortcut_new (gtk_shortcut_trigger_parse_string (action->shortcut),
                                gtk_named_action_new (action->name));

          gtk_widget_class_add_shortcut (widget_class, shortcut);
        }
    }
}

char *
fs_text_fold (const char *text, guint most_letters)
{
  char *folded = g_strdup (text);
  const char *middle = folded + strlen (folded) / 2;
  char *best = strchr (folded, ' ');

  if (best == NULL || strchr (text, '\n') != NULL || g_utf8_strlen (text, -1) <= most_letters)
    return folded;
  for (char *at = best; at != NULL; at = strchr (at + 1, ' '))
    if (labs (at - middle) < labs (best - middle))
      best = at;
  *best = '\n';
  return folded;
}
