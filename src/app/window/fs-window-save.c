/* Writing the study, or its jobs alone, without ever losing what is on disk. */
#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-file.h"
#include "fs-job-file.h"
#include "fs-preferences.h"
#include "fs-save-destination.h"
#include "fs-toast.h"
#include "fs-window-private.h"

#define CSV_SUFFIX ".csv"

typedef struct
{
  FsStudy *study;
  /* If it has a version, no other may be overwritten. It gets the version that was written. */
  FsStudyOrigin target;
} Save;

static void start_saving (FsWindow *self, FsStudyOrigin target);

static void
free_save (gpointer data)
{
  Save *save = data;

  fs_study_unref (save->study);
  fs_study_origin_clear (&save->target);
  g_free (save);
}

static gboolean
names_workbook (const char *name)
{
  return g_regex_match_simple ("\\.(xls[xmb]?|ods)$", name, G_REGEX_CASELESS, 0);
}

static gboolean
write_study (Save *save, GError **error)
{
  FsStudyOrigin *target = &save->target;
  g_autoptr (GBytes) bytes = target->format == FS_FORMAT_STUDY
                                 ? fs_study_write (save->study, error)
                                 : fs_jobs_to_csv (save->study->schedule->instance);
  g_autofree char *version = fs_file_query_version (target->file);

  if (bytes == NULL)
    return FALSE;
  if (names_workbook (target->title))
    {
      g_set_error_literal (
          error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
          _ ("Workbooks cannot be written. Choose a name that ends in .flowshop or .csv."));
      return FALSE;
    }
  if (target->version != NULL && version != NULL && !g_str_equal (version, target->version))
    {
      g_set_error_literal (
          error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
          _ ("Another program has changed the file since it was opened. Overwriting it would lose those changes. Reload shows them, and Undo then brings yours back."));
      return FALSE;
    }
  if (!fs_file_replace (target->file, bytes, error))
    return FALSE;

  g_free (target->version);
  target->version = fs_file_query_version (target->file);
  return TRUE;
}

