#include "fs-experiment-document.h"

#include <glib/gi18n.h>

#include "fs-error.h"
#include "fs-experiment-file.h"
#include "fs-object.h"
#include "fs-study-origin.h"
#include "fs-work.h"

/* What a worker thread is given, and what it finds. */
typedef struct
{
  FsJournal *journal;
  GFile *file;
  FsExperiment *experiment;
  char *version;
  GError *error;
} Chore;

struct _FsExperimentDocument
{
  GObject parent_instance;

  FsExperiment *experiment;
  FsJournal *journal;
  GFile *file;
  char *version;
  /* NULL unless it is busy. */
  GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE (FsExperimentDocument, fs_experiment_document, G_TYPE_OBJECT)

static guint changed_signal;
static guint loaded_signal;
static guint saved_signal;
static guint failed_signal;

FsExperiment *
fs_experiment_document_get_experiment (FsExperimentDocument *self)
{
  return self->experiment;
}

GFile *
fs_experiment_document_get_file (FsExperimentDocument *self)
{
  return self->file;
}

const char *
fs_experiment_document_get_version (FsExperimentDocument *self)
{
  return self->version;
}

FsJournal *
fs_experiment_document_get_journal (FsExperimentDocument *self)
{
  return self->journal;
}

gboolean
fs_experiment_document_is_busy (FsExperimentDocument *self)
{
  return self->cancellable != NULL;
}

static void
hold (FsExperimentDocument *self, FsExperiment *experiment, GFile *file, const char *version)
{
  g_autoptr (FsExperiment) old = self->experiment;

  self->experiment = fs_experiment_ref (experiment);
  g_set_object (&self->file, file);
  g_free (self->version);
  self->version = g_strdup (version);
  g_signal_emit (self, changed_signal, 0);
}

void
fs_experiment_document_replace (FsExperimentDocument *self, FsExperiment *experiment,
                                gboolean stays)
{
  hold (self, experiment, stays ? self->file : NULL, NULL);
}

void
fs_experiment_document_forget_file (FsExperimentDocument *self)
{
  hold (self, self->experiment, NULL, NULL);
}

static void
free_chore (gpointer data)
{
  Chore *chore = data;

  fs_journal_unref (chore->journal);
  g_clear_object (&chore->file);
  g_clear_pointer (&chore->experiment, fs_experiment_unref);
  g_clear_error (&chore->error);
  g_free (chore->version);
  g_free (chore);
}

static FsWork
plan (FsExperimentDocument *self, FsWorkFunc func, GFile *file, FsExperiment *experiment)
{
  Chore *chore = g_new0 (Chore, 1);

  chore->journal = fs_journal_ref (self->journal);
  g_set_object (&chore->file, file);
  chore->experiment = experiment != NULL ? fs_experiment_ref (experiment) : NULL;
  return (FsWork){ func, chore, .free_data = free_chore };
}

static void
begin (FsExperimentDocument *self, FsWork work, GAsyncReadyCallback callback)
{
  fs_work_run_async (&work, fs_cancellable_renew (&self->cancellable), callback, self);
  g_signal_emit (self, changed_signal, 0);
}

static const char *
get_path (Chore *chore)
{
  const char *path = g_file_peek_path (chore->file);

  if (path == NULL)
    fs_fail (&chore->error, FS_ERROR_INVALID,
             _ ("An experiment’s file has to be on this computer"));
  return path;
}

static void
tell_failure (FsExperimentDocument *self, const Chore *chore, gboolean is_save)
{
  g_auto (FsStudyOrigin) origin = fs_study_origin_for_file (chore->file);
  g_autofree char *heading = g_strdup_printf (
      is_save ? _ ("Could Not Save “%s”") : _ ("Could Not Open “%s”"), origin.title);

  g_signal_emit (self, failed_signal, 0, heading, chore->error->message);
}

static void
on_read (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsExperimentDocument *self = data;
  const Chore *chore = fs_work_finish (result);

  if (chore == NULL)
    return;
  g_clear_object (&self->cancellable);
  if (chore->experiment != NULL)
    {
      hold (self, chore->experiment, chore->file, chore->version);
      g_signal_emit (self, loaded_signal, 0);
      return;
    }
  g_signal_emit (self, changed_signal, 0);
  if (chore->error != NULL)
    tell_failure (self, chore, FALSE);
}

static void
read_file (gpointer data, const atomic_bool *stop G_GNUC_UNUSED)
{
  Chore *chore = data;
  const char *path = get_path (chore);

  /* The version comes first, so that a change during the read counts as a later one. */
  chore->version = fs_file_query_version (chore->file);
  chore->experiment = path != NULL ? fs_experiment_load (path, &chore->error) : NULL;
  if (chore->experiment != NULL)
    fs_journal_release (chore->journal);
}

void
fs_experiment_document_open (FsExperimentDocument *self, GFile *file)
{
  begin (self, plan (self, read_file, file, NULL), on_read);
}

static void
read_draft (gpointer data, const atomic_bool *stop G_GNUC_UNUSED)
{
  Chore *chore = data;

  chore->experiment = fs_journal_recover (chore->journal);
}

void
fs_experiment_document_recover (FsExperimentDocument *self)
{
  if (self->experiment == NULL && !fs_experiment_document_is_busy (self))
    begin (self, plan (self, read_draft, NULL, NULL), on_read);
}

static void
write_file (gpointer data, const atomic_bool *stop G_GNUC_UNUSED)
{
  Chore *chore = data;
  const char *path = get_path (chore);

  if (path != NULL)
    fs_journal_begin (chore->journal, chore->experiment, path, &chore->error);
}

static void
on_written (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsExperimentDocument *self = data;
  const Chore *chore = fs_work_finish (result);

  if (chore == NULL)
    return;
  g_clear_object (&self->cancellable);
  if (chore->error == NULL)
    hold (self, chore->experiment, chore->file, NULL);
  else
    {
      g_signal_emit (self, changed_signal, 0);
      tell_failure (self, chore, TRUE);
    }
  g_signal_emit (self, saved_signal, 0, chore->error == NULL);
}

void
fs_experiment_document_save_as (FsExperimentDocument *self, GFile *file)
{
  begin (self, plan (self, write_file, file, self->experiment), on_written);
}

static void
close_journal (gpointer data, const atomic_bool *stop G_GNUC_UNUSED)
{
  fs_journal_close (((Chore *) data)->journal);
}

static void
on_closed (GObject *source G_GNUC_UNUSED, GAsyncResult *result G_GNUC_UNUSED, gpointer data)
{
  g_autoptr (GApplication) application = data;

  g_application_release (application);
}

/* The program stays until the draft is gone, lest it pass for one that a crash left. */
static void
close_in_background (FsExperimentDocument *self)
{
  GApplication *application = g_application_get_default ();
  const FsWork work = plan (self, close_journal, NULL, NULL);

  g_application_hold (application);
  fs_work_run_async (&work, NULL, on_closed, g_object_ref (application));
}

static void
fs_experiment_document_dispose (GObject *object)
{
  FsExperimentDocument *self = FS_EXPERIMENT_DOCUMENT (object);

  fs_cancellable_abandon (&self->cancellable);
  if (self->journal != NULL)
    close_in_background (self);
  g_clear_pointer (&self->journal, fs_journal_unref);
  g_clear_pointer (&self->experiment, fs_experiment_unref);
  g_clear_pointer (&self->version, g_free);
  g_clear_object (&self->file);
  G_OBJECT_CLASS (fs_experiment_document_parent_class)->dispose (object);
}

static void
fs_experiment_document_class_init (FsExperimentDocumentClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_experiment_document_dispose;
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);
  loaded_signal = fs_signal_new (klass, "loaded", G_TYPE_NONE);
  saved_signal = fs_signal_new (klass, "saved", G_TYPE_BOOLEAN);
  failed_signal = g_signal_new ("failed", FS_TYPE_EXPERIMENT_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void
fs_experiment_document_init (FsExperimentDocument *self)
{
  self->journal = fs_journal_new ();
}
