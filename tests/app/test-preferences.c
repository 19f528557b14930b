#include "fs-preferences.h"

static void
assert_label (GMenu *menu, int position, const char *expected)
{
  g_autofree char *label = NULL;

  g_menu_model_get_item_attribute (G_MENU_MODEL (menu), position, G_MENU_ATTRIBUTE_LABEL, "s",
                                   &label);
  g_assert_cmpstr (label, ==, expected);
}

static void
test_recent_labels (void)
{
  g_autoptr (GApplication) application = g_application_new (NULL, G_APPLICATION_NON_UNIQUE);
  g_autoptr (GFile) plain = g_file_new_for_path ("/shops/week_1.csv");
  g_autoptr (GFile) sandboxed = g_file_new_for_path ("/run/flatpak/doc/2dda854f/a.csv");
  g_autoptr (GFile) exported =
      g_file_new_build_filename (g_get_user_runtime_dir (), "doc", "6001dbfa", "b.csv", NULL);
  g_autoptr (GMenu) menu = g_menu_new ();

  g_assert_true (g_application_register (application, NULL, NULL));

  g_autoptr (GSettings) settings = fs_preferences_new (application);

  fs_preferences_add_recent (settings, plain);
  fs_preferences_add_recent (settings, sandboxed);
  fs_preferences_add_recent (settings, exported);
  fs_preferences_list_recent (settings, menu, "win.open");
  assert_label (menu, 0, "b.csv");
  assert_label (menu, 1, "a.csv");
  assert_label (menu, 2, "week__1.csv — shops");
}

int
main (int argc, char **argv)
{
  /* With a session bus, the settings would be the user's own. */
  g_setenv ("DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
  g_setenv ("GIO_USE_VFS", "local", TRUE);
  g_test_init (&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func ("/preferences/recent-labels", test_recent_labels);
  return g_test_run ();
}
