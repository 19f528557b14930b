/* Writes a study as JSON. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-file.h"
#include "fs-json-check.h"
#include "fs-schedule-json.h"
#include "fs-settings-json.h"
#include "fs-study-file.h"
#include "fs-study-format.h"

static void
add_stages (FsJson *json, const FsShop *shop)
{
  fs_json_begin_array (json, "stages");
  fs_json_break_lines (json);
  for (const FsStage *stage = shop->stages; stage < shop->stages + shop->n_stages; stage++)
    {
      fs_json_begin_object (json, NULL);
      fs_json_add_string (json, "kind",
                          stage->kind == FS_STAGE_COMMON ? FS_STUDY_STAGE_COMMON
                                                         : FS_STUDY_STAGE_BY_TYPE);
      if (stage->name != NULL)
        fs_json_add_string (json, "name", stage->name);
      fs_json_end_object (json);
    }
  fs_json_end_array (json);
}

static void
add_jobs (FsJson *json, const FsInstance *instance)
{
  const guint n_stages = instance->shop->n_stages;

  if (instance->family != FS_FAMILY_NONE)
    fs_json_add_string (json, "family", fs_family_name (instance->family));
  if (!fs_shop_has_thesis_stages (instance->shop))
    add_stages (json, instance->shop);
  fs_json_begin_array (json, "jobs");
  fs_json_break_lines (json);
  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const FsJobRow *row = &instance->rows[job];

      fs_json_begin_object (json, NULL);
      fs_json_add_string (json, "job", row->name);
      for (FsField field = FS_FIELD_R; fs_field_is_time (field);
           field = fs_field_next (field, n_stages))
        fs_json_add_time (json, fs_field_key (field, n_stages).str,
                          fs_job_row_get_time (row, field));
      fs_json_add_string (json, "type", row->type);
      if (row->has_due)
        fs_json_add_time (json, "due", row->due);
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

static void
add_run (FsJson *json, const FsStudy *study, const FsRecord *run)
{
  fs_json_add_settings (json, &run->settings);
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

char *
fs_study_checksum_jobs (const FsInstance *instance)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint stage = 0;
       !fs_shop_is_thesis_shop (instance->shop) && stage < instance->shop->n_stages; stage++)
    g_string_append_c (text, fs_shop_has_one_machine (instance->shop, stage) ? 'c' : 't');

  for (const FsJobRow *row = instance->rows; row < instance->rows + instance->n_jobs; row++)
    {
      g_string_append_printf (text, "%s,", fs_time_text (row->r).str);
      for (guint stage = 0; stage < instance->shop->n_stages; stage++)
        g_string_append_printf (text, "%s,", fs_time_text (row->times[stage]).str);
      g_string_append_printf (text, "%s,%s\n", fs_time_text (row->q).str, row->type);
    }
  return g_compute_checksum_for_string (G_CHECKSUM_SHA256, text->str, (gssize) text->len);
}

static void
add_effort (FsJson *json, double seconds, guint64 evaluations)
{
  fs_json_add_real (json, "seconds", seconds);
  fs_json_add_count (json, "evaluations", evaluations);
}

static void
add_compared_run (FsJson *json, const FsComparisonEntry *entry)
{
  fs_json_add_settings (json, &entry->settings);
  add_effort (json, entry->seconds, entry->evaluations);
  fs_json_add_boolean (json, "cut_short", entry->is_cut_short);
  fs_json_begin_array (json, "makespans");
  for (guint i = 0; i < entry->makespans->len; i++)
    fs_json_add_string (json, NULL, fs_time_text (g_array_index (entry->makespans, FsTime, i)).str);
  fs_json_end_array (json);
}

static void
add_entry (FsJson *json, const FsComparisonEntry *entry)
{
  fs_json_begin_object (json, NULL);
  fs_json_break_lines (json);
  if (entry->name != NULL)
    fs_json_add_string (json, "name", entry->name);
  else
    add_compared_run (json, entry);

  fs_json_begin_array (json, "milestones");
  fs_json_break_lines (json);
  for (guint i = 0; i < entry->milestones->len; i++)
    {
      const FsMilestone *milestone = &g_array_index (entry->milestones, FsMilestone, i);

      fs_json_begin_object (json, NULL);
      add_effort (json, milestone->seconds, milestone->evaluations);
      add_schedule (json, "schedule", milestone->schedule, milestone->schedule->instance);
      fs_json_end_object (json);
    }
  fs_json_end_array (json);
  fs_json_end_object (json);
}

static void
add_comparison (FsJson *json, const FsStudy *study, const FsComparison *comparison)
{
  g_autofree char *checksum = fs_study_checksum_jobs (comparison->instance);

  fs_json_begin_object (json, NULL);
  fs_json_break_lines (json);
  if (comparison->instance != study->schedule->instance)
    add_jobs (json, comparison->instance);
  fs_json_add_string (json, "checksum", comparison->is_outdated ? "" : checksum);
  fs_json_add_string (json, "bound_all", fs_time_text (comparison->proof.bounds[FS_SCOPE_ALL]).str);
  fs_json_add_string (json, "bound_permutation",
                      fs_time_text (comparison->proof.bounds[FS_SCOPE_PERMUTATIONS]).str);
  fs_json_add_string (
      json, "shortest",
      comparison->shortest < FS_TIME_INFINITE ? fs_time_text (comparison->shortest).str : NULL);
  fs_json_add_budget (json, comparison->budget);
  if (comparison->time_limit > 0)
    fs_json_add_real (json, "time_limit", comparison->time_limit);
  fs_json_begin_array (json, "entries");
  fs_json_break_lines (json);
  for (guint i = 0; i < comparison->entries->len; i++)
    add_entry (json, fs_comparison_get_entry (comparison, i));
  fs_json_end_array (json);
  fs_json_end_object (json);
}

static void
add_comparisons (FsJson *json, const FsStudy *study)
{
  fs_json_begin_array (json, "comparisons");
  fs_json_break_lines (json);
  for (guint i = 0; i < study->comparisons->len; i++)
    add_comparison (json, study, study->comparisons->pdata[i]);
  fs_json_end_array (json);
}

static gboolean
fits_version_1 (const FsInstance *instance)
{
  return fs_shop_has_thesis_stages (instance->shop) && !instance->has_due_dates;
}

static guint
choose_version (const FsStudy *study)
{
  gboolean fits = fits_version_1 (study->schedule->instance);

  for (guint i = 0; i < study->comparisons->len; i++)
    fits = fits && fits_version_1 (((const FsComparison *) study->comparisons->pdata[i])->instance);
  return fits ? 1 : FS_STUDY_VERSION;
}

GBytes *
fs_study_write (const FsStudy *study, GError **error)
{
  g_return_val_if_fail (study != NULL, NULL);

  FsInstance *instance = study->schedule->instance;
  g_autoptr (FsJson) json = fs_json_new ();

  fs_json_break_lines (json);
  fs_json_add_string (json, "format", FS_STUDY_MARKER);
  fs_json_add_count (json, "version", choose_version (study));
  add_jobs (json, instance);
  add_schedule (json, "schedule", study->schedule, instance);
  fs_json_begin_array (json, "records");
  fs_json_break_lines (json);
  for (guint i = 0; i < study->records->len; i++)
    add_record (json, study, study->records->pdata[i]);
  fs_json_end_array (json);

  if (study->comparisons->len > 0)
    add_comparisons (json, study);

  const char *text = fs_json_finish (json);
  const gsize size = strlen (text);

  if (size <= FS_MAX_FILE_SIZE && fs_json_check (text, NULL))
    return g_bytes_new (text, size);
  fs_fail (
      error, FS_ERROR_LIMIT,
      _ ("The study would be too large to open again: remove some runs, comparisons or kept schedules"));
  return NULL;
}
