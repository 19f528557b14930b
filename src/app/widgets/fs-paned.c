#include "fs-paned.h"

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
