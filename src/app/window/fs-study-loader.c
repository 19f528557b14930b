#include "fs-study-loader.h"

#include <glib/gi18n.h>

#include "fs-clipboard-text.h"
#include "fs-dialogs.h"

#include "fs-examples.h"
#include "fs-experiment-file.h"
#include "fs-family.h"
#include "fs-file-dialogs.h"
#include "fs-file.h"
#include "fs-generate-dialog.h"
#include "fs-import-dialog.h"
#include "fs-lesson-file.h"
#include "fs-new-dialog.h"
#include "fs-preferences.h"
#include "fs-settings-text.h"
#include "fs-widgets.h"

#define PENDING_KEY "fs-pending-study"

static const struct
{
  const char *id;
  const char *title;
} examples[] = {
  { "workshop", N_ ("Small Workshop") },
  { "busy-shop", N_ ("Busy Shop") },
  { "four-machines", N_ ("Five Jobs, Four Machines") },
  { "furniture", N_ ("Furniture Line, With Due Dates") },
  { "critical-path", N_ ("Five Jobs, Two Types") },
  { "heuristics", N_ ("Five Jobs, Five Types") },
  { "overtaking", N_ ("Two Jobs That Overtake") },
};

typedef struct
{
  FsPendingStudy *pending;
  /* Which instance of the file, from 1; 0 to ask if there are several. */
  guint number;
  GCancellable *cancellable;
  GError *error;
} Reading;

struct _FsStudyLoader
{
  GObject parent_instance;

  /* Borrowed */
  GtkWindow *window;
  FsDocument *document;
  GSettings *settings;

  /* Weak. They are kept, so that they remember their values. */
  GtkWindow *new_dialog;
  GtkWindow *generate_dialog;

  GCancellable *cancellable;
};

G_DEFINE_FINAL_TYPE (FsStudyLoader, fs_study_loader, G_TYPE_OBJECT)

static guint loaded_signal;
static guint lesson_chosen_signal;
static guint experiment_chosen_signal;

/* Takes @pending. */
static void
deliver (FsStudyLoader *self, FsPendingStudy *pending)
{
  if (pending->settings.method != NULL && pending->makespan < FS_TIME_INFINITE)
    {
      g_autofree char *name = fs_settings_name (&pending->settings);

      g_ptr_array_add (pending->notes,
                       g_strdup_printf (_ ("In the experiment, %s reached %s. Run repeats that."),
                                        name, fs_time_label (pending->makespan).str));
    }
  g_signal_emit (self, loaded_signal, 0, pending);
  fs_pending_study_unref (pending);
}

static void
on_imported (FsStudyLoader *self, FsImport *import, GObject *dialog)
{
  const FsPendingStudy *asked = g_object_get_data (dialog, PENDING_KEY);

  deliver (self, fs_pending_study_new_for_import (asked, import));
}

void
fs_study_loader_revise (FsStudyLoader *self, FsPendingStudy *pending)
{
  FsImportDialog *dialog =
      fs_import_dialog_show (self->window, pending->origin.title, pending->import);

  g_object_set_data_full (G_OBJECT (dialog), PENDING_KEY, fs_pending_study_ref (pending),
                          (GDestroyNotify) fs_pending_study_unref);
  fs_follow (dialog, "imported", on_imported, self);
}

static void
tell_failure (FsStudyLoader *self, const FsStudyOrigin *origin, const GError *error)
{
  g_autofree char *heading = origin->file != NULL
                                 ? g_strdup_printf (_ ("Could Not Open “%s”"), origin->title)
                                 : g_strdup (_ ("Could Not Read the Pasted Jobs"));

  fs_dialog_tell (GTK_WIDGET (self->window), heading, error->message);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    fs_preferences_remove_recent (self->settings, origin->file);
}

static void
take_import (FsStudyLoader *self, FsPendingStudy *pending)
{
  if (fs_import_has_question (pending->import))
    fs_study_loader_revise (self, pending);
  else if (pending->import->study == NULL)
    tell_failure (self, &pending->origin, pending->import->error);
  else
    {
      FsPendingStudy *read = fs_pending_study_new_for_import (pending, pending->import);

      read->settings = pending->settings;
      read->makespan = pending->makespan;
      deliver (self, read);
    }
}

