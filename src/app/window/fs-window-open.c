/* Where another study comes from: a file, the clipboard, an example or an experiment. */
#include <glib/gi18n.h>

#include "fs-clipboard-text.h"
#include "fs-dialogs.h"
#include "fs-family.h"
#include "fs-file.h"
#include "fs-import-dialog.h"
#include "fs-preferences.h"
#include "fs-settings-text.h"
#include "fs-widgets.h"
#include "fs-window-private.h"

#define INCOMING_KEY "fs-incoming"

static const struct
{
  const char *id;
  const char *title;
} examples[] = {
  { "workshop", N_ ("Small Workshop") },
  { "busy-shop", N_ ("Busy Shop") },
  { "critical-path", N_ ("Five Jobs, Two Types") },
  { "heuristics", N_ ("Five Jobs, Five Types") },
  { "overtaking", N_ ("Two Jobs That Overtake") },
};

static void
on_imported (FsWindow *self, FsImport *import, GObject *dialog)
{
  const FsPendingStudy *asked = g_object_get_data (dialog, INCOMING_KEY);

  fs_window_replace (self, fs_pending_study_new_for_import (asked, import));
}

static void
ask_how_to_read (FsWindow *self, const FsPendingStudy *pending)
{
  FsImportDialog *dialog =
      fs_import_dialog_show (GTK_WINDOW (self), pending->origin.title, pending->import);

  g_object_set_data_full (G_OBJECT (dialog), INCOMING_KEY, fs_pending_study_new_like (pending),
                          (GDestroyNotify) fs_pending_study_free);
  fs_follow (dialog, "imported", on_imported, self);
}

void
fs_window_revise_import (FsWindow *self)
{
  if (self->revisable != NULL)
    ask_how_to_read (self, self->revisable);
}

static void
read_file (GTask *task, gpointer window G_GNUC_UNUSED, gpointer data, GCancellable *cancellable)
{
  FsPendingStudy *pending = data;
  GError *error = NULL;

  /* The version comes first, so that a change during the read counts as a later one. */
  pending->origin.version = fs_file_query_version (pending->origin.file);

  g_autoptr (GBytes) bytes = fs_file_load (pending->origin.file, cancellable, &error);
  if (bytes == NULL)
    {
      g_task_return_error (task, error);
      return;
    }
  pending->import = fs_import_new_for_file (bytes, &(FsChoices){ .instance = pending->number });
  fs_import_run (pending->import);
  g_task_return_boolean (task, TRUE);
}

static void
tell_failure (FsWindow *self, const FsStudyOrigin *origin, const GError *error)
{
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  g_autofree char *heading = origin->file != NULL
                                 ? g_strdup_printf (_ ("Could Not Open “%s”"), origin->title)
                                 : g_strdup (_ ("No Jobs on the Clipboard"));

  fs_dialog_tell (GTK_WIDGET (self), heading, error->message);
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    fs_preferences_remove_recent (self->settings, origin->file);
}

static void
take_import (FsWindow *self, const FsPendingStudy *pending)
{
  if (fs_import_has_question (pending->import))
    ask_how_to_read (self, pending);
  else if (pending->import->study == NULL)
    tell_failure (self, &pending->origin, pending->import->error);
  else
    fs_window_replace (self, fs_pending_study_new_for_import (pending, pending->import));
}

/* Gives up whatever else was being opened. */
static GCancellable *
start_opening (FsWindow *self)
{
  g_cancellable_cancel (self->opening);
  g_clear_object (&self->opening);
  return self->opening = g_cancellable_new ();
}

static void
on_file_read (GObject *window, GAsyncResult *result, gpointer data)
{
  FsWindow *self = FS_WINDOW (window);
  FsPendingStudy *pending = data;
  g_autoptr (GError) error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error))
    tell_failure (self, &pending->origin, error);
  else
    take_import (self, pending);
  fs_pending_study_free (pending);
}

/* Takes @pending. */
static void
start_reading (FsWindow *self, FsPendingStudy *pending)
{
  g_autoptr (GTask) task = g_task_new (self, start_opening (self), on_file_read, pending);

  g_task_set_task_data (task, pending, NULL);
  g_task_run_in_thread (task, read_file);
}

static void
open_instance (FsWindow *self, GFile *file, guint number)
{
  FsPendingStudy *pending = fs_pending_study_new (fs_study_origin_for_file (file));

  pending->number = number;
  start_reading (self, pending);
}

void
fs_window_reload (FsWindow *self)
{
  FsPendingStudy *pending = fs_pending_study_new (fs_study_origin_for_file (self->origin.file));

  pending->is_reload = TRUE;
  start_reading (self, pending);
}

void
fs_window_open (FsWindow *self, GFile *file)
{
  open_instance (self, file, 0);
}

static void
on_text_read (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer window)
{
  FsPendingStudy *pending =
      fs_pending_study_new ((FsStudyOrigin){ .title = g_strdup (_ ("Pasted Jobs")) });

  pending->import = fs_import_finish (result);
  if (pending->import != NULL)
    take_import (FS_WINDOW (window), pending);
  fs_pending_study_free (pending);
}

static void
on_clipboard_read (FsWindow *self, const char *text)
{
  if (text == NULL)
    {
      fs_dialog_tell (GTK_WIDGET (self), _ ("No Jobs on the Clipboard"),
                      _ ("Copy some rows in a spreadsheet, and try again."));
      return;
    }

  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (FsImport) import = fs_import_new_for_file (bytes, &(FsChoices){ 0 });

  fs_import_run_async (import, start_opening (self), on_text_read, self);
}

void
fs_window_open_clipboard (FsWindow *self)
{
  fs_widget_read_clipboard (GTK_WIDGET (self), G_CALLBACK (on_clipboard_read));
}

void
fs_window_list_examples (FsWindow *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    {
      g_autofree char *action = g_strconcat ("win.open-example::", examples[i].id, NULL);

      g_menu_append (self->example_menu, _ (examples[i].title), action);
    }
}

void
fs_window_open_example (FsWindow *self, const char *id)
{
  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    if (g_str_equal (examples[i].id, id))
      {
        g_autoptr (FsInstance) instance = fs_example_load (id);

        fs_window_replace (self, fs_pending_study_new_for_jobs (instance, _ (examples[i].title)));
      }
}

static FsPendingStudy *
generate_trial (const FsTrial *trial, const FsSettings *settings, const FsOutcome *outcome)
{
  g_autoptr (FsInstance) instance =
      fs_family_generate (trial->family, trial->n_jobs, trial->n_machines, trial->seed);
  g_autofree char *name = settings != NULL ? fs_settings_short_name (settings) : NULL;
  FsPendingStudy *pending = fs_pending_study_new_for_jobs (instance, trial->name);

  if (name != NULL)
    g_ptr_array_add (pending->notes,
                     g_strdup_printf (_ ("In the experiment, %s reached %s. Run repeats that."),
                                      name, fs_time_label (outcome->makespan).str));
  return pending;
}

void
fs_window_open_trial (FsWindow *self, const FsTrial *trial, const FsSettings *settings,
                      const FsOutcome *outcome)
{
  g_autoptr (GFile) file = trial->path != NULL ? g_file_new_for_path (trial->path) : NULL;

  if (file != NULL)
    open_instance (self, file, trial->number);
  else
    fs_window_replace (self, generate_trial (trial, settings, outcome));
  if (settings != NULL)
    fs_schedule_page_choose (self->schedule_page, settings);
  fs_window_show_schedule_page (self);
}

void
fs_window_open_first (FsWindow *self)
{
  fs_window_open_example (self, examples[0].id);
}
