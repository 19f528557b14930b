#include <fcntl.h>
#include <glib/gstdio.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "fs-file.h"

#define OLD "old text"
#define NEW "the new text"
#define NOBODY 65534
#define ACCESS_LIST "system.posix_acl_access"

/* Each test runs in a folder of its own, which holds jobs.csv. */
typedef struct
{
  char *folder;
} Fixture;

static void
set_up (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  fixture->folder = g_dir_make_tmp ("flowshop-XXXXXX", NULL);
  g_assert_no_errno (g_chdir (fixture->folder));
  g_assert_true (g_file_set_contents ("jobs.csv", OLD, -1, NULL));
}

/* The folder goes only if no temporary file was left in it. */
static void
tear_down (Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  g_assert_no_errno (g_chmod (".", 0700));
  g_assert_no_errno (g_unlink ("jobs.csv"));
  g_unlink ("other");
  g_assert_no_errno (g_chdir ("/"));
  g_assert_no_errno (g_rmdir (fixture->folder));
  g_free (fixture->folder);
}

static gboolean
replace (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = g_bytes_new_static (NEW, strlen (NEW));

  return fs_file_replace (file, bytes, error);
}

static void
assert_holds (const char *path, const char *expected)
{
  g_autofree char *text = NULL;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  g_assert_cmpstr (text, ==, expected);
}

static guint
mode_of (const char *path)
{
  GStatBuf status;

  g_assert_no_errno (g_lstat (path, &status));
  return status.st_mode;
}

static void
test_modes (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  umask (022);
  g_assert_no_errno (g_chmod ("jobs.csv", 0660));
  g_assert_true (replace ("jobs.csv", NULL));
  g_assert_true (replace ("other", NULL));

  assert_holds ("jobs.csv", NEW);
  assert_holds ("other", NEW);
  g_assert_cmpuint (mode_of ("jobs.csv"), ==, S_IFREG | 0660);
  g_assert_cmpuint (mode_of ("other"), ==, S_IFREG | 0644);
}

/* As "setfacl -m u:nobody:rw" leaves a file of mode 0600. */
static gboolean
share_with_nobody (const char *path, const char *list)
{
  const guint16 both = GUINT16_TO_LE (ACL_READ | ACL_WRITE);
  const struct
  {
    struct posix_acl_xattr_header header;
    struct posix_acl_xattr_entry entries[5];
  } value = { { GUINT32_TO_LE (POSIX_ACL_XATTR_VERSION) },
              { { GUINT16_TO_LE (ACL_USER_OBJ), both, G_MAXUINT32 },
                { GUINT16_TO_LE (ACL_USER), both, GUINT32_TO_LE (NOBODY) },
                { GUINT16_TO_LE (ACL_GROUP_OBJ), 0, G_MAXUINT32 },
                { GUINT16_TO_LE (ACL_MASK), both, G_MAXUINT32 },
                { GUINT16_TO_LE (ACL_OTHER), 0, G_MAXUINT32 } } };

  if (setxattr (path, list, &value, sizeof value, 0) == 0)
    return TRUE;
  g_test_skip ("The file system has no access lists");
  return FALSE;
}

static GBytes *
get_attribute (const char *name)
{
  char value[100];
  const gssize size = getxattr ("jobs.csv", name, value, sizeof value);

  g_assert_cmpint (size, >, 0);
  return g_bytes_new (value, (gsize) size);
}

static void
assert_attribute (const char *name, GBytes *expected)
{
  g_autoptr (GBytes) value = get_attribute (name);

  g_assert_true (g_bytes_equal (value, expected));
}

static void
test_access_list (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  if (!share_with_nobody ("jobs.csv", ACCESS_LIST))
    return;

  g_autoptr (GBytes) list = get_attribute (ACCESS_LIST);

  g_assert_true (replace ("jobs.csv", NULL));
  assert_holds ("jobs.csv", NEW);
  assert_attribute (ACCESS_LIST, list);
}

static void
test_extended_attribute (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  g_autoptr (GBytes) tag = g_bytes_new_static ("week\0one", 8);

  if (setxattr ("jobs.csv", "user.tag", g_bytes_get_data (tag, NULL), 8, 0) != 0)
    {
      g_test_skip ("The file system has no extended attributes");
      return;
    }
  g_assert_true (replace ("jobs.csv", NULL));
  assert_attribute ("user.tag", tag);
}

static void
test_folder_list (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  g_assert_no_errno (g_chmod ("jobs.csv", 0640));
  if (!share_with_nobody (".", "system.posix_acl_default"))
    return;

  g_assert_true (replace ("jobs.csv", NULL));
  g_assert_cmpint (getxattr ("jobs.csv", ACCESS_LIST, NULL, 0), ==, -1);
  g_assert_cmpuint (mode_of ("jobs.csv"), ==, S_IFREG | 0640);
}

