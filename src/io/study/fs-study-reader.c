#include "fs-study-reader.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-reader-notes.h"
#include "fs-schedule-json.h"
#include "fs-schedule-reader.h"
#include "fs-study-format.h"

#define SPACE " \t\r\n"

static const char *const study_keys[] = {
  "format", "version", "family", "stages", "jobs", "schedule", "records", "comparisons", NULL,
};
static const char *const schedule_keys[] = { FS_KEY_ORDER, FS_KEY_MACHINE_ORDERS, NULL };
static const char *const kept_keys[] = { "kind", "name", "schedule", NULL };
static const char *const run_keys[] = {
  "kind",    "method",  "command", "parameters", "makespan", "iterations", "evaluations",
  "seconds", "stopped", "stale",   "start",      "schedule", NULL,
};

static void
reader_clear (FsStudyReader *self)
{
  g_clear_pointer (&self->instance, fs_instance_unref);
  g_free (self->unknown_key);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FsStudyReader, reader_clear)

/* Version 1 passed over these, whatever a user had put in them. */
static gboolean
is_of_version (const FsStudyReader *self, const char *key)
{
  return self->version > 1 || !(g_str_equal (key, "stages") || g_str_equal (key, "due"));
}

FsJsonValue
fs_study_reader_get_member (const FsStudyReader *self, const FsJsonValue *object, const char *key)
{
  FsJsonValue member = fs_json_value_member (object, key);

  if (!is_of_version (self, key))
    member.node = NULL;
  return member;
}

void
fs_study_reader_check_keys (FsStudyReader *self, FsJsonValue object, const char *const *known)
{
  g_autoptr (GList) keys = fs_json_value_list_keys (object);

  for (const GList *key = keys; key != NULL && self->unknown_key == NULL; key = key->next)
    if (!g_strv_contains (known, key->data) || !is_of_version (self, key->data))
      self->unknown_key = fs_json_value_describe_place (fs_json_value_member (&object, key->data));
}

gboolean
fs_study_reader_read_schedule (FsStudyReader *self, FsJsonValue value, FsSchedule **schedule,
                               GError **error)
{
  *schedule = fs_schedule_read (value, self->instance, error);
  if (*schedule == NULL)
    return FALSE;
  fs_study_reader_check_keys (self, value, schedule_keys);
  return TRUE;
}

static gboolean
read_outcome (FsJsonValue run, FsRecord *record, GError **error)
{
  guint64 iterations = 0;

  if (!fs_json_value_read_count (fs_json_value_member (&run, "iterations"), G_MAXUINT, &iterations,
                                 error))
    return FALSE;
  record->iterations = (guint) iterations;

  return fs_json_value_read_makespan (fs_json_value_member (&run, "makespan"), &record->makespan,
                                      error)
         && fs_json_value_read_count (fs_json_value_member (&run, "evaluations"), G_MAXINT64,
                                      &record->evaluations, error)
         && fs_json_value_read_real (fs_json_value_member (&run, "seconds"), &record->seconds,
                                     error)
         && fs_json_value_read_boolean (fs_json_value_member (&run, "stopped"), &record->stopped,
                                        error)
         && fs_json_value_read_boolean (fs_json_value_member (&run, "stale"), &record->stale,
                                        error);
}

static gboolean
read_run (FsStudyReader *self, FsJsonValue run, FsRecord *record, GError **error)
{
  const FsJsonValue start = fs_json_value_member (&run, "start");

  fs_study_reader_check_keys (self, run, run_keys);
  if (!fs_json_value_read_settings (run, &record->settings, error)
      || !read_outcome (run, record, error))
    return FALSE;

  /* The jobs may have been changed in a text editor. */
  record->stale = record->stale || record->makespan != record->schedule->makespan;
  return !fs_json_value_is_given (start)
         || fs_study_reader_read_schedule (self, start, &record->start, error);
}

static gboolean
read_kept (FsStudyReader *self, FsJsonValue kept, FsRecord *record, GError **error)
{
  const char *name = NULL;

  fs_study_reader_check_keys (self, kept, kept_keys);
  if (!fs_json_value_read_text (fs_json_value_member (&kept, "name"), &name, error))
    return FALSE;
  record->name = g_strdup (name);
  return TRUE;
}

