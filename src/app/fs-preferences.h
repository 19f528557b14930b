/* The settings and the recent files, which are remembered from one launch to the next. */
#pragma once

#include <gtk/gtk.h>

/* (transfer full) */
GSettings *fs_preferences_new (GApplication *application);

/* The size of a window, and whether it is maximized. */
void fs_preferences_load_window (GSettings *settings, GtkWindow *window);
void fs_preferences_save_window (GSettings *settings, GtkWindow *window);

void fs_preferences_add_recent (GSettings *settings, GFile *file);
void fs_preferences_remove_recent (GSettings *settings, GFile *file);
/* Fills @menu with an item for each recent file, which activates @action with its URI. */
void fs_preferences_list_recent (GSettings *settings, GMenu *menu, const char *action);
