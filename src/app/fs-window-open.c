/* Bringing another study into the window, without losing the one that it has. */
#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-family.h"
#include "fs-job-file.h"
#include "fs-preferences.h"
#include "fs-settings-text.h"
#include "fs-widgets.h"
#include "fs-window-private.h"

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

/* Takes @origin. */
static FsIncoming *
expect (FsOrigin origin)
{
  FsIncoming *self = g_new (FsIncoming, 1);

  *self = (FsIncoming){ NULL, origin, g_ptr_array_new_null_terminated (0, g_free, TRUE) };
  return self;
}

FsIncoming *
fs_incoming_new (FsInstance *instance, const char *title)
{

  FsIncoming *self = expect ((FsOrigin){ .title = g_strdup (title) });

  self->study = fs_study_new_for_jobs (instance);
  return self;
}

void
fs_incoming_free (FsIncoming *self)
{
  g_clear_pointer (&self->study, fs_study_unref);
  fs_origin_clear (&self->origin);
  g_ptr_array_unref (self->notes);
  g_free (self);
}

static void
show_incoming (FsWindow *self, const FsIncoming *incoming)
{
  g_autofree char *notes =
      incoming->notes->len > 0 ? g_strjoinv (" ", (char **) incoming->notes->pdata) : NULL;

  fs_origin_clear (&self->origin);
  self->origin = fs_origin_copy (&incoming->origin);
  /* Of the other pages, only Compare shows what has been opened. */
  if (adw_view_stack_get_visible_child (self->pages) != GTK_WIDGET (self->compare_page))
    fs_window_show_schedule_page (self);
  fs_document_reset (self->document, incoming->study);
  if (self->origin.file != NULL)
    fs_preferences_add_recent (self->settings, self->origin.file);
  if (notes != NULL)
    fs_schedule_page_show_note (self->page, notes);
}

void
fs_window_resume (FsWindow *self, gboolean go_on)
{
  if (go_on && self->incoming != NULL)
    show_incoming (self, self->incoming);
  g_clear_pointer (&self->incoming, fs_incoming_free);

  if (go_on && self->closing)
    gtk_window_destroy (GTK_WINDOW (self));
  else
    self->closing = FALSE;
}

static void
on_save_answer (GtkWindow *window, const char *answer)
{
  if (g_str_equal (answer, "save"))
    fs_window_save (FS_WINDOW (window));
  else
    fs_window_resume (FS_WINDOW (window), g_str_equal (answer, "discard"));
}

static void
ask_to_save (FsWindow *self)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "discard", _ ("_Discard"), ADW_RESPONSE_DESTRUCTIVE },
    { "save", _ ("_Save"), ADW_RESPONSE_SUGGESTED },
  };
  g_autofree char *body = g_strdup_printf (
      _ ("“%s” has changes that will be lost unless they are saved."), self->origin.title);

  fs_dialog_ask (GTK_WINDOW (self), _ ("Save Changes?"), body, answers, G_N_ELEMENTS (answers),
                 on_save_answer);
}

void
fs_window_replace (FsWindow *self, FsIncoming *incoming)
{
  const gboolean is_waiting = self->incoming != NULL || self->closing || self->saving;

  fs_schedule_page_finish_editing (self->page);
  g_clear_pointer (&self->incoming, fs_incoming_free);
  self->incoming = incoming;
  self->closing = incoming == NULL;

  if (is_waiting)
    return;
  if (fs_document_is_modified (self->document))
    ask_to_save (self);
  else
    fs_window_resume (self, TRUE);
}

static void
read_file (GTask *task, gpointer window G_GNUC_UNUSED, gpointer data, GCancellable *cancellable)
{
  FsIncoming *incoming = data;
  FsOrigin *origin = &incoming->origin;
  GError *error = NULL;

  /* The version comes first, so that a change during the read counts as a later one. */
  origin->version = fs_file_query_version (origin->file);
  incoming->study =
      fs_study_load (origin->file, &origin->format, incoming->notes, cancellable, &error);
  origin->holds_more = incoming->notes->len > 0;
  if (incoming->study != NULL)
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_file_read (GObject *window, GAsyncResult *result, gpointer data)
{
  FsIncoming *incoming = data;
  g_autoptr (GError) error = NULL;

  if (g_task_propagate_boolean (G_TASK (result), &error))
    {
      fs_window_replace (FS_WINDOW (window), incoming);
      return;
    }
  if (!g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    {
      g_autofree char *heading =
          g_strdup_printf (_ ("Could Not Open “%s”"), incoming->origin.title);

      fs_dialog_tell (GTK_WINDOW (window), heading, error->message);
      if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
        fs_preferences_remove_recent (FS_WINDOW (window)->settings, incoming->origin.file);
    }
  fs_incoming_free (incoming);
}

void
fs_window_open (FsWindow *self, GFile *file)
{
  FsIncoming *incoming = expect (fs_origin_for_file (file));

  g_cancellable_cancel (self->opening);
  g_clear_object (&self->opening);
  self->opening = g_cancellable_new ();

  g_autoptr (GTask) task = g_task_new (self, self->opening, on_file_read, incoming);
  g_task_set_task_data (task, incoming, NULL);
  g_task_run_in_thread (task, read_file);
}

void
fs_window_open_example (FsWindow *self, const char *id)
{
  for (gsize i = 0; i < G_N_ELEMENTS (examples); i++)
    if (g_str_equal (examples[i].id, id))
      {
        g_autoptr (FsInstance) instance = fs_example_load (id);

        fs_window_replace (self, fs_incoming_new (instance, _ (examples[i].title)));
      }
}

static FsIncoming *
generate_trial (const FsTrial *trial, const FsSettings *settings, const FsOutcome *outcome)
{
  g_autoptr (FsInstance) instance =
      fs_family_generate (trial->family, trial->n_jobs, trial->n_machines, trial->seed);
  g_autofree char *name = settings != NULL ? fs_settings_short_name (settings) : NULL;
  FsIncoming *incoming = fs_incoming_new (instance, trial->name);

  if (name != NULL)
    g_ptr_array_add (incoming->notes,
                     g_strdup_printf (_ ("In the experiment, %s reached %s. Run repeats that."),
                                      name, fs_time_label (outcome->makespan).str));
  return incoming;
}

void
fs_window_open_trial (FsWindow *self, const FsTrial *trial, const FsSettings *settings,
                      const FsOutcome *outcome)
{
  g_autoptr (GFile) file = trial->path != NULL ? g_file_new_for_path (trial->path) : NULL;

  if (file != NULL)
    fs_window_open (self, file);
  else
    fs_window_replace (self, generate_trial (trial, settings, outcome));
  if (settings != NULL)
    fs_schedule_page_choose (self->page, settings);
  fs_window_show_schedule_page (self);
}

void
fs_window_open_first (FsWindow *self)
{
  fs_window_open_example (self, examples[0].id);
}
