/* Writes an experiment as lines of JSON. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-experiment-file.h"
#include "fs-experiment-folder.h"
#include "fs-family.h"
#include "fs-settings-json.h"

gboolean
fs_path_is_experiment (const char *path)
{
  const char *extension = strrchr (path, '.');

  return extension != NULL && g_ascii_strcasecmp (extension, FS_EXPERIMENT_SUFFIX) == 0;
}

static void
add_levels (FsJson *json, const char *key, const FsLevels *levels)
{
  g_autofree char *text = fs_levels_to_text (levels);

  fs_json_add_string (json, key, text);
}

static void
add_generated (FsJson *json, const FsExperimentDesign *design)
{
  g_autoptr (GString) families = g_string_new (NULL);

  for (guint i = 0; i < design->families.length; i++)
    g_string_append_printf (families, "%s%s", i > 0 ? ", " : "",
                            fs_family_name ((FsFamily) design->families.values[i]));
  fs_json_add_string (json, "families", families->str);
  add_levels (json, "jobs", &design->sizes);
  add_levels (json, "machines", &design->machines);
  fs_json_add_count (json, "count", design->count);
}

/* A file's name need not be UTF-8, so it is escaped as in a URI. */
static void
add_path (FsJson *json, const char *key, const char *path)
{
  g_autofree char *escaped =
      g_uri_escape_string (path, G_URI_RESERVED_CHARS_ALLOWED_IN_PATH " ", TRUE);

  fs_json_add_string (json, key, escaped);
}

static void
add_folder (FsJson *json, const FsExperiment *experiment)
{
  const FsChoices *choices = fs_experiment_get_choices (experiment);
  g_autofree char *folder = g_canonicalize_filename (experiment->design->folder, NULL);
  g_autofree char *columns = choices->assigns_columns ? fs_choices_format_columns (choices) : NULL;

  add_path (json, "folder", folder);
  fs_json_begin_array (json, "files");
  for (guint i = 0; i < experiment->n_trials; i++)
    {
      g_autofree char *name = g_path_get_basename (experiment->trials[i].path);

      add_path (json, NULL, name);
    }
  fs_json_end_array (json);
  fs_json_add_count (json, "shops", experiment->design->folder_fit);
  fs_json_add_boolean (json, "has_taillard", experiment->design->folder_has_taillard);

  fs_json_begin_object (json, "reading");
  fs_json_add_count (json, "instance", choices->instance);
  fs_json_add_string (json, "layout",
                      choices->layout != FS_LAYOUT_UNKNOWN ? fs_layout_id (choices->layout) : NULL);
  fs_json_add_count (json, "decimal", choices->mark);
  fs_json_add_count (json, "totals", choices->totals);
  fs_json_add_string (json, "columns", columns);
  fs_json_add_boolean (json, "header", choices->has_header);
  fs_json_end_object (json);
}

static void
write_design (const FsExperiment *experiment, GString *text)
{
  const FsExperimentDesign *design = experiment->design;
  g_autoptr (FsJson) json = fs_json_new ();

  fs_json_add_string (json, "format", FS_EXPERIMENT_MARKER);
  fs_json_add_count (json, "version", FS_EXPERIMENT_VERSION);
  fs_json_begin_array (json, "run_by");
  for (guint i = 0; i < experiment->versions->len; i++)
    fs_json_add_string (json, NULL, experiment->versions->pdata[i]);
  fs_json_end_array (json);
  if (design->folder != NULL)
    add_folder (json, experiment);
  else
    add_generated (json, design);
  fs_json_add_count (json, "seed", design->seed);
  fs_json_add_budget (json, design->budget);
  fs_json_add_boolean (json, "calibrates", design->calibrates);
  fs_json_begin_array (json, "methods");
  for (guint i = 0; i < design->methods->len; i++)
    {
      fs_json_begin_object (json, NULL);
      fs_json_add_settings (json, fs_experiment_get_method (experiment, i));
      fs_json_end_object (json);
    }
  fs_json_end_array (json);
  g_string_append (text, fs_json_finish (json));
}

static void
add_makespan (FsJson *json, const char *key, FsTime makespan)
{
  fs_json_add_string (json, key, fs_time_text (makespan).str);
}

