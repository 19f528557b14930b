#include "fs-file.h"

#include <glib/gi18n-lib.h>

#include "fs-encoding.h"
#include "fs-error.h"

#define CHUNK_SIZE 65536

static gboolean
check_size (guint64 size, gsize limit, GError **error)
{
  if (size <= limit)
    return TRUE;
  return fs_fail (error, FS_ERROR_LIMIT, _ ("The file is too large: the limit is %u MB"),
                  (guint) (limit >> 20));
}

char *
fs_file_decode (GBytes *bytes, GPtrArray *notes, GError **error)
{
  return check_size (g_bytes_get_size (bytes), FS_MAX_FILE_SIZE, error)
             ? fs_decode_text (bytes, notes, error)
             : NULL;
}

/* A pipe or a device has no size to ask for, so the limit is also checked while reading. */
static GBytes *
read_within_limit (GFileInputStream *stream, gsize limit, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInfo) info =
      g_file_input_stream_query_info (stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
  g_autoptr (GByteArray) content = g_byte_array_new ();
  guint8 chunk[CHUNK_SIZE];

  if (info != NULL
      && !check_size (g_file_info_get_attribute_uint64 (info, G_FILE_ATTRIBUTE_STANDARD_SIZE),
                      limit, error))
    return NULL;

  for (;;)
    {
      const gssize size =
          g_input_stream_read (G_INPUT_STREAM (stream), chunk, sizeof chunk, cancellable, error);

      if (size == 0)
        return g_byte_array_free_to_bytes (g_steal_pointer (&content));
      if (size < 0 || !check_size (content->len + (guint64) size, limit, error))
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
  return fs_file_load_up_to (file, FS_MAX_FILE_SIZE, cancellable, error);
}

GBytes *
fs_file_load_up_to (GFile *file, gsize limit, GCancellable *cancellable, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file), NULL);

  g_autoptr (GError) failure = NULL;
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, &failure);

  if (stream == NULL)
    {
      g_set_error_literal (error, failure->domain, failure->code, describe_open_error (failure));
      return NULL;
    }
  return read_within_limit (stream, limit, cancellable, error);
}

gboolean
fs_file_is_from_portal (GFile *file)
{
  g_autoptr (GFile) documents = g_file_new_build_filename (g_get_user_runtime_dir (), "doc", NULL);
  g_autoptr (GFile) flatpak_documents = g_file_new_for_path ("/run/flatpak/doc");

  return g_file_has_prefix (file, documents) || g_file_has_prefix (file, flatpak_documents);
}
