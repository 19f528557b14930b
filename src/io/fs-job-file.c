#include "fs-job-file.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-encoding.h"
#include "fs-error.h"
#include "fs-grid-jobs.h"
#include "workbook/fs-workbook.h"

#define CSV_HEADINGS "job,r,a,b,q,type"
#define CSV_HEADER CSV_HEADINGS "\n"
#define CHUNK_SIZE 65536
#define SPACE " \t\r\n"

static gboolean
check_size (guint64 size, GError **error)
{
  if (size <= FS_MAX_FILE_SIZE)
    return TRUE;
  return fs_fail (error, FS_ERROR_LIMIT, _ ("The file is too large: the limit is %u MB"),
                  (guint) (FS_MAX_FILE_SIZE >> 20));
}

char *
fs_file_decode (GBytes *bytes, GPtrArray *notes, GError **error)
{
  return check_size (g_bytes_get_size (bytes), error) ? fs_decode_text (bytes, notes, error) : NULL;
}

/* Our own files come back whole even if their names look like another table. */
FsDelimiter
fs_jobs_detect_delimiter (const char *text)
{
  return g_str_has_prefix (text, CSV_HEADINGS) ? FS_DELIMITER_COMMA
                                               : fs_grid_detect_delimiter (text);
}

static gboolean
is_json_list (const char *text)
{
  const char *first = text + strspn (text, SPACE);

  return first[0] == '[' && strspn (first + 1 + strspn (first + 1, SPACE), "[{") > 0;
}

FsInstance *
fs_jobs_parse (const char *text, FsReading *reading, GError **error)
{
  if (is_json_list (text))
    {
      fs_fail (error, FS_ERROR_INVALID,
               _ ("The file is JSON, but not a study: save the jobs as CSV"));
      return NULL;
    }

  g_autoptr (FsGrid) grid = fs_grid_new (text, fs_jobs_detect_delimiter (text), error);

  return grid != NULL ? fs_grid_read (grid, reading, error) : NULL;
}

FsInstance *
fs_jobs_read (GBytes *bytes, GPtrArray *notes, GError **error)
{
  g_return_val_if_fail (bytes != NULL, NULL);

  g_auto (FsReading) reading = { .notes = notes };

  if (fs_workbook_is_announced (bytes))
    return fs_workbook_read (bytes, &reading, error);

  g_autofree char *text = fs_file_decode (bytes, notes, error);

  return text != NULL ? fs_jobs_parse (text, &reading, error) : NULL;
}

/* A pipe or a device has no size to ask for, so the limit is also checked while reading. */
static GBytes *
read_within_limit (GFileInputStream *stream, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInfo) info =
      g_file_input_stream_query_info (stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
  g_autoptr (GByteArray) content = g_byte_array_new ();
  guint8 chunk[CHUNK_SIZE];

  if (info != NULL
      && !check_size (g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE),
                      error))
    return NULL;

  for (;;)
    {
      const gssize size =
          g_input_stream_read (G_INPUT_STREAM (stream), chunk, sizeof chunk, cancellable, error);

      if (size == 0)
        return g_byte_array_free_to_bytes (g_steal_pointer (&content));
      if (size < 0 || !check_size (content->len + (guint64) size, error))
        return NULL;
      g_byte_array_append (content, chunk, (guint) size);
    }
}

/* GIO's messages repeat the whole path, where the caller shows the file in its own way. */
static const char *
describe_open_error (const GError *error)
{
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    return _ ("There is no such file");
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_IS_DIRECTORY))
    return _ ("This is a folder, not a file");
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED))
    return _ ("You do not have permission to read the file");
  return error->message;
}

GBytes *
fs_file_load (GFile *file, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autoptr (GError) failure = NULL;
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, &failure);

  if (stream == NULL)
    {
      g_set_error_literal (error, failure->domain, failure->code, describe_open_error (failure));
      return NULL;
    }
  return read_within_limit (stream, cancellable, error);
}

void
fs_jobs_append_line (GString *text, const FsJobRow *job, FsDelimiter delimiter,
                     FsTimeText (*format_time) (FsTime time))
{
  fs_grid_append_cell (text, job->name, delimiter);
  g_string_append_c (text, (char) delimiter);
  for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
    {
      g_string_append (text, format_time (fs_job_row_get_time (job, field)).str);
      g_string_append_c (text, (char) delimiter);
    }
  fs_grid_append_cell (text, job->type, delimiter);
  g_string_append_c (text, '\n');
}

GBytes *
fs_jobs_to_csv (const FsInstance *instance)
{
  g_return_val_if_fail (instance != NULL, NULL);

  GString *csv = g_string_new (CSV_HEADER);

  for (guint i = 0; i < instance->n_jobs; i++)
    fs_jobs_append_line (csv, &instance->rows[i], FS_DELIMITER_COMMA, fs_time_text);
  return g_string_free_to_bytes (csv);
}
