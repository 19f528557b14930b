#include "config.h"

#include "fs-language.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

char *
fs_get_build_folder (const char *source_folder)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : ".");
  /* Every program is built two folders down. */
  g_autofree char *root =
      g_canonicalize_filename ("../..", g_path_is_absolute (folder) ? folder : NULL);
  g_autofree char *sign = g_build_filename (root, "meson-info", NULL);

  return g_file_test (sign, G_FILE_TEST_IS_DIR) ? g_build_filename (root, source_folder, NULL)
                                                : NULL;
}

void
fs_language_init (void)
{
  g_autofree char *built = fs_get_build_folder ("po");

  /* A locale that is not installed leaves the C locale, which will do. */
  (void) setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, built != NULL ? built : FS_LOCALEDIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