static void
test_saved_by_a_guest (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  GStatBuf status;

  g_assert_no_errno (g_chmod (".", 0777));
  if (!share_with_nobody ("jobs.csv", ACCESS_LIST))
    return;

  g_autoptr (GBytes) list = get_attribute (ACCESS_LIST);

  if (seteuid (NOBODY) != 0)
    {
      g_test_skip ("Only root can act as another user");
      return;
    }
  g_assert_true (replace ("jobs.csv", NULL));
  g_assert_no_errno (seteuid (0));

  g_assert_no_errno (g_stat ("jobs.csv", &status));
  g_assert_cmpuint (status.st_uid, ==, 0);
  assert_holds ("jobs.csv", NEW);
  assert_attribute (ACCESS_LIST, list);
}

static void
test_hard_link (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  g_assert_true (g_file_set_contents ("jobs.csv", NEW " and more", -1, NULL));
  g_assert_no_errno (link ("jobs.csv", "other"));
  g_assert_true (replace ("jobs.csv", NULL));
  assert_holds ("other", NEW);
}

static void
test_link (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  g_assert_no_errno (symlink ("jobs.csv", "other"));
  g_assert_true (replace ("other", NULL));
  assert_holds ("jobs.csv", NEW);

  g_assert_no_errno (g_unlink ("jobs.csv"));
  g_assert_true (replace ("other", NULL));
  assert_holds ("jobs.csv", NEW);
  g_assert_true (S_ISLNK (mode_of ("other")));
}

static void
test_link_loop (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  g_autoptr (GError) error = NULL;

  g_assert_no_errno (symlink ("other", "other"));
  g_assert_false (replace ("other", &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_TOO_MANY_LINKS);
}

static void
test_pipe (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  char text[sizeof NEW] = "";

  g_assert_no_errno (mkfifo ("other", 0600));

  const int reader = g_open ("other", O_RDONLY | O_NONBLOCK, 0);
  g_assert_true (replace ("other", NULL));
  g_assert_cmpint (read (reader, text, strlen (NEW)), ==, strlen (NEW));
  g_assert_cmpstr (text, ==, NEW);
  g_assert_true (S_ISFIFO (mode_of ("other")));
  close (reader);
}

/* As with --output /dev/stdout >> jobs.csv. */
static void
test_open_descriptor (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  const int descriptor = g_open ("jobs.csv", O_WRONLY | O_APPEND, 0);
  g_autofree char *path = g_strdup_printf ("/dev/fd/%d", descriptor);

  g_assert_true (replace (path, NULL));
  assert_holds ("jobs.csv", OLD NEW);
  close (descriptor);
}

/* A limit on the size of files fails a write half-way, as a full disk does. */
static void
test_full_disk (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  g_autoptr (GError) error = NULL;
  struct rlimit usual;

  g_assert_true (signal (SIGXFSZ, SIG_IGN) != SIG_ERR);
  g_assert_no_errno (getrlimit (RLIMIT_FSIZE, &usual));
  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &(struct rlimit){ 4, usual.rlim_max }));

  const gboolean is_replaced = replace ("jobs.csv", &error);

  g_assert_no_errno (setrlimit (RLIMIT_FSIZE, &usual));
  g_assert_false (is_replaced);
  g_assert_nonnull (error);
  assert_holds ("jobs.csv", OLD);
}

static void
assert_denied (mode_t folder_mode, mode_t file_mode)
{
  const uid_t user = geteuid ();
  g_autoptr (GError) error = NULL;

  g_assert_no_errno (g_chmod ("jobs.csv", file_mode));
  g_assert_no_errno (g_chmod (".", folder_mode));
  if (user == 0 && seteuid (NOBODY) != 0)
    {
      g_test_skip ("Permissions do not bind root, and there is no other user");
      return;
    }

  g_assert_false (replace ("jobs.csv", &error));
  g_assert_no_errno (seteuid (user));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_PERMISSION_DENIED);
  assert_holds ("jobs.csv", OLD);
}

static void
test_read_only (G_GNUC_UNUSED Fixture *fixture, G_GNUC_UNUSED gconstpointer data)
{
  assert_denied (0555, 0666);
  assert_denied (0777, 0444);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/replace/modes", Fixture, NULL, set_up, test_modes, tear_down);
  g_test_add ("/replace/access-list", Fixture, NULL, set_up, test_access_list, tear_down);
  g_test_add ("/replace/attribute", Fixture, NULL, set_up, test_extended_attribute, tear_down);
  g_test_add ("/replace/folder-list", Fixture, NULL, set_up, test_folder_list, tear_down);
  g_test_add ("/replace/saved-by-a-guest", Fixture, NULL, set_up, test_saved_by_a_guest, tear_down);
  g_test_add ("/replace/hard-link", Fixture, NULL, set_up, test_hard_link, tear_down);
  g_test_add ("/replace/link", Fixture, NULL, set_up, test_link, tear_down);
  g_test_add ("/replace/link-loop", Fixture, NULL, set_up, test_link_loop, tear_down);
  g_test_add ("/replace/pipe", Fixture, NULL, set_up, test_pipe, tear_down);
  g_test_add ("/replace/open-descriptor", Fixture, NULL, set_up, test_open_descriptor, tear_down);
  g_test_add ("/replace/full-disk", Fixture, NULL, set_up, test_full_disk, tear_down);
  g_test_add ("/replace/read-only", Fixture, NULL, set_up, test_read_only, tear_down);
  return g_test_run ();
}
