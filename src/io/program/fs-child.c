#include "fs-child.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib-unix.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define N_STREAMS 2
#define CHUNK_SIZE 65536
/* A pipe holds no more than this many, so any others come from a process that left the session. */
#define MOST_CHUNKS_AFTER_END 16
#define LIFELINE_IN_CHILD 3

struct FsChild
{
  GPid pid;
  /* Its standard output and standard error. Each is -1 once it is read to the end. */
  int streams[N_STREAMS];
  /* The end of a pipe that only this process holds, and never writes to. */
  int lifeline;
  gboolean has_ended;
  int status;
  guint n_reads_after_end;
};

static void
close_if_open (int *descriptor)
{
  if (*descriptor >= 0)
    close (*descriptor);
  *descriptor = -1;
}

/* In memory, since a pipe would block us if the child never read it. */
static int
store_input (GBytes *input, GError **error)
{
  int file = memfd_create ("jobs", MFD_CLOEXEC);
  gsize size = 0;
  const void *data = g_bytes_get_data (input, &size);

  if (file >= 0 && pwrite (file, data, size, 0) == (gssize) size)
    return file;
  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_FAILED, g_strerror (errno));
  close_if_open (&file);
  return -1;
}

/* A session, so that Ctrl+C comes to us alone, and the child cannot wait on the terminal. */
static void
enter_own_group (gpointer data G_GNUC_UNUSED)
{
  setsid ();
}

/* When our end of the pipe closes, however we end, the kernel signals the owner of the other. */
static void
tie_group (int far_end, GPid group)
{
  fcntl (far_end, F_SETOWN, -group);
  fcntl (far_end, F_SETSIG, SIGKILL);
  fcntl (far_end, F_SETFL, O_ASYNC);
}

FsChild *
fs_child_start (const char *const *arguments, const char *const *environment, GBytes *input,
                GError **error)
{
  FsChild child = { .streams = { -1, -1 } };
  int ends[2] = { -1, -1 };
  int file = store_input (input, error);
  const gboolean is_started =
      file >= 0 && g_unix_open_pipe (ends, FD_CLOEXEC, error)
      && g_spawn_async_with_pipes_and_fds (
          NULL, arguments, environment,
          G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD | G_SPAWN_CLOEXEC_PIPES, enter_own_group,
          NULL, file, -1, -1, &ends[0], (const int[]){ LIFELINE_IN_CHILD }, 1, &child.pid, NULL,
          &child.streams[0], &child.streams[1], error);

  if (is_started)
    tie_group (ends[0], child.pid);
  else
    close_if_open (&ends[1]);
  close_if_open (&ends[0]);
  close_if_open (&file);
  child.lifeline = ends[1];
  return is_started ? g_memdup2 (&child, sizeof child) : NULL;
}

/* Tools such as timeout make a group of their own, and there is no call that signals a session. */
static void
kill_session (GPid leader)
{
  g_autoptr (GDir) processes = g_dir_open ("/proc", 0, NULL);

  kill (-leader, SIGKILL);
  for (const char *name; processes != NULL && (name = g_dir_read_name (processes)) != NULL;)
    {
      const pid_t process = (pid_t) g_ascii_strtoll (name, NULL, 10);
      const pid_t group = process > 0 ? getpgid (process) : -1;

      if (group > 1 && getsid (process) == leader && getpgid (process) == group)
        kill (-group, SIGKILL);
    }
}

void
fs_child_kill (FsChild *self)
{
  int status = 0;

  if (self->has_ended)
    return;
  /* Until it is waited for, no other process can take its number. */
  kill_session (self->pid);
  while (waitpid (self->pid, &status, 0) < 0 && errno == EINTR)
    continue;
  self->status = WIFSIGNALED (status) ? -WTERMSIG (status) : WEXITSTATUS (status);
  self->has_ended = TRUE;
}

void
fs_child_free (FsChild *self)
{
  fs_child_kill (self);
  for (guint i = 0; i < N_STREAMS; i++)
    close_if_open (&self->streams[i]);
  close_if_open (&self->lifeline);
  g_free (self);
}

static gboolean
has_exited (const FsChild *self)
{
  siginfo_t info = { 0 };

  return waitid (P_PID, (id_t) self->pid, &info, WEXITED | WNOHANG | WNOWAIT) < 0
         || info.si_pid != 0;
}

static void
read_chunk (int *stream, GString *text)
{
  char chunk[CHUNK_SIZE];
  const gssize size = read (*stream, chunk, sizeof chunk);

  if (size > 0)
    g_string_append_len (text, chunk, size);
  else if (size == 0 || errno != EINTR)
    close_if_open (stream);
}

gboolean
fs_child_read (FsChild *self, int milliseconds, GString *out, GString *err)
{
  GString *const texts[N_STREAMS] = { out, err };
  GPollFD polled[N_STREAMS];

  if (!self->has_ended && has_exited (self))
    fs_child_kill (self);
  for (guint i = 0; i < N_STREAMS; i++)
    polled[i] = (GPollFD){ .fd = self->streams[i], .events = G_IO_IN };

  const int n_ready = g_poll (polled, N_STREAMS, self->has_ended ? 0 : milliseconds);

  for (guint i = 0; n_ready > 0 && i < N_STREAMS; i++)
    if (polled[i].revents != 0)
      read_chunk (&self->streams[i], texts[i]);
  return !self->has_ended || (n_ready != 0 && self->n_reads_after_end++ < MOST_CHUNKS_AFTER_END);
}

int
fs_child_get_status (const FsChild *self)
{
  return self->status;
}
