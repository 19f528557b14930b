/* Reads the comparisons of a study file. */
#include <glib/gi18n-lib.h>

#include "fs-study-format.h"
#include "fs-study-reader.h"

static const char *const comparison_keys[] = {
  "family",   "stages", "jobs",       "checksum", "bound_all", "bound_permutation",
  "shortest", "budget", "time_limit", "entries",  NULL,
};
static const char *const kept_keys[] = { "name", "milestones", NULL };
static const char *const run_keys[] = {
  "method",    "command",   "parameters", "seconds", "evaluations",
  "cut_short", "makespans", "milestones", NULL,
};
static const char *const milestone_keys[] = { "seconds", "evaluations", "schedule", NULL };

static gboolean
read_filled_length (FsJsonValue list, guint *length, GError **error)
{
  return fs_json_value_read_length (list, length, error)
         && (*length > 0 || fs_json_value_refuse (list, error, _ ("the list is empty")));
}

static gboolean
read_effort (FsJsonValue object, double *seconds, guint64 *evaluations, GError **error)
{
  return fs_json_value_read_real (fs_json_value_member (&object, "seconds"), seconds, error)
         && fs_json_value_read_count (fs_json_value_member (&object, "evaluations"), G_MAXINT64,
                                      evaluations, error);
}

static gboolean
read_milestone (FsStudyReader *self, FsJsonValue value, FsComparisonEntry *entry, GError **error)
{
  g_autoptr (FsSchedule) schedule = NULL;
  double seconds = 0;
  guint64 evaluations = 0;

  if (!fs_json_value_check_object (value, error)
      || !read_effort (value, &seconds, &evaluations, error)
      || !fs_study_reader_read_schedule (self, fs_json_value_member (&value, "schedule"), &schedule,
                                         error))
    return FALSE;
  fs_study_reader_check_keys (self, value, milestone_keys);
  fs_comparison_entry_add_milestone (entry, schedule, seconds, evaluations);
  return TRUE;
}

static gboolean
read_run (FsJsonValue run, FsComparisonEntry *entry, GError **error)
{
  const FsJsonValue makespans = fs_json_value_member (&run, "makespans");
  guint length = 0;

  if (!fs_json_value_read_settings (run, &entry->settings, error)
      || !read_effort (run, &entry->seconds, &entry->evaluations, error)
      || !fs_json_value_read_boolean (fs_json_value_member (&run, "cut_short"),
                                      &entry->is_cut_short, error)
      || !read_filled_length (makespans, &length, error))
    return FALSE;

  g_array_set_size (entry->makespans, length);
  for (guint i = 0; i < length; i++)
    if (!fs_json_value_read_makespan (fs_json_value_element (&makespans, i),
                                      &g_array_index (entry->makespans, FsTime, i), error))
      return FALSE;
  return TRUE;
}

static gboolean
read_entry (FsStudyReader *self, FsJsonValue value, FsComparison *comparison, GError **error)
{
  if (!fs_json_value_check_object (value, error))
    return FALSE;

  const FsJsonValue name = fs_json_value_member (&value, "name");
  const FsJsonValue milestones = fs_json_value_member (&value, "milestones");
  const gboolean is_kept = fs_json_value_is_given (name);
  g_autoptr (FsComparisonEntry) entry = fs_comparison_entry_new ();
  const char *text = NULL;
  guint length = 0;

  fs_study_reader_check_keys (self, value, is_kept ? kept_keys : run_keys);
  if (!(is_kept ? fs_json_value_read_text (name, &text, error) : read_run (value, entry, error))
      || !read_filled_length (milestones, &length, error))
    return FALSE;
  entry->name = g_strdup (text);
  for (guint i = 0; i < length; i++)
    if (!read_milestone (self, fs_json_value_element (&milestones, i), entry, error))
      return FALSE;
  fs_comparison_add (comparison, entry);
  return TRUE;
}