static void
free_reading (gpointer data)
{
  Reading *reading = data;

  fs_pending_study_unref (reading->pending);
  g_object_unref (reading->cancellable);
  g_clear_error (&reading->error);
  g_free (reading);
}

static void
read_file (gpointer data, const atomic_bool *stop G_GNUC_UNUSED)
{
  Reading *reading = data;
  FsPendingStudy *pending = reading->pending;

  /* The version comes first, so that a change during the read counts as a later one. */
  pending->origin.version = fs_file_query_version (pending->origin.file);

  g_autoptr (GBytes) bytes =
      fs_file_load (pending->origin.file, reading->cancellable, &reading->error);
  if (bytes == NULL)
    return;
  pending->import = fs_import_new_for_file (bytes, &(FsChoices){ .instance = reading->number });
  fs_import_run (pending->import);
}

static void
on_file_read (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer self)
{
  const Reading *reading = fs_work_finish (result);

  if (reading == NULL)
    return;
  if (reading->error != NULL)
    tell_failure (self, &reading->pending->origin, reading->error);
  else
    take_import (self, reading->pending);
}

/* Takes @pending, and gives up whatever else was being read. */
static void
start_reading (FsStudyLoader *self, FsPendingStudy *pending, guint number)
{
  Reading *reading = g_new (Reading, 1);

  *reading =
      (Reading){ pending, number, g_object_ref (fs_cancellable_renew (&self->cancellable)), NULL };
  fs_work_run_async (&(FsWork){ read_file, reading, .free_data = free_reading }, self->cancellable,
                     on_file_read, self);
}

gboolean
fs_study_loader_has_read (FsStudyLoader *self)
{
  return self->cancellable != NULL;
}

void
fs_study_loader_open (FsStudyLoader *self, GFile *file)
{
  g_autofree char *name = g_file_get_basename (file);
  g_autofree char *lower = g_ascii_strdown (name != NULL ? name : "", -1);

  if (g_str_has_suffix (lower, FS_LESSON_SUFFIX))
    g_signal_emit (self, lesson_chosen_signal, 0, file);
  else if (fs_path_is_experiment (lower))
    g_signal_emit (self, experiment_chosen_signal, 0, file);
  else
    start_reading (self, fs_pending_study_new (fs_study_origin_for_file (file)), 0);
}

void
fs_study_loader_reload (FsStudyLoader *self)
{
  FsPendingStudy *pending = fs_pending_study_new (
      fs_study_origin_for_file (fs_document_get_origin (self->document)->file));

  pending->is_reload = TRUE;
  start_reading (self, pending, 0);
}

static void
on_file_chosen (GFile *file, gpointer self)
{
  if (file != NULL)
    fs_study_loader_open (self, file);
}

void
fs_study_loader_choose_file (FsStudyLoader *self)
{
  g_autoptr (GFile) folder = fs_study_origin_get_folder (fs_document_get_origin (self->document));

  fs_dialog_open_file (self->window, folder, on_file_chosen, self);
}

static void
on_text_read (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer self)
{
  g_autoptr (FsPendingStudy) pending =
      fs_pending_study_new ((FsStudyOrigin){ .title = g_strdup (_ ("Pasted Jobs")) });

  pending->import = fs_import_finish (result);
  if (pending->import != NULL)
    take_import (self, pending);
}

static void
on_clipboard_read (FsStudyLoader *self, const char *text)
{
  if (text == NULL)
    {
      fs_dialog_tell (GTK_WIDGET (self->window), _ ("No Jobs on the Clipboard"),
                      _ ("Copy some rows in a spreadsheet, and try again."));
      return;
    }

  g_autoptr (FsImport) import = fs_import_new_for_text (text);

  fs_import_run_async (import, fs_cancellable_renew (&self->cancellable), on_text_read, self);
}

void
fs_study_loader_open_clipboard (FsStudyLoader *self)
{
  fs_widget_read_clipboard (GTK_WIDGET (self->window), G_CALLBACK (on_clipboard_read), self);
}

