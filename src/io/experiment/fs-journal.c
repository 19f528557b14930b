#include "config.h"

#include "fs-journal.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <pthread.h>
#include <sys/file.h>
#include <unistd.h>

#include "fs-error.h"
#include "fs-experiment-file.h"
#include "fs-file.h"

struct FsJournal
{
  /* Guards the rest. */
  pthread_mutex_t mutex;
  /* NULL while there is no file. */
  FsExperiment *experiment;
  char *path;
  int descriptor;
  gboolean is_draft;
  gboolean is_closed;
  /* The file that it is about to write, or NULL, and its lock. */
  char *claimed_path;
  int claim;
  gint64 synced_at;
  /* The errno of the first line that could not be added. */
  int failure;
};

/* One call of fs_journal_run(). */
typedef struct
{
  FsJournal *journal;
  const FsExperiment *experiment;
} Writing;

FsJournal *
fs_journal_new (void)
{
  FsJournal *self = g_atomic_rc_box_new0 (FsJournal);

  pthread_mutex_init (&self->mutex, NULL);
  return self;
}

FsJournal *
fs_journal_ref (FsJournal *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
let_go (FsJournal *self, gboolean deletes_draft)
{
  if (self->experiment == NULL)
    return;
  if (self->is_draft && deletes_draft)
    g_unlink (self->path);
  close (self->descriptor);
  g_clear_pointer (&self->path, g_free);
  g_clear_pointer (&self->experiment, fs_experiment_unref);
  self->failure = 0;
}

static void
drop_claim (FsJournal *self)
{
  GStatBuf about;

  if (self->claimed_path == NULL)
    return;
  if (g_lstat (self->claimed_path, &about) == 0 && S_ISREG (about.st_mode) && about.st_size == 0)
    g_unlink (self->claimed_path);
  close (self->claim);
  g_clear_pointer (&self->claimed_path, g_free);
}

static void
clear (gpointer data)
{
  FsJournal *self = data;

  drop_claim (self);
  let_go (self, FALSE);
  pthread_mutex_destroy (&self->mutex);
}

void
fs_journal_unref (FsJournal *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

static char *
get_draft_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), GETTEXT_PACKAGE, "experiments", NULL);
}

static char *
make_draft_path (void)
{
  g_autofree char *folder = get_draft_folder ();
  g_autofree char *name = g_strdup_printf ("%" G_GINT64_FORMAT "-%08x" FS_EXPERIMENT_SUFFIX,
                                           g_get_real_time (), g_random_int ());

  /* If it fails, the write that follows says why. */
  g_mkdir_with_parents (folder, 0700);
  return g_build_filename (folder, name, NULL);
}

static gboolean
is_still_at (int descriptor, const char *path)
{
  GStatBuf opened;
  GStatBuf named;

  return fstat (descriptor, &opened) == 0 && g_stat (path, &named) == 0
         && opened.st_ino == named.st_ino;
}

/* -1 with EWOULDBLOCK if another has the lock, or has just put a new file in its place. The system
 * lets go of a lock when a process dies, and a file system without locks does without. */
