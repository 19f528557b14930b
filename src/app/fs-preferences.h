/* The settings and the recent files, which are remembered from one launch to the next. */
#pragma once

#include <gio/gio.h>

GSettings *fs_preferences_new (GApplication *application);

void fs_preferences_add_recent (GSettings *settings, GFile *file);
void fs_preferences_remove_recent (GSettings *settings, GFile *file);
/* Fills @menu with an item for each recent file, which activates @action with its URI. */
void fs_preferences_list_recent (GSettings *settings, GMenu *menu, const char *action);
