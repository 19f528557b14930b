/* Neither of GLib's own ways will do: g_file_replace() truncates the file in place when it cannot
 * make a temporary one, and g_file_set_contents() replaces links and devices, and drops the mode.
 */

#include "fs-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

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
  close (descriptor);
  return FALSE;
}

static gboolean
write_in_place (const char *path, GBytes *bytes, GError **error)
{
  const int descriptor = g_open (path, O_WRONLY | O_APPEND | O_NOCTTY | O_CLOEXEC, 0);

  if (descriptor < 0)
    return fail_with_errno (error);
  return close_after_writing (descriptor, write_all (descriptor, bytes), error);
}

/* Only root may give a file away, and some file systems have no owners or modes to keep. */
static void
copy_permissions (int descriptor, const GStatBuf *old)
{
  const gboolean has_group = fchown (descriptor, old->st_uid, old->st_gid) == 0
                             || fchown (descriptor, (uid_t) -1, old->st_gid) == 0;
  const mode_t mode = old->st_mode & ACCESSPERMS;

  /* Another group gets no more than everyone had. */
  fchmod (descriptor, has_group ? mode : mode & (S_IRWXU | (mode & S_IRWXO) << 3 | S_IRWXO));
}

/* @old is NULL for a new file. */
static gboolean
write_and_rename (const char *path, const GStatBuf *old, GBytes *bytes, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".flowshop-XXXXXX", NULL);
  const int descriptor =
      g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old != NULL ? 0600 : 0666);

  if (descriptor < 0)
    return fail_with_errno (error);
  if (old != NULL)
    copy_permissions (descriptor, old);

  const gboolean is_written = write_all (descriptor, bytes) && g_fsync (descriptor) == 0;

  if (close_after_writing (descriptor, is_written, error)
      && (g_rename (temporary, path) == 0 || fail_with_errno (error)))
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
    return write_in_place (path, bytes, error);
  if (g_stat (target, &old) != 0)
    return errno == ENOENT ? write_and_rename (target, NULL, bytes, error)
                           : fail_with_errno (error);
  if (!S_ISREG (old.st_mode))
    return write_in_place (target, bytes, error);
  /* A rename would get round the protection of a read-only file. */
  if (faccessat (AT_FDCWD, target, W_OK, AT_EACCESS) != 0)
    return fail_with_errno (error);
  return write_and_rename (target, &old, bytes, error);
}
