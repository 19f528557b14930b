/* Replaces a file without ever losing its old content. Neither of GLib's own ways will do:
 * g_file_replace() truncates the file in place when it cannot make a temporary one, and
 * g_file_set_contents() replaces links and devices, and drops the mode. */

#include "fs-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "fs-file-attributes.h"

#define MAX_LINKS 40

static gboolean
fail_with_errno (GError **error)
{
  const int code = errno;

  g_set_error (error, G_IO_ERROR, (gint) g_io_error_from_errno (code),
               _ ("The file could not be written: %s"), g_strerror (code));
  return FALSE;
}

static gboolean
write_all (int descriptor, GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  for (gsize done = 0; done < size;)
    {
      const gssize written = write (descriptor, data + done, size - done);

      if (written >= 0)
        done += (gsize) written;
      else if (errno != EINTR)
        return FALSE;
    }
  return TRUE;
}

/* Some file systems report a full disk only on closing. */
static gboolean
close_after_writing (int descriptor, gboolean is_written, GError **error)
{
  if (is_written)
    return close (descriptor) == 0 || fail_with_errno (error);

  fail_with_errno (error);
  if (descriptor >= 0)
    close (descriptor);
  return FALSE;
}

static gboolean
append (const char *path, GBytes *bytes, GError **error)
{
  const int descriptor = g_open (path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC, 0);

  return close_after_writing (descriptor, descriptor >= 0 && write_all (descriptor, bytes), error);
}

/* The room is taken first, so that a full disk changes nothing. */
static gboolean
reserve (int descriptor, off_t old_size, off_t size)
{
  const int code = size > old_size ? posix_fallocate (descriptor, old_size, size - old_size) : 0;

  if (code != 0 && ftruncate (descriptor, old_size) == 0)
    errno = code;
  return code == 0;
}

/* Writes into the old file. @copy holds @bytes, and stays if the file may be left half written. */
static gboolean
overwrite (const char *path, const GStatBuf *old, GBytes *bytes, const char *copy, GError **error)
{
  const int descriptor = g_open (path, O_WRONLY | O_CLOEXEC, 0);
  const off_t size = (off_t) g_bytes_get_size (bytes);
  g_autoptr (GError) failure = NULL;

  if (descriptor < 0 || !reserve (descriptor, old->st_size, size))
    {
      close_after_writing (descriptor, FALSE, error);
      g_unlink (copy);
      return FALSE;
    }
  if (close_after_writing (descriptor,
                           write_all (descriptor, bytes) && ftruncate (descriptor, size) == 0
                               && g_fsync (descriptor) == 0,
                           &failure))
    {
      g_unlink (copy);
      return TRUE;
    }

  g_autofree char *name = g_filename_display_name (copy);
  g_set_error (error, failure->domain, failure->code, _ ("%s. A whole copy is in “%s”."),
               failure->message, name);
  return FALSE;
}

/* A new file takes the old one's place in one step, if it can be made just like it. It cannot when
 * the old one is another user's, or has a second name. @old is NULL if there is none. */
static gboolean
write_safely (const char *path, const GStatBuf *old, GBytes *bytes, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".flowshop-XXXXXX", NULL);
  const int descriptor =
      g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);

  if (descriptor < 0)
    return fail_with_errno (error);

  const gboolean may_rename =
      old == NULL || (old->st_nlink <= 1 && fs_file_copy_attributes (path, old, descriptor));
  const gboolean is_written = close_after_writing (
      descriptor, write_all (descriptor, bytes) && g_fsync (descriptor) == 0, error);

  if (is_written && !may_rename)
    return overwrite (path, old, bytes, temporary, error);
  if (is_written && (g_rename (temporary, path) == 0 || fail_with_errno (error)))
    return TRUE;
  g_unlink (temporary);
  return FALSE;
}

/* /dev/stdout leads through /proc to a file that someone holds open, and expects to be written. */
static gboolean
is_descriptor_folder (const char *folder)
{
  g_autofree char *real = realpath (folder, NULL);

  return real != NULL && g_str_has_prefix (real, "/proc/");
}

/* Where the links at @path end, even if nothing is there yet. NULL if that is an open descriptor.
 */
static char *
follow_links (const char *path)
{
  g_autofree char *current = g_strdup (path);

  for (guint i = 0; i < MAX_LINKS; i++)
    {
      g_autofree char *target = g_file_read_link (current, NULL);
      g_autofree char *folder = g_path_get_dirname (current);

      if (target == NULL)
        break;
      if (is_descriptor_folder (folder))
        return NULL;
      g_free (current);
      current = g_build_filename (g_path_is_absolute (target) ? "/" : folder, target, NULL);
    }
  return g_steal_pointer (&current);
}

gboolean
fs_file_replace (GFile *file, GBytes *bytes, GError **error)
{
  g_return_val_if_fail (G_IS_FILE (file) && bytes != NULL, FALSE);

  const char *path = g_file_peek_path (file);
  GStatBuf old;

  /* Only its own backend can reach a remote file. */
  if (path == NULL)
    return g_file_replace_contents (file, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes),
                                    NULL, FALSE, G_FILE_CREATE_NONE, NULL, NULL, error);

  g_autofree char *target = follow_links (path);

  if (target == NULL)
    return append (path, bytes, error);
  if (g_stat (target, &old) != 0)
    return errno == ENOENT ? write_safely (target, NULL, bytes, error) : fail_with_errno (error);
  if (!S_ISREG (old.st_mode))
    return append (target, bytes, error);
  /* A rename would get round the protection of a read-only file. */
  if (faccessat (AT_FDCWD, target, W_OK, AT_EACCESS) != 0)
    return fail_with_errno (error);
  return write_safely (target, &old, bytes, error);
}