static void
write_in_thread (GTask *task, gpointer window G_GNUC_UNUSED, gpointer save,
                 GCancellable *cancellable G_GNUC_UNUSED)
{
  GError *error = NULL;

  if (write_study (save, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_overwrite_answer (GtkWidget *window, const char *answer)
{
  FsWindow *self = FS_WINDOW (window);

  if (g_str_equal (answer, "overwrite"))
    {
      FsStudyOrigin target = fs_study_origin_copy (&self->origin);

      g_clear_pointer (&target.version, g_free);
      start_saving (self, target);
    }
  else if (g_str_equal (answer, "save-as"))
    fs_window_save_as (self);
  else
    fs_window_resume (self, FALSE);

  if (g_str_equal (answer, "reload"))
    fs_window_reload (self);
}

static void
report_failure (FsWindow *self, const Save *save, const GError *error)
{
  const FsAnswer answers[] = {
    { "cancel", _ ("_Cancel"), ADW_RESPONSE_DEFAULT },
    { "reload", _ ("_Reload"), ADW_RESPONSE_DEFAULT },
    { "overwrite", _ ("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE },
    { "save-as", _ ("Save _As…"), ADW_RESPONSE_SUGGESTED },
  };
  const gboolean has_changed = g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG);
  g_autofree char *heading = g_strdup_printf (
      has_changed ? _ ("“%s” Has Changed on Disk") : _ ("Could Not Save “%s”"), save->target.title);

  if (has_changed)
    {
      fs_dialog_ask (GTK_WIDGET (self), heading, error->message, answers, G_N_ELEMENTS (answers),
                     on_overwrite_answer);
      return;
    }
  fs_dialog_tell (GTK_WIDGET (self), heading, error->message);
  fs_window_resume (self, FALSE);
}

/* CSV that leaves something out is only an export: the work still counts as unsaved. */
static void
report_success (FsWindow *self, const Save *save)
{
  const gboolean is_whole =
      save->target.format == FS_FORMAT_STUDY || fs_study_is_only_jobs (save->study);

  fs_preferences_add_recent (self->settings, save->target.file);
  if (is_whole
      || (self->origin.file != NULL && g_file_equal (self->origin.file, save->target.file)))
    {
      fs_study_origin_clear (&self->origin);
      self->origin = fs_study_origin_copy (&save->target);
    }

  if (is_whole)
    fs_document_mark_saved (self->document, save->study);
  if (!is_whole)
    fs_widget_toast (GTK_WIDGET (self->schedule_page),
                     _ ("CSV holds only the jobs. Save a study to keep schedules and runs."));
  else if (!self->closing && gtk_widget_get_mapped (GTK_WIDGET (self->experiment_page))
           && fs_experiment_page_has_unsaved_runs (self->experiment_page))
    fs_widget_toast (GTK_WIDGET (self->experiment_page),
                     _ ("The experiment is not part of this file. Export its runs to keep them."));
  fs_window_resume (self, !fs_document_is_modified (self->document));
}

static void
on_written (GObject *window, GAsyncResult *result, gpointer save)
{
  FsWindow *self = FS_WINDOW (window);
  g_autoptr (GError) error = NULL;

  self->saving = FALSE;
  fs_window_update (self);
  if (g_task_propagate_boolean (G_TASK (result), &error))
    report_success (self, save);
  else
    report_failure (self, save, error);
}

/* Takes @target. */
static void
start_saving (FsWindow *self, FsStudyOrigin target)
{
  Save *save = g_new (Save, 1);
  g_autoptr (GTask) task = g_task_new (self, NULL, on_written, save);

  *save = (Save){ fs_study_ref (fs_document_get_study (self->document)), target };
  self->saving = TRUE;
  fs_window_update (self);
  g_task_set_task_data (task, save, free_save);
  g_task_run_in_thread (task, write_in_thread);
}

static FsFormat
format_of (const char *name, FsFormat otherwise)
{
  g_autofree char *folded = g_ascii_strdown (name, -1);

  if (g_str_has_suffix (folded, CSV_SUFFIX) || g_str_has_suffix (folded, ".txt"))
    return FS_FORMAT_JOBS;
  return g_str_has_suffix (folded, FS_STUDY_SUFFIX) ? FS_FORMAT_STUDY : otherwise;
}

/* @format is for a name that does not tell. */
static void
save_to (FsWindow *self, GFile *file, FsFormat format)
{
  if (file == NULL)
    {
      fs_window_resume (self, FALSE);
      return;
    }

  FsStudyOrigin target = fs_study_origin_for_file (file);
  target.format = format_of (target.title, format);
  start_saving (self, target);
}

static void
on_study_file_chosen (GtkWindow *window, GFile *file)
{
  save_to (FS_WINDOW (window), file, FS_FORMAT_STUDY);
}

static void
on_jobs_file_chosen (GtkWindow *window, GFile *file)
{
  save_to (FS_WINDOW (window), file, FS_FORMAT_JOBS);
}

static void
choose_file (FsWindow *self, const char *suffix, FsFileChosen chosen)
{
  /* A workbook's name is let through, to be refused with the reason. */
  static const char *const suffixes[] = { FS_STUDY_SUFFIX, CSV_SUFFIX, ".txt", ".xls", ".xlsx",
                                          ".xlsm",         ".xlsb",    ".ods", NULL };
  const FsStudyOrigin *origin = &self->origin;
  const char *dot = origin->file != NULL ? strrchr (origin->title, '.') : NULL;
  g_autofree char *stem = g_strndup (origin->title, dot != NULL ? (gsize) (dot - origin->title)
                                                                : strlen (origin->title));
  g_autofree char *name = g_strconcat (stem, suffix, NULL);
  g_autoptr (GFile) folder = fs_study_origin_get_folder (origin);

  fs_destination_choose (GTK_WINDOW (self), name, folder, suffixes, chosen);
}

void
fs_window_save_as (FsWindow *self)
{
  fs_window_gather_work (self);
  choose_file (self, FS_STUDY_SUFFIX, on_study_file_chosen);
}

void
fs_window_export_jobs (FsWindow *self)
{
  fs_schedule_page_finish_editing (self->schedule_page);
  choose_file (self, CSV_SUFFIX, on_jobs_file_chosen);
}

void
fs_window_save (FsWindow *self)
{
  const FsStudyOrigin *origin = &self->origin;

  fs_window_gather_work (self);

  const gboolean fits = origin->format == FS_FORMAT_STUDY
                        || fs_study_is_only_jobs (fs_document_get_study (self->document));
  if (origin->file != NULL && fits && !origin->holds_more)
    start_saving (self, fs_study_origin_copy (origin));
  else
    fs_window_save_as (self);
}
