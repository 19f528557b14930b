#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-job-file.h"
#include "fs-json-check.h"
#include "fs-schedule-json.h"
#include "fs-study-file.h"
#include "fs-study-format.h"

static void
add_jobs (FsJson *json, const FsInstance *instance)
{
  fs_json_begin_array (json, "jobs");
  fs_json_break_lines (json);
  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const FsJobRow *row = &instance->rows[job];

      fs_json_begin_object (json, NULL);
      fs_json_add_string (json, fs_field_key (FS_FIELD_NAME), row->name);
      for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
        fs_json_add_time (json, fs_field_key (field), fs_job_row_get_time (row, field));
      fs_json_add_string (json, fs_field_key (FS_FIELD_TYPE), row->type);
      fs_json_end_object (json);
    }
  fs_json_end_array (json);
}

static void
add_schedule (FsJson *json, const char *key, const FsSchedule *schedule, FsInstance *instance)
{
  g_autoptr (FsSchedule) carried = fs_schedule_carry_over (schedule, instance);

  fs_json_begin_object (json, key);
  fs_json_add_order (json, carried);
  if (carried->overtakes)
    fs_json_add_machine_orders (json, carried);
  fs_json_end_object (json);
}

/* Defaults are written too, so that a run means the same if they ever change. */
static void
add_settings (FsJson *json, const FsSettings *settings)
{
  fs_json_add_string (json, "method", settings->method->id);
  fs_json_begin_object (json, "parameters");
  for (const FsParam *const *param = settings->method->params; *param != NULL; param++)
    {
      g_autofree char *value = fs_param_format (*param, fs_settings_get (settings, *param));

      fs_json_add_string (json, (*param)->id, value);
    }
  fs_json_end_object (json);
}

static void
add_run (FsJson *json, const FsStudy *study, const FsRecord *run)
{
  add_settings (json, &run->settings);
  /* As text, since a makespan can have more digits than a JSON reader keeps of a number. */
  fs_json_add_string (json, "makespan", fs_time_text (run->makespan).str);
  fs_json_add_count (json, "iterations", run->iterations);
  fs_json_add_count (json, "evaluations", run->evaluations);
  fs_json_add_real (json, "seconds", run->seconds);
  fs_json_add_boolean (json, "stopped", run->stopped);
  fs_json_add_boolean (json, "stale", fs_study_is_stale (study, run));
  if (run->start != NULL)
    add_schedule (json, "start", run->start, study->schedule->instance);
}

static void
add_record (FsJson *json, const FsStudy *study, const FsRecord *record)
{
  fs_json_begin_object (json, NULL);
  fs_json_break_lines (json);
  fs_json_add_string (json, "kind", record->name != NULL ? FS_STUDY_KIND_KEPT : FS_STUDY_KIND_RUN);
  if (record->name != NULL)
    fs_json_add_string (json, "name", record->name);
  else
    add_run (json, study, record);
  add_schedule (json, "schedule", record->schedule, study->schedule->instance);
  fs_json_end_object (json);
}

GBytes *
fs_study_write (const FsStudy *study, GError **error)
{
  g_return_val_if_fail (study != NULL, NULL);

  FsInstance *instance = study->schedule->instance;
  g_autoptr (FsJson) json = fs_json_new ();

  fs_json_break_lines (json);
  fs_json_add_string (json, "format", FS_STUDY_MARKER);
  fs_json_add_count (json, "version", FS_STUDY_VERSION);
  if (instance->family != FS_FAMILY_NONE)
    fs_json_add_string (json, "family", fs_family_name (instance->family));
  add_jobs (json, instance);
  add_schedule (json, "schedule", study->schedule, instance);
  fs_json_begin_array (json, "records");
  fs_json_break_lines (json);
  for (guint i = 0; i < study->records->len; i++)
    add_record (json, study, study->records->pdata[i]);
  fs_json_end_array (json);

  const char *text = fs_json_finish (json);
  const gsize size = strlen (text);

  if (size <= FS_MAX_FILE_SIZE && fs_json_check (text, NULL))
    return g_bytes_new (text, size);
  fs_fail (error, FS_ERROR_LIMIT,
           _ ("The study would be too large to open again: remove some runs or kept schedules"));
  return NULL;
}
