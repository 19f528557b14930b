#include "fs-key-filter.h"

#include "fs-dialogs.h"
#include "fs-object.h"

/* A menu that opens in the middle of a drag would take the pointer, and upset GTK's count of
 * presses. */
static gboolean
ignore_keys_in_drag (AdwApplicationWindow *window G_GNUC_UNUSED, guint key,
                     guint code G_GNUC_UNUSED, GdkModifierType state)
{
  return (state & GDK_BUTTON1_MASK) != 0 && key != GDK_KEY_Escape;
}

/* Not every version of libadwaita keeps the window's shortcuts from acting under a dialog. */
static gboolean
ignore_shortcuts_under_dialog (AdwApplicationWindow *window, guint key, guint code G_GNUC_UNUSED,
                               GdkModifierType state)
{
  const gboolean is_shortcut =
      (state & GDK_CONTROL_MASK) != 0 ? key != GDK_KEY_c : key >= GDK_KEY_F1 && key <= GDK_KEY_F12;

  return is_shortcut && fs_dialog_covers (window);
}

void
fs_key_filter_install (AdwApplicationWindow *window)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  fs_follow (keys, "key-pressed", ignore_keys_in_drag, window);
  fs_follow (keys, "key-pressed", ignore_shortcuts_under_dialog, window);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (window), keys);
}
