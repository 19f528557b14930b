#include "config.h"

#include "fs-preferences.h"

#define G_SETTINGS_ENABLE_BACKEND
#include <gio/gsettingsbackend.h>

#include "fs-data-folders.h"
#include "fs-error.h"
#include "fs-file.h"

#define RECENT_KEY "recent-files"
#define MAX_RECENT 6

/* The program's own folder comes first, since its prefix need not be on XDG_DATA_DIRS. */
static GSettingsSchema *
find_schema (void)
{
  g_autofree char *folder = fs_locate_schemas ();
  GSettingsSchemaSource *shared = g_settings_schema_source_get_default ();
  g_autoptr (GSettingsSchemaSource) own =
      g_settings_schema_source_new_from_directory (folder, shared, FALSE, NULL);
  GSettingsSchemaSource *source = own != NULL ? own : shared;
  GSettingsSchema *schema =
      source != NULL ? g_settings_schema_source_lookup (source, FS_APP_ID, TRUE) : NULL;

  if (schema == NULL)
    g_error ("The settings schema %s is not compiled in %s", FS_APP_ID, folder);
  return schema;
}

GSettings *
fs_preferences_new (GApplication *application)
{
  g_autoptr (GSettingsSchema) schema = find_schema ();
  g_autoptr (GSettingsBackend) backend = NULL;

  /* dconf cannot write without a session bus, as over ssh or on a bare X server. */
  if (g_application_get_dbus_connection (application) == NULL)
    {
      g_autofree char *path =
          g_build_filename (g_get_user_config_dir (), GETTEXT_PACKAGE, "settings.ini", NULL);

      backend = g_keyfile_settings_backend_new (path, "/", NULL);
    }
  return g_settings_new_full (schema, backend, NULL);
}

void
fs_preferences_load_window (GSettings *settings, GtkWindow *window)
{
  gtk_window_set_default_size (window, g_settings_get_int (settings, "window-width"),
                               g_settings_get_int (settings, "window-height"));
  if (g_settings_get_boolean (settings, "window-maximized"))
    gtk_window_maximize (window);
}

void
fs_preferences_save_window (GSettings *settings, GtkWindow *window)
{
  int width;
  int height;

  gtk_window_get_default_size (window, &width, &height);
  g_settings_set_int (settings, "window-width", width);
  g_settings_set_int (settings, "window-height", height);
  g_settings_set_boolean (settings, "window-maximized", gtk_window_is_maximized (window));
}

static void
update_recent (GSettings *settings, GFile *file, gboolean comes_first)
{
  g_auto (GStrv) before = g_settings_get_strv (settings, RECENT_KEY);
  g_autofree char *uri = g_file_get_uri (file);
  const char *after[MAX_RECENT + 1] = { comes_first ? uri : NULL };

  for (guint i = 0, length = comes_first ? 1 : 0; before[i] != NULL && length < MAX_RECENT; i++)
    if (!g_str_equal (before[i], uri))
      after[length++] = before[i];
  g_settings_set_strv (settings, RECENT_KEY, after);
}

void
fs_preferences_add_recent (GSettings *settings, GFile *file)
{
  update_recent (settings, file, TRUE);
}

void
fs_preferences_remove_recent (GSettings *settings, GFile *file)
{
  update_recent (settings, file, FALSE);
}

/* The name, and its folder's to tell namesakes apart. A menu takes "_" for a mnemonic. */
static char *
label_for (const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autofree char *path = g_file_get_parse_name (file);
  g_autofree char *parent = g_path_get_dirname (path);
  g_autofree char *name = g_path_get_basename (path);
  g_autofree char *folder = g_path_get_basename (parent);
  g_autofree char *shown_name = fs_excerpt (name);
  g_autofree char *shown_folder = fs_excerpt (folder);
  GString *label = g_string_new (shown_name);

  if (!fs_file_is_from_portal (file))
    g_string_append_printf (label, " — %s", shown_folder);
  g_string_replace (label, "_", "__", 0);
  return g_string_free (label, FALSE);
}

void
fs_preferences_list_recent (GSettings *settings, GMenu *menu, const char *action)
{
  g_auto (GStrv) uris = g_settings_get_strv (settings, RECENT_KEY);

  g_menu_remove_all (menu);
  for (guint i = 0; uris[i] != NULL; i++)
    {
      g_autofree char *label = label_for (uris[i]);
      g_autoptr (GMenuItem) item = g_menu_item_new (label, NULL);

      g_menu_item_set_action_and_target (item, action, "s", uris[i]);
      g_menu_append_item (menu, item);
    }
}