static gboolean
contradicts (const FsComparison *comparison, FsProof proof)
{
  for (guint i = 0; i < comparison->entries->len; i++)
    {
      const FsSchedule *schedule =
          fs_comparison_entry_get_result (fs_comparison_get_entry (comparison, i))->schedule;

      if (schedule->makespan < fs_proof_judge (proof, schedule).bound)
        return TRUE;
    }
  return proof.bounds[FS_SCOPE_ALL] > proof.bounds[FS_SCOPE_PERMUTATIONS];
}

/* A proof is believed only of the very jobs that it was made on. */
static gboolean
read_proof (FsJsonValue value, FsComparison *comparison, GError **error)
{
  const FsJsonValue given_shortest = fs_json_value_member (&value, "shortest");
  g_autofree char *actual = fs_study_checksum_jobs (comparison->instance);
  const char *checksum = NULL;
  FsTime shortest = FS_TIME_INFINITE;
  FsProof proof = { 0 };

  if (!fs_json_value_read_text (fs_json_value_member (&value, "checksum"), &checksum, error)
      || !fs_json_value_read_makespan (fs_json_value_member (&value, "bound_all"),
                                       &proof.bounds[FS_SCOPE_ALL], error)
      || !fs_json_value_read_makespan (fs_json_value_member (&value, "bound_permutation"),
                                       &proof.bounds[FS_SCOPE_PERMUTATIONS], error)
      || (fs_json_value_is_given (given_shortest)
          && !fs_json_value_read_makespan (given_shortest, &shortest, error)))
    return FALSE;

  comparison->is_outdated = !g_str_equal (checksum, actual) || contradicts (comparison, proof);
  if (!comparison->is_outdated)
    fs_comparison_learn (comparison, proof, shortest);
  return TRUE;
}

static gboolean
read_results (FsStudyReader *self, FsJsonValue value, GPtrArray *comparisons, GError **error)
{
  const FsJsonValue entries = fs_json_value_member (&value, "entries");
  const FsJsonValue limit = fs_json_value_member (&value, "time_limit");
  guint length = 0;

  if (self->instance->n_jobs == 0)
    return fs_json_value_refuse (value, error, _ ("there are no jobs to compare on"));
  if (!read_filled_length (entries, &length, error))
    return FALSE;

  FsComparison *comparison = fs_comparison_new (self->instance);
  g_ptr_array_add (comparisons, comparison);
  for (guint i = 0; i < length; i++)
    if (!read_entry (self, fs_json_value_element (&entries, i), comparison, error))
      return FALSE;
  return (!fs_json_value_is_given (limit)
          || fs_json_value_read_real (limit, &comparison->time_limit, error))
         && fs_json_value_read_budget (value, &comparison->budget, error)
         && read_proof (value, comparison, error);
}

static gboolean
read_comparison (FsStudyReader *self, FsJsonValue value, GPtrArray *comparisons, GError **error)
{
  if (!fs_json_value_check_object (value, error))
    return FALSE;

  const FsJsonValue jobs = fs_json_value_member (&value, "jobs");
  fs_study_reader_check_keys (self, value, comparison_keys);
  if (!fs_json_value_is_given (jobs))
    return read_results (self, value, comparisons, error);

  FsInstance *study_jobs = g_steal_pointer (&self->instance);
  const gboolean is_read = fs_study_reader_read_jobs (self, value, error)
                           && read_results (self, value, comparisons, error);

  g_clear_pointer (&self->instance, fs_instance_unref);
  self->instance = study_jobs;
  return is_read;
}

gboolean
fs_study_reader_read_comparisons (FsStudyReader *self, FsJsonValue list, GPtrArray *comparisons,
                                  GError **error)
{
  guint length = 0;

  if (fs_json_value_is_given (list) && !fs_json_value_read_length (list, &length, error))
    return FALSE;
  for (guint i = 0; i < length; i++)
    if (!read_comparison (self, fs_json_value_element (&list, i), comparisons, error))
      return FALSE;
  return TRUE;
}
