#include "fs-output.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-console.h"
#include "fs-error.h"
#include "fs-job-file.h"

gboolean
fs_output_check (const char *path, GError **error)
{
  if (path == NULL)
    return TRUE;

  g_autofree char *name = g_path_get_basename (path);
  const char *extension = strrchr (name, '.');

  if (extension == NULL || g_ascii_strcasecmp (extension, ".csv") == 0
      || g_ascii_strcasecmp (extension, ".txt") == 0)
    return TRUE;
  return fs_fail (error, FS_ERROR_INVALID,
                  _ ("--output: “%s” does not end in .csv, which is the format written"), path);
}

FsExit
fs_output_write (const FsInstance *instance, const char *path)
{
  g_autoptr (GBytes) csv = fs_jobs_to_csv (instance);

  if (path == NULL || g_str_equal (path, "-"))
    {
      fs_print ("%.*s", (int) g_bytes_get_size (csv), (const char *) g_bytes_get_data (csv, NULL));
      return FS_EXIT_SUCCESS;
    }

  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;

  if (fs_file_replace (file, csv, &error))
    return FS_EXIT_SUCCESS;
  fs_complain (path, "%s", error->message);
  return FS_EXIT_FAILURE;
}