static gboolean
read_record (FsStudyReader *self, FsJsonValue value, FsRecord *record, GError **error)
{
  const char *kind = NULL;

  if (!fs_json_value_check_object (value, error)
      || !fs_json_value_read_text (fs_json_value_member (&value, "kind"), &kind, error))
    return FALSE;

  const gboolean is_run = g_str_equal (kind, FS_STUDY_KIND_RUN);

  if (!is_run && !g_str_equal (kind, FS_STUDY_KIND_KEPT))
    return fs_json_value_refuse_word (fs_json_value_member (&value, "kind"), kind, error);
  if (!fs_study_reader_read_schedule (self, fs_json_value_member (&value, "schedule"),
                                      &record->schedule, error))
    return FALSE;
  return is_run ? read_run (self, value, record, error) : read_kept (self, value, record, error);
}

static FsStudy *
read_records (FsStudyReader *self, FsJsonValue list, FsSchedule *schedule, GError **error)
{
  g_autoptr (GArray) records = g_array_new (FALSE, TRUE, sizeof (FsRecord));
  guint length = 0;

  g_array_set_clear_func (records, (GDestroyNotify) fs_record_clear);
  if (!fs_json_value_read_length (list, &length, error))
    return NULL;
  for (guint i = 0; i < length; i++)
    {
      g_array_set_size (records, i + 1);
      if (!read_record (self, fs_json_value_element (&list, i),
                        &g_array_index (records, FsRecord, i), error))
        return NULL;
    }
  return fs_study_new_full (schedule, (const FsRecord *) records->data, length);
}

static FsStudy *
read_study (FsJsonValue root, guint version, GPtrArray *notes, GError **error)
{
  g_auto (FsStudyReader) reader = { .version = version };
  g_autoptr (FsSchedule) schedule = NULL;

  fs_study_reader_check_keys (&reader, root, study_keys);
  if (!fs_study_reader_read_jobs (&reader, root, error)
      || !fs_study_reader_read_schedule (&reader, fs_json_value_member (&root, "schedule"),
                                         &schedule, error))
    return NULL;

  g_autoptr (FsStudy) study =
      read_records (&reader, fs_json_value_member (&root, "records"), schedule, error);

  if (study == NULL
      || !fs_study_reader_read_comparisons (&reader, fs_json_value_member (&root, "comparisons"),
                                            study->comparisons, error))
    return NULL;
  if (reader.unknown_key != NULL)
    fs_notes_add (notes, _ ("Unknown keys were ignored, and will not be saved. The first is “%s”."),
                  reader.unknown_key);
  return g_steal_pointer (&study);
}

static FsStudy *
report_damage (GError **error)
{
  /* Translators: the place and the cause follow, as in “jobs[2].a: it is negative”. */
  g_prefix_error (error, _ ("The study cannot be read, at "));
  return NULL;
}

static gboolean
read_version (FsJsonValue root, guint *number, GError **error)
{
  const char *marker = NULL;
  guint64 version = 0;

  if (!fs_json_value_read_text (fs_json_value_member (&root, "format"), &marker, NULL)
      || !g_str_equal (marker, FS_STUDY_MARKER))
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("The file is JSON, but not a study: its “format” is not “%s”"),
                    FS_STUDY_MARKER);
  if (!fs_json_value_read_count (fs_json_value_member (&root, "version"), G_MAXUINT, &version, NULL)
      || version == 0)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("The study cannot be read: its “version” is not a whole number from 1"));
  if (version > FS_STUDY_VERSION)
    return fs_fail (
        error, FS_ERROR_INVALID,
        _ ("The study is in version %u of the format, and this program reads up to version %d: open it with a newer Flowshop Studio"),
        (guint) version, FS_STUDY_VERSION);
  *number = (guint) version;
  return TRUE;
}

gboolean
fs_study_is_announced (const char *text)
{
  const char *first = text + strspn (text, SPACE);

  if (*first != '{')
    return FALSE;

  /* A table may begin with a job named {x}. */
  const char second = first[1 + strspn (first + 1, SPACE)];
  return second == '"' || second == '}' || second == '\0' || strstr (text, FS_STUDY_MARKER) != NULL;
}

FsStudy *
fs_study_parse (const char *text, GPtrArray *notes, GError **error)
{
  g_return_val_if_fail (text != NULL, NULL);

  g_autoptr (JsonNode) tree = fs_json_parse (text, error);
  const FsJsonValue root = { .node = tree };
  guint version = 0;

  if (tree == NULL)
    return report_damage (error);
  if (!read_version (root, &version, error))
    return NULL;

  FsStudy *study = read_study (root, version, notes, error);
  return study != NULL ? study : report_damage (error);
}
