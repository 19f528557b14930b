#include "fs-file-attributes.h"

#include <errno.h>
#include <linux/limits.h>
#include <string.h>
#include <sys/xattr.h>
#include <unistd.h>

#define ACCESS_LIST "system.posix_acl_access"

/* These vouch for the old content, and a write in place would drop or renew them too. */
static gboolean
describes_content (const char *name)
{
  static const char *const names[] = { "security.capability", "security.evm", "security.ima",
                                       NULL };

  return g_strv_contains (names, name);
}

/* A security label that is right already may be one that only root could set. */
static gboolean
copy_attribute (const char *path, const char *name, int to)
{
  g_autofree char *wanted = g_malloc (XATTR_SIZE_MAX);
  g_autofree char *present = g_malloc (XATTR_SIZE_MAX);
  const gssize size = getxattr (path, name, wanted, XATTR_SIZE_MAX);

  if (size < 0)
    return FALSE;
  return (fgetxattr (to, name, present, XATTR_SIZE_MAX) == size
          && memcmp (present, wanted, (gsize) size) == 0)
         || fsetxattr (to, name, wanted, (gsize) size, 0) == 0;
}

static gboolean
copy_extended_attributes (const char *path, int to)
{
  g_autofree char *names = g_malloc (XATTR_LIST_MAX);
  const gssize size = listxattr (path, names, XATTR_LIST_MAX);

  if (size < 0)
    return errno == ENOTSUP;
  /* A new file takes its folder's default list, which the old one need not have. */
  if (fgetxattr (to, ACCESS_LIST, NULL, 0) > 0 && fremovexattr (to, ACCESS_LIST) != 0)
    return FALSE;

  for (const char *name = names; name < names + size; name += strlen (name) + 1)
    if (!describes_content (name) && !copy_attribute (path, name, to))
      return FALSE;
  return TRUE;
}

/* Some file systems refuse every change of owner or mode, and give all files the same. So what
 * counts is the outcome. The mode comes last: without the access list, it would let the group in.
 */
gboolean
fs_file_copy_attributes (const char *path, const GStatBuf *status, int to)
{
  const mode_t mode = status->st_mode & ACCESSPERMS;
  struct stat now;

  if (fstat (to, &now) != 0)
    return FALSE;
  return ((now.st_uid == status->st_uid && now.st_gid == status->st_gid)
          || fchown (to, status->st_uid, status->st_gid) == 0)
         && copy_extended_attributes (path, to)
         && (fchmod (to, mode) == 0 || (now.st_mode & ACCESSPERMS) == mode);
}
