#include "fs-folder.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-study-file.h"

static FsInstance *
load (const char *path, GPtrArray *notes, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (FsStudy) study = fs_study_load (file, NULL, notes, NULL, error);

  if (study == NULL)
    return NULL;
  if (study->schedule->instance->n_jobs > 0)
    return fs_instance_ref (study->schedule->instance);
  fs_fail (error, FS_ERROR_INVALID, _ ("There are no jobs in the file"));
  return NULL;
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
      if (name[0] != '.'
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

FsExperiment *
fs_experiment_prepare (FsDesign *design, GError **error)
{
  if (design->folder == NULL)
    return fs_experiment_new (design);

  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  if (list_files (design->folder, paths, error))
    return fs_experiment_new_for_files (design, paths, load);
  fs_design_free (design);
  return NULL;
}
