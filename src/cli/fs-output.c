#include "fs-output.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-console.h"
#include "fs-error.h"
#include "fs-job-file.h"
#include "fs-study-file.h"

gboolean
fs_output_is_study (const char *path)
{
  const char *extension = path != NULL ? strrchr (path, '.') : NULL;

  return extension != NULL && g_ascii_strcasecmp (extension, FS_STUDY_SUFFIX) == 0;
}

gboolean
fs_output_check (const char *path, GError **error)
{
  if (path == NULL || fs_output_is_study (path))
    return TRUE;

  g_autofree char *name = g_path_get_basename (path);
  const char *extension = strrchr (name, '.');

  if (extension == NULL || g_ascii_strcasecmp (extension, ".csv") == 0
      || g_ascii_strcasecmp (extension, ".txt") == 0)
    return TRUE;
  return fs_fail (
      error, FS_ERROR_INVALID,
      _ ("--output: “%s” does not end in .csv or .flowshop, which are the formats written"), path);
}

static gboolean
write_file (const FsStudy *study, const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  if (!fs_output_is_study (path))
    {
      g_autoptr (GBytes) csv = fs_jobs_to_csv (study->schedule->instance);

      return fs_file_replace (file, csv, error);
    }

  g_autoptr (GBytes) json = fs_study_write (study, error);
  return json != NULL && fs_file_replace (file, json, error);
}

FsExit
fs_output_write (const FsStudy *study, const char *path)
{
  if (path == NULL || g_str_equal (path, "-"))
    {
      g_autoptr (GBytes) csv = fs_jobs_to_csv (study->schedule->instance);

      fs_print ("%.*s", (int) g_bytes_get_size (csv), (const char *) g_bytes_get_data (csv, NULL));
      return FS_EXIT_SUCCESS;
    }

  g_autoptr (GError) error = NULL;

  if (write_file (study, path, &error))
    return FS_EXIT_SUCCESS;
  fs_complain (path, "%s", error->message);
  return FS_EXIT_FAILURE;
}
