/* Reads the lines of an experiment's file. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-design-reader.h"
#include "fs-error.h"
#include "fs-experiment-file.h"
#include "fs-family.h"
#include "fs-file.h"

/* Enough for the most instances and the most methods. */
#define MAX_SIZE ((gsize) 512 << 20)
/* A text editor may add it. */
#define BOM "\xef\xbb\xbf"

static gboolean
read_makespan (const FsJsonValue *object, const char *key, FsTime *makespan, GError **error)
{
  return fs_json_value_read_makespan (fs_json_value_member (object, key), makespan, error);
}

static gboolean
read_bounds (FsJsonValue value, FsBounds *bounds, GError **error)
{
  if (!fs_json_value_check_object (value, error))
    return FALSE;
  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    if (fs_json_value_is_given (fs_json_value_member (&value, fs_bound_id (kind)))
        && !read_makespan (&value, fs_bound_id (kind), &bounds->values[kind], error))
      return FALSE;
  return read_makespan (&value, "best", &bounds->best, error)
         && read_makespan (&value, "thesis", &bounds->thesis, error);
}

static gboolean
read_description (FsJsonValue line, FsTrial *trial, GError **error)
{
  FsTrial description = { 0 };
  const char *family = NULL;
  const char *checksum = NULL;
  const char *notes = NULL;

  if (!fs_json_object_read_optional_text (&line, "family", &family, error)
      || !fs_json_object_read_number (&line, "jobs", FS_MAX_JOBS, &description.n_jobs, error)
      || !fs_json_object_read_number (&line, "machines", FS_MAX_TYPES, &description.n_machines,
                                      error)
      || !fs_json_object_read_optional_text (&line, "checksum", &checksum, error)
      || !fs_json_object_read_optional_text (&line, "notes", &notes, error)
      || !read_makespan (&line, "best_known", &description.best_known, error)
      || !read_bounds (fs_json_value_member (&line, "bounds"), &description.bounds, error))
    return FALSE;
  description.family = family != NULL ? fs_family_from_name (family) : FS_FAMILY_NONE;
  description.checksum = (char *) checksum;
  description.notes = (char *) notes;
  if (!trial->is_described)
    fs_trial_describe (trial, &description);
  return TRUE;
}

static gboolean
read_calibration (FsJsonValue value, FsTrial *trial, GError **error)
{
  FsCalibration *calibration = &trial->calibration;

  if (!fs_json_value_check_object (value, error))
    return FALSE;
  for (guint search = 0; search < FS_N_CALIBRATED_SEARCHES; search++)
    if (!fs_json_object_read_number (&value, fs_calibration_get_search (search)->id, G_MAXUINT,
                                     &calibration->first_best[search], error))
      return FALSE;
  trial->is_calibrated = TRUE;
  return fs_json_object_read_number (&value, "worse", FS_CALIBRATION_WALK, &calibration->n_worse,
                                     error)
         && fs_json_object_read_number (&value, "level", FS_CALIBRATION_WALK, &calibration->n_level,
                                        error)
         && fs_json_value_read_real (fs_json_value_member (&value, "worsening"),
                                     &calibration->total_worsening, error);
}

static gboolean
read_result (FsJsonValue line, FsOutcome *outcome, GError **error)
{
  return read_makespan (&line, "makespan", &outcome->makespan, error)
         && read_makespan (&line, "bound", &outcome->bound, error)
         && fs_json_object_read_number (&line, "iterations", G_MAXUINT, &outcome->iterations, error)
         && fs_json_value_read_count (fs_json_value_member (&line, "evaluations"), G_MAXINT64,
                                      &outcome->evaluations, error)
         && (!fs_json_value_is_given (fs_json_value_member (&line, "code"))
             || fs_json_object_read_number (&line, "code", G_MAXUINT32, &outcome->code, error))
         && fs_json_object_read_flag (&line, "overtakes", &outcome->overtakes, error)
         && fs_json_object_read_flag (&line, "timed_out", &outcome->timed_out, error);
}

/* Gives an index, from a number that counts from 1. */
static gboolean
read_index (const FsJsonValue *line, const char *key, guint count, guint *index, GError **error)
{
  guint number = 0;

  if (!fs_json_object_read_number (line, key, count, &number, error))
    return FALSE;
  *index = number - 1;
  return number > 0
         || fs_json_value_refuse (fs_json_value_member (line, key), error,
                                  _ ("numbers count from 1"));
}