static void
on_created (FsStudyLoader *self, FsInstance *instance)
{
  deliver (self, fs_pending_study_new_for_jobs (instance, _ ("Untitled")));
}

void
fs_study_loader_ask_for_shop (FsStudyLoader *self)
{
  if (self->new_dialog == NULL)
    {
      g_set_weak_pointer (&self->new_dialog, GTK_WINDOW (fs_new_dialog_new (self->window)));
      fs_follow (self->new_dialog, "created", on_created, self);
    }
  gtk_window_present (self->new_dialog);
}

static void
on_generated (FsStudyLoader *self, FsInstance *instance, const char *title)
{
  deliver (self, fs_pending_study_new_for_jobs (instance, title));
}

void
fs_study_loader_generate (FsStudyLoader *self)
{
  if (self->generate_dialog == NULL)
    {
      g_set_weak_pointer (&self->generate_dialog,
                          GTK_WINDOW (fs_generate_dialog_new (self->window)));
      fs_follow (self->generate_dialog, "generated", on_generated, self);
    }
  gtk_window_present (self->generate_dialog);
}

void
fs_examples_list (GMenu *menu, const char *action)
{
  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *detailed = g_strconcat (action, "::", examples[i].id, NULL);

      g_menu_append (menu, _ (examples[i].title), detailed);
    }
}

void
fs_study_loader_open_example (FsStudyLoader *self, const char *id)
{
  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    if (id != NULL ? g_str_equal (examples[i].id, id) : i == 0)
      {
        g_autoptr (FsInstance) instance = fs_example_load (examples[i].id);

        deliver (self, fs_pending_study_new_for_jobs (instance, _ (examples[i].title)));
      }
}

static FsPendingStudy *
generate_trial (const FsTrial *trial)
{
  g_autoptr (FsInstance) instance =
      fs_family_generate (trial->family, trial->n_jobs, trial->n_machines, trial->seed);

  return fs_pending_study_new_for_jobs (instance, trial->name);
}

void
fs_study_loader_open_trial (FsStudyLoader *self, const FsTrial *trial, const FsSettings *settings,
                            const FsOutcome *outcome)
{
  g_autoptr (GFile) file = trial->path != NULL ? g_file_new_for_path (trial->path) : NULL;
  FsPendingStudy *pending = file != NULL ? fs_pending_study_new (fs_study_origin_for_file (file))
                                         : generate_trial (trial);

  if (settings != NULL)
    {
      pending->settings = *settings;
      pending->makespan = outcome != NULL ? outcome->makespan : FS_TIME_INFINITE;
    }
  if (file != NULL)
    start_reading (self, pending, trial->number);
  else
    deliver (self, pending);
}

FsStudyLoader *
fs_study_loader_new (GtkWindow *window, FsDocument *document, GSettings *settings)
{
  FsStudyLoader *self = g_object_new (FS_TYPE_STUDY_LOADER, NULL);

  self->window = window;
  self->document = document;
  self->settings = settings;
  return self;
}

static void
fs_study_loader_dispose (GObject *object)
{
  FsStudyLoader *self = FS_STUDY_LOADER (object);

  fs_cancellable_abandon (&self->cancellable);
  if (self->new_dialog != NULL)
    gtk_window_destroy (self->new_dialog);
  g_clear_weak_pointer (&self->new_dialog);
  if (self->generate_dialog != NULL)
    gtk_window_destroy (self->generate_dialog);
  g_clear_weak_pointer (&self->generate_dialog);
  G_OBJECT_CLASS (fs_study_loader_parent_class)->dispose (object);
}

static void
fs_study_loader_class_init (FsStudyLoaderClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_study_loader_dispose;
  loaded_signal = fs_signal_new (klass, "loaded", G_TYPE_POINTER);
  experiment_chosen_signal = fs_signal_new (klass, "experiment-chosen", G_TYPE_FILE);
  lesson_chosen_signal = fs_signal_new (klass, "lesson-chosen", G_TYPE_FILE);
}

static void
fs_study_loader_init (FsStudyLoader *self G_GNUC_UNUSED)
{
}