static void
add_description (FsJson *json, const FsTrial *trial)
{
  fs_json_add_string (json, "name", trial->name);
  fs_json_add_string (json, "family",
                      trial->family != FS_FAMILY_NONE ? fs_family_name (trial->family) : NULL);
  fs_json_add_count (json, "jobs", trial->n_jobs);
  fs_json_add_count (json, "machines", trial->n_machines);
  fs_json_add_string (json, "checksum", trial->checksum);
  fs_json_add_string (json, "notes", trial->notes);
  add_makespan (json, "best_known", trial->best_known);
  fs_json_begin_object (json, "bounds");
  add_makespan (json, "best", trial->bounds.best);
  add_makespan (json, "thesis", trial->bounds.thesis);
  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    if (trial->bounds.values[kind] > 0)
      add_makespan (json, fs_bound_id (kind), trial->bounds.values[kind]);
  fs_json_end_object (json);
}

static void
add_calibration (FsJson *json, const FsCalibration *calibration)
{
  fs_json_begin_object (json, "calibration");
  for (guint search = 0; search < FS_N_CALIBRATED_SEARCHES; search++)
    fs_json_add_count (json, fs_calibration_get_search (search)->id,
                       calibration->first_best[search]);
  fs_json_add_count (json, "worse", calibration->n_worse);
  fs_json_add_count (json, "level", calibration->n_level);
  fs_json_add_real (json, "worsening", calibration->total_worsening);
  fs_json_end_object (json);
}

static void
add_outcome (FsJson *json, guint method, const FsOutcome *outcome)
{
  fs_json_add_count (json, "method", method + 1);
  fs_json_add_real (json, "seconds", outcome->seconds);
  if (outcome->failure != NULL)
    {
      fs_json_add_string (json, "failure", outcome->failure);
      return;
    }
  add_makespan (json, "makespan", outcome->makespan);
  add_makespan (json, "bound", outcome->bound);
  fs_json_add_count (json, "iterations", outcome->iterations);
  fs_json_add_count (json, "evaluations", outcome->evaluations);
  if (outcome->code != 0)
    fs_json_add_count (json, "code", outcome->code);
  if (outcome->overtakes)
    fs_json_add_boolean (json, "overtakes", TRUE);
  if (outcome->timed_out)
    fs_json_add_boolean (json, "timed_out", TRUE);
}

void
fs_experiment_write_news (const FsExperiment *experiment, const FsTrial *trial, guint news,
                          GString *text)
{
  g_autoptr (FsJson) json = fs_json_new ();

  fs_json_add_count (json, "instance", (guint) (trial - experiment->trials) + 1);
  if (news == FS_NEWS_DESCRIPTION)
    add_description (json, trial);
  else if (news == FS_NEWS_UNREADABLE)
    fs_json_add_string (json, "unreadable", trial->failure);
  else if (news == FS_NEWS_CALIBRATION)
    add_calibration (json, &trial->calibration);
  else
    add_outcome (json, news, &trial->outcomes[news]);
  g_string_append (text, fs_json_finish (json));
}

GBytes *
fs_experiment_write (const FsExperiment *experiment, GError **error)
{
  if (experiment->design->methods->len > FS_MAX_STORED_METHODS)
    {
      fs_fail (error, FS_ERROR_LIMIT, _ ("An experiment’s file holds at most %u methods"),
               FS_MAX_STORED_METHODS);
      return NULL;
    }

  GString *text = g_string_new (NULL);

  write_design (experiment, text);
  for (const FsTrial *trial = experiment->trials; trial < experiment->trials + experiment->n_trials;
       trial++)
    {
      if (trial->state == FS_TRIAL_UNREADABLE)
        fs_experiment_write_news (experiment, trial, FS_NEWS_UNREADABLE, text);
      if (!trial->is_described)
        continue;
      fs_experiment_write_news (experiment, trial, FS_NEWS_DESCRIPTION, text);
      for (guint method = 0; method < trial->n_methods; method++)
        if (trial->has_outcome[method])
          fs_experiment_write_news (experiment, trial, method, text);
      if (trial->is_calibrated)
        fs_experiment_write_news (experiment, trial, FS_NEWS_CALIBRATION, text);
    }
  return g_string_free_to_bytes (text);
}
