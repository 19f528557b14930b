#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "fs-file.h"

#define OLD "old text"
#define NEW "the new text"
#define NOBODY 65534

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
  g_test_add ("/replace/link", Fixture, NULL, set_up, test_link, tear_down);
  g_test_add ("/replace/link-loop", Fixture, NULL, set_up, test_link_loop, tear_down);
  g_test_add ("/replace/pipe", Fixture, NULL, set_up, test_pipe, tear_down);
  g_test_add ("/replace/open-descriptor", Fixture, NULL, set_up, test_open_descriptor, tear_down);
  g_test_add ("/replace/full-disk", Fixture, NULL, set_up, test_full_disk, tear_down);
  g_test_add ("/replace/read-only", Fixture, NULL, set_up, test_read_only, tear_down);
  return g_test_run ();
}
