#include "program.h"

#include <glib/gstdio.h>

static const char *const files[][2] = {
  { "a.csv",
    "job,r,a,b,q,type\nJ1,2,4,4,5,1\nJ2,5,2,6,6,2\nJ3,3,3,5,5,1\nJ4,4,4,5,14,2\nJ5,6,4,7,4,1\n" },
  { "one.csv", "job,r,a,b,q,type\n\"\"\"x\"\" \\ %s\",0.1,0.2,3,1000000000,1\n" },
  { "accents.csv", "job,r,a,b,q,type\nÉté,0,1,2,0,Laque\n日本,0,10.5,1,0,2\n" },
  { "bad.csv", "a,b\n1,2\n3,many\n" },
};

static void
remove_folder (const char *path)
{
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  for (const char *name; (name = g_dir_read_name (folder)) != NULL;)
    {
      g_autofree char *file = g_build_filename (path, name, NULL);

      g_assert_no_errno (g_unlink (file));
    }
  g_assert_no_errno (g_rmdir (path));
}

int
program_run_tests (void)
{
  g_autofree char *folder = g_dir_make_tmp ("flowshop-XXXXXX", NULL);

  g_assert_no_errno (g_chdir (folder));
  for (gsize i = 0; i < G_N_ELEMENTS (files); i++)
    g_assert_true (g_file_set_contents (files[i][0], files[i][1], -1, NULL));

  const int status = g_test_run ();
  remove_folder (folder);
  return status;
}

GSubprocessLauncher *
program_new_launcher (GSubprocessFlags flags)
{
  GSubprocessLauncher *launcher = g_subprocess_launcher_new (flags);

  g_subprocess_launcher_setenv (launcher, "LC_ALL", "C", TRUE);
  g_subprocess_launcher_setenv (launcher, "TERM", "xterm", TRUE);
  return launcher;
}

GSubprocess *
program_start (GSubprocessLauncher *launcher, const char *arguments)
{
  g_autofree char *program = g_shell_quote (FLOWSHOP_PROGRAM);
  g_autofree char *line = g_strjoin (" ", program, arguments, NULL);
  g_auto (GStrv) words = NULL;
  g_autoptr (GError) error = NULL;

  g_test_message ("flowshop %s", arguments);
  g_assert_true (g_shell_parse_argv (line, NULL, &words, NULL));

  GSubprocess *process =
      g_subprocess_launcher_spawnv (launcher, (const char *const *) words, &error);
  g_assert_no_error (error);
  return process;
}

Outcome *
program_finish (GSubprocess *process, const char *input)
{
  Outcome *self = g_new0 (Outcome, 1);
  g_autoptr (GError) error = NULL;

  /* This fails on output that is not UTF-8. */
  g_subprocess_communicate_utf8 (process, input, NULL, &self->out, &self->err, &error);
  g_assert_no_error (error);
  g_assert_true (g_subprocess_get_if_exited (process));
  self->status = g_subprocess_get_exit_status (process);
  return self;
}

Outcome *
program_run (const char *arguments)
{
  g_autoptr (GSubprocessLauncher) launcher =
      program_new_launcher (G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_autoptr (GSubprocess) process = program_start (launcher, arguments);

  return program_finish (process, NULL);
}

char *
program_output (const char *arguments)
{
  g_autoptr (Outcome) outcome = program_run (arguments);

  g_assert_cmpstr (outcome->err, ==, "");
  g_assert_cmpint (outcome->status, ==, 0);
  return g_steal_pointer (&outcome->out);
}

void
outcome_free (Outcome *self)
{
  g_free (self->out);
  g_free (self->err);
  g_free (self);
}