/* A run that ends while the file is being saved anew is written twice. */
static gboolean
read_outcome (FsJsonValue line, FsTrial *trial, GError **error)
{
  FsOutcome outcome = { 0 };
  const char *failure = NULL;
  guint method = 0;

  if (!read_index (&line, "method", trial->n_methods, &method, error)
      || !fs_json_value_read_real (fs_json_value_member (&line, "seconds"), &outcome.seconds, error)
      || !fs_json_object_read_optional_text (&line, "failure", &failure, error)
      || (failure == NULL && !read_result (line, &outcome, error)))
    return FALSE;
  outcome.failure = (char *) failure;
  fs_trial_set_outcome (trial, method, &outcome);
  return TRUE;
}

static gboolean
read_news (FsJsonValue line, FsExperiment *experiment, GError **error)
{
  const FsJsonValue calibration = fs_json_value_member (&line, "calibration");
  const char *unreadable = NULL;
  guint index = 0;

  if (!read_index (&line, "instance", experiment->n_trials, &index, error)
      || !fs_json_object_read_optional_text (&line, "unreadable", &unreadable, error))
    return FALSE;

  FsTrial *trial = &experiment->trials[index];
  if (unreadable != NULL)
    {
      fs_trial_give_up (trial, unreadable);
      return TRUE;
    }
  if (fs_json_value_is_given (fs_json_value_member (&line, "bounds")))
    return read_description (line, trial, error);
  if (!trial->is_described)
    return fs_json_value_refuse (fs_json_value_member (&line, "instance"), error,
                                 _ ("no earlier line describes it"));
  return fs_json_value_is_given (calibration) ? read_calibration (calibration, trial, error)
                                              : read_outcome (line, trial, error);
}

static JsonNode *
parse_line (const char *start, const char *end)
{
  g_autofree char *text = g_strndup (start, (gsize) (end - start));

  return g_utf8_validate (start, end - start, NULL) ? fs_json_parse (text, NULL) : NULL;
}

static gboolean
check_version (FsJsonValue root, GError **error)
{
  const char *marker = NULL;
  guint version = 0;

  if (root.node == NULL
      || !fs_json_value_read_text (fs_json_value_member (&root, "format"), &marker, NULL)
      || !g_str_equal (marker, FS_EXPERIMENT_MARKER)
      || !fs_json_object_read_number (&root, "version", G_MAXUINT, &version, NULL) || version == 0)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("The file is not an experiment, or its first line is damaged"));
  return version <= FS_EXPERIMENT_VERSION
         || fs_fail (
             error, FS_ERROR_INVALID,
             _ ("The experiment is in version %u of the format, and this program reads up to version %d: open it with a newer Flowshop Studio"),
             version, FS_EXPERIMENT_VERSION);
}

static FsExperiment *
report_damage (guint line, GError **error)
{
  /* Translators: the place in the line and the cause follow. */
  g_prefix_error (error, _ ("The experiment cannot be read, at line %u: "), line);
  return NULL;
}

static const char *
find_line_end (const char *start, const char *last)
{
  const char *end = start < last ? memchr (start, '\n', (gsize) (last - start)) : NULL;

  return end != NULL ? end : last;
}

FsExperiment *
fs_experiment_read (GBytes *bytes, GError **error)
{
  const gsize size = g_bytes_get_size (bytes);
  const char *start = size > 0 ? g_bytes_get_data (bytes, NULL) : "";
  const char *const last = start + size;
  const char *end = find_line_end (start, last);
  g_autoptr (JsonNode) head = parse_line (
      start + (size >= strlen (BOM) && memcmp (start, BOM, strlen (BOM)) == 0 ? strlen (BOM) : 0),
      end);

  if (!check_version ((FsJsonValue){ .node = head }, error))
    return NULL;

  g_autoptr (FsExperiment) experiment = fs_design_read ((FsJsonValue){ .node = head }, error);
  if (experiment == NULL)
    return report_damage (1, error);

  for (guint number = 2; end < last; number++)
    {
      start = end + 1;
      end = find_line_end (start, last);

      g_autoptr (JsonNode) line = parse_line (start, end);
      const gboolean is_blank = end == start || (end == start + 1 && *start == '\r');

      if (line == NULL && (is_blank || end == last))
        continue;
      if (line == NULL)
        fs_fail (error, FS_ERROR_INVALID, _ ("it is not a JSON object"));
      if (line == NULL || !read_news ((FsJsonValue){ .node = line }, experiment, error))
        return report_damage (number, error);
    }
  fs_experiment_settle (experiment);
  return g_steal_pointer (&experiment);
}

FsExperiment *
fs_experiment_load (const char *path, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = fs_file_load_up_to (file, MAX_SIZE, NULL, error);

  return bytes != NULL ? fs_experiment_read (bytes, error) : NULL;
}
