#include "fs-output.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>

#include "fs-console.h"
#include "fs-error.h"
#include "fs-file.h"
#include "fs-job-file.h"
#include "fs-study-file.h"

const FsParam fs_option_size = {
  .id = "size",
  .kind = FS_PARAM_CHOICE,
  .choices =
      (const FsChoice[FS_N_PICTURE_SIZES + 1]){ [FS_PICTURE_SLIDE] = { "slide", "slide" },
                                                [FS_PICTURE_PAGE] = { "page", "page" },
                                                [FS_PICTURE_COLUMN] = { "column", "column" } },
};

gboolean
fs_output_is_study (const char *path)
{
  const char *extension = path != NULL ? strrchr (path, '.') : NULL;

  return extension != NULL && g_ascii_strcasecmp (extension, FS_STUDY_SUFFIX) == 0;
}

gboolean
fs_output_is_picture (const char *path)
{
  return fs_picture_format_from_path (path) < FS_N_PICTURE_FORMATS;
}

gboolean
fs_output_check_apart (const char *path, const char *input, GError **error)
{
  GStatBuf written;
  GStatBuf given;

  if (path == NULL || fs_output_is_study (path) || g_stat (path, &written) != 0
      || g_stat (input, &given) != 0 || written.st_dev != given.st_dev
      || written.st_ino != given.st_ino)
    return TRUE;
  return fs_fail (error, FS_ERROR_INVALID, _ ("--output: “%s” is the file that the jobs come from"),
                  path);
}

gboolean
fs_output_check_jobs_suffix (const char *path, GError **error)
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

static FsExit
fail (const char *path, const GError *error)
{
  fs_complain (path, "%s", error->message);
  return FS_EXIT_FAILURE;
}

static FsExit
write_bytes (GBytes *bytes, const char *path)
{
  if (path == NULL || g_str_equal (path, "-"))
    {
      fs_print ("%.*s", (int) g_bytes_get_size (bytes),
                (const char *) g_bytes_get_data (bytes, NULL));
      return FS_EXIT_SUCCESS;
    }

  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GError) error = NULL;

  return fs_file_replace (file, bytes, &error) ? FS_EXIT_SUCCESS : fail (path, error);
}

FsExit
fs_output_write_bytes (GBytes *bytes, const GError *error, const char *path)
{
  return bytes != NULL ? write_bytes (bytes, path) : fail (path, error);
}

FsExit
fs_output_write_text (const char *text, const char *path)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));

  return write_bytes (bytes, path);
}

FsExit
fs_output_write_table (const FsResultTable *table, const char *path)
{
  const FsTableFormat format = fs_table_format_from_path (path);
  g_autofree char *text =
      fs_result_table_write (table, format < FS_N_TABLE_FORMATS ? format : FS_TABLE_CSV);

  return fs_output_write_text (text, path);
}

FsExit
fs_output_write_picture (const FsPicture *picture, const char *path)
{
  g_autoptr (GError) error = NULL;
  const FsPictureFormat format = fs_picture_format_from_path (path);
  g_autoptr (GBytes) bytes = fs_picture_write (picture, format, &error);
  g_autofree char *note = fs_picture_get_note (picture, format);

  if (bytes != NULL && note != NULL)
    fs_complain (path, _ ("Note: %s"), note);
  return fs_output_write_bytes (bytes, error, path);
}

FsExit
fs_output_write_study (const FsStudy *study, const char *path)
{
  if (!fs_output_is_study (path))
    {
      g_autoptr (GBytes) csv = fs_jobs_to_csv (study->schedule->instance);

      return write_bytes (csv, path);
    }

  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = fs_study_write (study, &error);

  return fs_output_write_bytes (bytes, error, path);
}
