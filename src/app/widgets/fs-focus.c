#include "fs-focus.h"

/* A list shows a row only from the frame after it has scrolled there, but takes its keys at once.
 */
static gboolean
is_hidden (GtkWidget *focus)
{
  GtkWidget *list = gtk_widget_get_ancestor (focus, GTK_TYPE_LIST_BASE);

  return !gtk_widget_get_mapped (list != NULL ? list : focus);
}

/* From a menu the focus goes to its button. From elsewhere, the window itself takes the keys. */
static gboolean
leave_if_hidden (gpointer window)
{
  GtkWidget *focus = gtk_window_get_focus (window);

  if (focus == NULL || !is_hidden (focus) || !gtk_widget_get_mapped (window))
    return G_SOURCE_REMOVE;

  GtkWidget *button = gtk_widget_get_ancestor (focus, GTK_TYPE_MENU_BUTTON);

  if (button == NULL || !gtk_widget_get_mapped (button)
      || !gtk_widget_grab_focus (gtk_widget_get_first_child (button)))
    gtk_window_set_focus (window, NULL);
  return G_SOURCE_REMOVE;
}

/* The focus may yet be shown by whatever is moving it. The check comes before the next key. */
static void
on_focus_moved (GtkWindow *window)
{
  g_idle_add_full (G_PRIORITY_HIGH, leave_if_hidden, g_object_ref (window), g_object_unref);
}

void
fs_focus_keep_on_screen (GtkWindow *window)
{
  g_signal_connect (window, "notify::focus-widget", G_CALLBACK (on_focus_moved), NULL);
}
