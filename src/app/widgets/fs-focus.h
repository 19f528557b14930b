/* Keeps the keyboard focus off hidden widgets.
 *
 * GTK sends keys to the focus even when it is hidden, and no shortcut then works. That happens when
 * a stack gives the focus back to a page that is out of view, as a menu does when it is closed
 * while it shows a submenu. */
#pragma once

#include <gtk/gtk.h>

/* For as long as @window lives, moves the focus off whatever is hidden. */
void fs_focus_keep_on_screen (GtkWindow *window);
