#include "fs-paned.h"

#define WANTED_KEY "fs-wanted-position"

static void
on_visible_changed (GtkWidget *child)
{
  g_autoptr (GListModel) controllers =
      gtk_widget_observe_controllers (gtk_widget_get_parent (child));

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_GESTURE_DRAG (controller))
        gtk_event_controller_set_propagation_phase (
            controller, gtk_widget_get_visible (child) ? GTK_PHASE_CAPTURE : GTK_PHASE_NONE);
    }
}

void
fs_paned_let_hide (GtkWidget *child)
{
  g_return_if_fail (GTK_IS_PANED (gtk_widget_get_parent (child)));

  g_signal_connect (child, "notify::visible", G_CALLBACK (on_visible_changed), NULL);
  on_visible_changed (child);
}

static int
get_max_position (GtkPaned *paned)
{
  int position;

  g_object_get (paned, "max-position", &position, NULL);
  return position;
}

static void
note_position (GtkPaned *paned)
{
  int *wanted = g_object_get_data (G_OBJECT (paned), WANTED_KEY);
  gboolean is_set;

  g_object_get (paned, "position-set", &is_set, NULL);
  if (!is_set)
    *wanted = 0;
  else if (gtk_paned_get_position (paned) < get_max_position (paned))
    *wanted = gtk_paned_get_position (paned);
}

static gboolean
restore_position (GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED,
                  gpointer data G_GNUC_UNUSED)
{
  GtkPaned *paned = GTK_PANED (widget);
  const int *wanted = g_object_get_data (G_OBJECT (paned), WANTED_KEY);
  const int position = MIN (*wanted, get_max_position (paned));

  if (position > gtk_paned_get_position (paned))
    gtk_paned_set_position (paned, position);
  return G_SOURCE_REMOVE;
}

/* The limit changes during a layout, when the divider may not be moved. */
static void
restore_position_soon (GtkWidget *paned)
{
  gtk_widget_add_tick_callback (paned, restore_position, NULL, NULL);
}

void
fs_paned_spring_back (GtkWidget *child)
{
  GtkWidget *paned = gtk_widget_get_parent (child);

  g_return_if_fail (GTK_IS_PANED (paned));

  g_object_set_data_full (G_OBJECT (paned), WANTED_KEY, g_new0 (int, 1), g_free);
  g_signal_connect (paned, "notify::position", G_CALLBACK (note_position), NULL);
  g_signal_connect (paned, "notify::max-position", G_CALLBACK (restore_position_soon), NULL);
  note_position (GTK_PANED (paned));
}
