#include "fs-study-saver.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-file.h"
#include "fs-job-file.h"
#include "fs-preferences.h"
#include "fs-save-destination.h"
#include "fs-toast.h"
#include "fs-widgets.h"

#define CSV_SUFFIX ".csv"

typedef struct
{
  FsStudy *study;
  /* If it has a version, no other may be overwritten. It gets the version that was written. */
  FsStudyOrigin target;
  GError *error;
} Save;

struct _FsStudySaver
{
  GObject parent_instance;

  /* Borrowed */
  GtkWidget *widget;
  FsDocument *document;
  GSettings *settings;
  FsStudyLoader *loader;

  /* Cancelling does not cut a write short. It only leaves it unreported. */
  GCancellable *cancellable;
  gboolean is_busy;
};

G_DEFINE_FINAL_TYPE (FsStudySaver, fs_study_saver, G_TYPE_OBJECT)

static guint finished_signal;

static void start_saving (FsStudySaver *self, FsStudyOrigin target);

static void
free_save (gpointer data)
{
  Save *save = data;

  fs_study_unref (save->study);
  fs_study_origin_clear (&save->target);
  g_clear_error (&save->error);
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
write_in_thread (gpointer data, const atomic_bool *stop G_GNUC_UNUSED)
{
  Save *save = data;

  write_study (save, &save->error);
}

static void
finish (FsStudySaver *self, gboolean is_all_saved)
{
  g_signal_emit (self, finished_signal, 0, is_all_saved);
}

static void
on_overwrite_answer (FsStudySaver *self, const char *answer)
{
  if (g_str_equal (answer, "overwrite"))
    {
      FsStudyOrigin target = fs_study_origin_copy (fs_document_get_origin (self->document));

      g_clear_pointer (&target.version, g_free);
      start_saving (self, target);
    }
  else if (g_str_equal (answer, "save-as"))
    fs_study_saver_save_as (self);
  else
    finish (self, FALSE);

  if (g_str_equal (answer, "reload"))
    fs_study_loader_reload (self->loader);
}

static void
report_failure (FsStudySaver *self, const Save *save, const GError *error)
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
      fs_follow (
          fs_dialog_ask (self->widget, heading, error->message, answers, G_N_ELEMENTS (answers)),
          "response", on_overwrite_answer, self);
      return;
    }
  fs_dialog_tell (self->widget, heading, error->message);
  finish (self, FALSE);
}

/* CSV that leaves something out is only an export: the work still counts as unsaved. */
static void
report_success (FsStudySaver *self, const Save *save)
{
  GFile *own = fs_document_get_origin (self->document)->file;
  const gboolean is_whole =
      save->target.format == FS_FORMAT_STUDY || fs_study_is_only_jobs (save->study);

  fs_preferences_add_recent (self->settings, save->target.file);
  if (is_whole || (own != NULL && g_file_equal (own, save->target.file)))
    fs_document_set_origin (self->document, fs_study_origin_copy (&save->target));

  if (is_whole)
    {
      fs_document_mark_saved (self->document, save->study);
    }
  else
    fs_widget_toast (
        self->widget,
        _ ("CSV holds only the jobs. Save a study to keep schedules, runs and the names of stages."));
  finish (self, !fs_document_is_modified (self->document));
}

static void
on_written (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  FsStudySaver *self = data;
  const Save *save = fs_work_finish (result);

  if (save == NULL)
    return;

  fs_object_set_flag (self, "busy", &self->is_busy, FALSE);
  if (save->error == NULL)
    report_success (self, save);
  else
    report_failure (self, save, save->error);
}

/* Takes @target. */
static void
start_saving (FsStudySaver *self, FsStudyOrigin target)
{
  Save *save = g_new (Save, 1);

  *save = (Save){ fs_study_ref (fs_document_get_study (self->document)), target, NULL };
  fs_object_set_flag (self, "busy", &self->is_busy, TRUE);
  fs_work_run_async (&(FsWork){ write_in_thread, save, .free_data = free_save }, self->cancellable,
                     on_written, self);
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
save_to (FsStudySaver *self, GFile *file, FsFormat format)
{
  if (file == NULL)
    {
      finish (self, FALSE);
      return;
    }

  FsStudyOrigin target = fs_study_origin_for_file (file);
  target.format = format_of (target.title, format);
  start_saving (self, target);
}

static void
on_study_file_chosen (GFile *file, gpointer self)
{
  save_to (self, file, FS_FORMAT_STUDY);
}

static void
on_jobs_file_chosen (GFile *file, gpointer self)
{
  save_to (self, file, FS_FORMAT_JOBS);
}

static void
choose_file (FsStudySaver *self, const char *suffix, FsFileChosen chosen)
{
  /* A workbook's name is let through, to be refused with the reason. */
  static const char *const suffixes[] = { FS_STUDY_SUFFIX, CSV_SUFFIX, ".txt", ".xls", ".xlsx",
                                          ".xlsm",         ".xlsb",    ".ods", NULL };
  const FsStudyOrigin *origin = fs_document_get_origin (self->document);
  const char *dot = origin->file != NULL ? strrchr (origin->title, '.') : NULL;
  g_autofree char *stem = g_strndup (origin->title, dot != NULL ? (gsize) (dot - origin->title)
                                                                : strlen (origin->title));
  g_autofree char *name = g_strconcat (stem, suffix, NULL);
  g_autoptr (GFile) folder = fs_study_origin_get_folder (origin);

  fs_destination_choose (fs_widget_get_window (self->widget), name, folder, suffixes, chosen, self);
}

void
fs_study_saver_save_as (FsStudySaver *self)
{
  fs_document_gather_work (self->document);
  choose_file (self, FS_STUDY_SUFFIX, on_study_file_chosen);
}

void
fs_study_saver_export_jobs (FsStudySaver *self)
{
  fs_document_finish_editing (self->document);
  choose_file (self, CSV_SUFFIX, on_jobs_file_chosen);
}

void
fs_study_saver_save (FsStudySaver *self)
{
  const FsStudyOrigin *origin = fs_document_get_origin (self->document);

  fs_document_gather_work (self->document);

  const gboolean fits = origin->format == FS_FORMAT_STUDY
                        || fs_study_is_only_jobs (fs_document_get_study (self->document));
  if (origin->file != NULL && fits && !origin->holds_more)
    start_saving (self, fs_study_origin_copy (origin));
  else
    fs_study_saver_save_as (self);
}

gboolean
fs_study_saver_is_busy (FsStudySaver *self)
{
  return self->is_busy;
}

FsStudySaver *
fs_study_saver_new (GtkWidget *widget, FsDocument *document, GSettings *settings,
                    FsStudyLoader *loader)
{
  FsStudySaver *self = g_object_new (FS_TYPE_STUDY_SAVER, NULL);

  self->widget = widget;
  self->document = document;
  self->settings = settings;
  self->loader = loader;
  return self;
}

static void
fs_study_saver_dispose (GObject *object)
{
  FsStudySaver *self = FS_STUDY_SAVER (object);

  fs_cancellable_abandon (&self->cancellable);
  G_OBJECT_CLASS (fs_study_saver_parent_class)->dispose (object);
}

static void
fs_study_saver_class_init (FsStudySaverClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_study_saver_dispose;
  fs_class_install_flag (klass, "busy", offsetof (FsStudySaver, is_busy), G_PARAM_READABLE);
  finished_signal = fs_signal_new (klass, "finished", G_TYPE_BOOLEAN);
}

static void
fs_study_saver_init (FsStudySaver *self)
{
  self->cancellable = g_cancellable_new ();
}
