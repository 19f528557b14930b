#include "config.h"

#include "fs-experiment-folder.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-experiment-file.h"
#include "fs-program.h"
#include "fs-study-file.h"
#include "fs-study-format.h"
#include "fs-taillard.h"

static FsStudy *
read_path (const char *path, FsReadAttempt *attempt, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  return fs_study_load (file, attempt, error);
}

static FsInstance *
load (const FsTrial *trial, const FsChoices *choices, GPtrArray *notes, GError **error)
{
  g_auto (FsReadAttempt) attempt = { .choices = *choices, .notes = notes };

  attempt.choices.instance = MAX (attempt.choices.instance, trial->number);

  g_autoptr (FsStudy) study = read_path (trial->path, &attempt, error);

  if (study == NULL)
    return NULL;
  if (study->schedule->instance->n_jobs > 0)
    return fs_instance_ref (study->schedule->instance);
  fs_fail (error, FS_ERROR_INVALID, _ ("There are no jobs in the file"));
  return NULL;
}

static FsInstance *
load_trial (const FsTrial *trial, GBytes *choices, GPtrArray *notes, char **checksum,
            GError **error)
{
  FsInstance *instance = load (trial, g_bytes_get_data (choices, NULL), notes, error);

  if (instance != NULL)
    *checksum = fs_study_checksum_jobs (instance);
  return instance;
}

FsExperiment *
fs_experiment_new_for_folder (FsExperimentDesign *design, const GPtrArray *paths,
                              const FsChoices *choices)
{
  g_autoptr (GBytes) data = g_bytes_new (choices, sizeof *choices);

  return fs_experiment_new_for_files (design, paths, load_trial, data);
}

const FsChoices *
fs_experiment_get_choices (const FsExperiment *experiment)
{
  return g_bytes_get_data (experiment->load_data, NULL);
}

static int
compare_paths (gconstpointer x, gconstpointer y)
{
  return strverscmp (*(const char *const *) x, *(const char *const *) y);
}

static gboolean
list_files (const char *folder, GPtrArray *paths, GError **error)
{
  g_autoptr (GDir) dir = g_dir_open (folder, 0, error);

  if (dir == NULL)
    return FALSE;
  for (const char *name; (name = g_dir_read_name (dir)) != NULL;)
    {
      g_autofree char *path = g_build_filename (folder, name, NULL);

      /* A broken link is worth reporting. A pipe would never end. */
      if (name[0] != '.' && !fs_path_is_experiment (name)
          && (g_file_test (path, G_FILE_TEST_IS_REGULAR)
              || !g_file_test (path, G_FILE_TEST_EXISTS)))
        g_ptr_array_add (paths, g_steal_pointer (&path));
      if (paths->len > FS_MAX_TRIALS)
        return fs_fail (error, FS_ERROR_LIMIT, _ ("Too many files: the limit is %u"),
                        FS_MAX_TRIALS);
    }
  g_ptr_array_sort (paths, compare_paths);
  return paths->len > 0
         || fs_fail (error, FS_ERROR_INVALID, _ ("There are no files in the folder"));
}

static void
adapt_design (FsExperimentDesign *design, const FsInstance *instance)
{
  design->folder_fit = MAX (design->folder_fit, fs_shop_get_fit (instance->shop));
  design->folder_has_taillard |= fs_taillard_identify (instance) > 0;
  fs_experiment_design_drop_misfits (design);
}

/* A file that cannot be read counts as one, which then fails with the reason. */
static guint
count_instances (FsExperimentDesign *design, const char *path, const FsChoices *choices)
{
  g_auto (FsReadAttempt) attempt = { .choices = *choices };
  g_autoptr (FsStudy) study = read_path (path, &attempt, NULL);

  if (study != NULL)
    adapt_design (design, study->schedule->instance);
  if (attempt.instances == NULL || choices->instance != 0)
    return 1;

  /* What fits the longest line of a benchmark file fits the rest. Sheets are few, and may be
   * anything. */
  for (guint number = 2; number <= attempt.instances->len; number++)
    if (attempt.longest_line == 0 || attempt.longest_line == number)
      {
        g_autoptr (FsInstance) other =
            load (&(FsTrial){ .path = (char *) path, .number = number }, choices, NULL, NULL);

        if (other != NULL)
          adapt_design (design, other);
      }
  return attempt.instances->len;
}

static gboolean
list_instances (FsExperimentDesign *design, const FsChoices *choices, GPtrArray *paths,
                GError **error)
{
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_free);

  if (!list_files (design->folder, files, error))
    return FALSE;
  for (guint i = 0; i < files->len; i++)
    {
      const guint count = count_instances (design, files->pdata[i], choices);

      if (paths->len + count > FS_MAX_TRIALS)
        return fs_fail (error, FS_ERROR_LIMIT, _ ("Too many instances: the limit is %u"),
                        FS_MAX_TRIALS);
      for (guint k = 0; k < count; k++)
        g_ptr_array_add (paths, g_strdup (files->pdata[i]));
    }
  return TRUE;
}

static FsExperiment *
find_instances (FsExperimentDesign *design, const FsChoices *choices, GError **error)
{
  if (design->folder == NULL)
    return fs_experiment_new (design);

  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  const FsChoices used = choices != NULL ? *choices : (FsChoices){ 0 };

  if (list_instances (design, &used, paths, error))
    return fs_experiment_new_for_folder (design, paths, &used);
  fs_experiment_design_free (design);
  return NULL;
}

FsExperiment *
fs_experiment_prepare (FsExperimentDesign *design, const FsChoices *choices, GError **error)
{
  FsExperiment *experiment = find_instances (design, choices, error);

  if (experiment != NULL)
    fs_experiment_add_version (experiment, FS_VERSION);
  return experiment;
}

FsExperiment *
fs_experiment_extend (const FsExperiment *earlier, FsExperimentDesign *design, GError **error)
{
  g_autoptr (FsExperiment) experiment = fs_experiment_new_like (design, earlier);

  if (!fs_experiment_take_over (experiment, earlier, fs_program_is_approved, error))
    return NULL;
  if (experiment->turns->len > 0)
    fs_experiment_add_version (experiment, FS_VERSION);
  return g_steal_pointer (&experiment);
}

gboolean
fs_experiment_check_files (const FsExperiment *experiment, GError **error)
{
  for (guint i = 0; experiment->design->folder != NULL && i < experiment->n_trials; i++)
    {
      const FsTrial *trial = &experiment->trials[i];
      g_autofree char *checksum = NULL;
      g_autoptr (FsInstance) instance =
          trial->is_described ? load_trial (trial, experiment->load_data, NULL, &checksum, NULL)
                              : NULL;

      if (instance != NULL && g_strcmp0 (checksum, trial->checksum) != 0)
        return fs_fail (error, FS_ERROR_INVALID,
                        _ ("It is of another design: its “%s” has other jobs"), trial->name);
    }
  return TRUE;
}