static int
open_locked (const char *path, int flags)
{
  const int descriptor = g_open (path, O_WRONLY | O_APPEND | O_NONBLOCK | O_CLOEXEC | flags, 0666);

  if (descriptor < 0
      || ((flock (descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
          && is_still_at (descriptor, path)))
    return descriptor;
  close (descriptor);
  errno = EWOULDBLOCK;
  return -1;
}

static gboolean
fail_with (int number, GError **error)
{
  if (number == EWOULDBLOCK)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("Another window or command is writing this experiment"));
  g_set_error_literal (error, G_IO_ERROR, (int) g_io_error_from_errno (number),
                       g_strerror (number));
  return FALSE;
}

static void
adopt (FsJournal *self, FsExperiment *experiment, const char *path, int descriptor,
       gboolean is_draft)
{
  self->experiment = fs_experiment_ref (experiment);
  self->path = g_strdup (path);
  self->descriptor = descriptor;
  self->is_draft = is_draft;
}

static gboolean
claim (FsJournal *self, const char *path, GError **error)
{
  if (g_strcmp0 (path, self->path) == 0 || g_strcmp0 (path, self->claimed_path) == 0)
    return TRUE;
  drop_claim (self);
  self->claim = open_locked (path, O_CREAT);
  if (self->claim < 0)
    return fail_with (errno, error);
  self->claimed_path = g_strdup (path);
  return TRUE;
}

gboolean
fs_journal_claim (FsJournal *self, const char *path, GError **error)
{
  pthread_mutex_lock (&self->mutex);
  const gboolean is_claimed = claim (self, path, error);
  pthread_mutex_unlock (&self->mutex);
  return is_claimed;
}

static gboolean
begin (FsJournal *self, FsExperiment *experiment, const char *path, gboolean is_draft,
       GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes =
      claim (self, path, error) ? fs_experiment_write (experiment, error) : NULL;
  const gboolean is_written = bytes != NULL && fs_file_replace (file, bytes, error);

  drop_claim (self);
  if (!is_written)
    return FALSE;
  let_go (self, g_strcmp0 (path, self->path) != 0);

  const int descriptor = open_locked (path, 0);
  if (descriptor < 0)
    return fail_with (errno, error);
  adopt (self, experiment, path, descriptor, is_draft);
  return TRUE;
}

gboolean
fs_journal_begin (FsJournal *self, FsExperiment *experiment, const char *path, GError **error)
{
  g_autofree char *draft = path == NULL ? make_draft_path () : NULL;

  pthread_mutex_lock (&self->mutex);
  const gboolean is_begun =
      (self->is_closed && path == NULL)
      || begin (self, experiment, path != NULL ? path : draft, path == NULL, error);
  pthread_mutex_unlock (&self->mutex);
  return is_begun;
}

static void
note_result (FsJournal *self, gboolean is_done)
{
  /* A device has nothing to synchronise. */
  if (!is_done && errno != EINTR && errno != EINVAL)
    self->failure = errno;
}

/* Nothing follows a line that was cut short, so the reader knows it for the last. */
static void
append (FsJournal *self, const GString *line)
{
  for (gsize done = 0; done < line->len && self->failure == 0;)
    {
      const gssize size = write (self->descriptor, line->str + done, line->len - done);

      done += (gsize) MAX (size, 0);
      if (size < 0 && errno != EINTR)
        self->failure = errno;
    }
  /* That is enough if only the program dies. For a power cut, the disk is asked now and then. */
  if (self->failure == 0 && g_get_monotonic_time () - self->synced_at > G_USEC_PER_SEC)
    {
      note_result (self, fdatasync (self->descriptor) == 0);
      self->synced_at = g_get_monotonic_time ();
    }
}

static gboolean
add_news (const FsTrial *trial, guint news, gpointer data)
{
  const Writing *writing = data;
  FsJournal *self = writing->journal;
  g_autoptr (GString) line = g_string_new (NULL);

  fs_experiment_write_news (writing->experiment, trial, news, line);
  pthread_mutex_lock (&self->mutex);
  if (self->experiment == writing->experiment)
    append (self, line);

  const gboolean is_added = self->experiment != writing->experiment || self->failure == 0;
  pthread_mutex_unlock (&self->mutex);
  return is_added;
}

gboolean
fs_journal_run (FsJournal *self, FsExperiment *experiment, FsExperimentRequest request,
                GError **error)
{
  Writing writing = { self, experiment };

  request.on_news = add_news;
  request.news_data = &writing;
  fs_experiment_run (experiment, &request);

  pthread_mutex_lock (&self->mutex);
  if (self->experiment == experiment && self->failure == 0)
    note_result (self, fdatasync (self->descriptor) == 0);

  const int failure = self->experiment == experiment ? self->failure : 0;
  pthread_mutex_unlock (&self->mutex);
  return failure == 0 || fail_with (failure, error);
}

void
fs_journal_release (FsJournal *self)
{
  pthread_mutex_lock (&self->mutex);
  let_go (self, TRUE);
  pthread_mutex_unlock (&self->mutex);
}

void
fs_journal_close (FsJournal *self)
{
  pthread_mutex_lock (&self->mutex);
  let_go (self, TRUE);
  self->is_closed = TRUE;
  pthread_mutex_unlock (&self->mutex);
}

static FsExperiment *
take_if_abandoned (FsJournal *self, const char *path)
{
  const int descriptor = open_locked (path, 0);
  FsExperiment *experiment = descriptor >= 0 ? fs_experiment_load (path, NULL) : NULL;

  if (experiment != NULL)
    adopt (self, experiment, path, descriptor, TRUE);
  else if (descriptor >= 0)
    close (descriptor);
  return experiment;
}

FsExperiment *
fs_journal_recover (FsJournal *self)
{
  g_autofree char *folder = get_draft_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  GSList *paths = NULL;
  FsExperiment *found = NULL;

  for (const char *name; dir != NULL && (name = g_dir_read_name (dir)) != NULL;)
    if (fs_path_is_experiment (name))
      paths = g_slist_insert_sorted (paths, g_build_filename (folder, name, NULL),
                                     (GCompareFunc) g_strcmp0);
  paths = g_slist_reverse (paths);

  pthread_mutex_lock (&self->mutex);
  for (const GSList *link = paths; link != NULL && self->experiment == NULL && !self->is_closed;
       link = link->next)
    found = take_if_abandoned (self, link->data);
  pthread_mutex_unlock (&self->mutex);
  g_slist_free_full (paths, g_free);
  return found;
}
