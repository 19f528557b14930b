#include "config.h"

#include "fs-data-folders.h"

#include <glib.h>

static char *
locate (const char *in_build_folder, const char *installed)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);

  if (program == NULL)
    return g_strdup (installed);

  /* Every program is built two folders down. */
  g_autofree char *root = g_canonicalize_filename ("../../..", program);
  g_autofree char *sign = g_build_filename (root, "meson-info", NULL);

  return g_file_test (sign, G_FILE_TEST_IS_DIR) ? g_build_filename (root, in_build_folder, NULL)
                                                : g_strdup (installed);
}

char *
fs_locate_translations (void)
{
  return locate ("po", FS_LOCALEDIR);
}

char *
fs_locate_schemas (void)
{
  return locate ("data", FS_SCHEMADIR);
}
