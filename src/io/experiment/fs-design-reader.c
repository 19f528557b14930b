#include "fs-design-reader.h"

#include <glib/gi18n-lib.h>

#include "fs-experiment-file.h"
#include "fs-experiment-folder.h"
#include "fs-settings-json.h"

static gboolean
read_length_within (FsJsonValue list, guint least, guint most, guint *length, GError **error)
{
  return fs_json_value_read_length (list, length, error)
         && ((*length >= least && *length <= most)
             || fs_json_value_refuse (list, error, _ ("the list has to have from %u to %u entries"),
                                      least, most));
}

static gboolean
read_methods (FsJsonValue list, GArray *methods, GError **error)
{
  guint length = 0;

  if (!read_length_within (list, 1, FS_MAX_STORED_METHODS, &length, error))
    return FALSE;
  g_array_set_size (methods, length);
  for (guint i = 0; i < length; i++)
    {
      const FsJsonValue method = fs_json_value_element (&list, i);

      if (!fs_json_value_check_object (method, error)
          || !fs_json_value_read_settings (method, &g_array_index (methods, FsSettings, i), error))
        return FALSE;
    }
  return TRUE;
}

/* With a @max of 0, they are families. */
static gboolean
read_levels (FsJsonValue value, guint max, FsLevels *levels, GError **error)
{
  const char *text = NULL;

  return fs_json_value_read_text (value, &text, error)
         && ((max > 0 ? fs_levels_parse (levels, text, max, error)
                      : fs_levels_parse_families (levels, text, error))
             || fs_json_value_blame (value, error));
}

static FsExperiment *
read_generated (FsJsonValue root, const FsExperimentDesign *common, GError **error)
{
  g_autoptr (FsExperimentDesign) design = fs_experiment_design_copy (common);

  if (!read_levels (fs_json_value_member (&root, "families"), 0, &design->families, error)
      || !read_levels (fs_json_value_member (&root, "jobs"), FS_MAX_JOBS, &design->sizes, error)
      || !read_levels (fs_json_value_member (&root, "machines"), FS_MAX_TYPES, &design->machines,
                       error)
      || !fs_json_object_read_number (&root, "count", FS_MAX_TRIALS, &design->count, error)
      || !fs_experiment_design_check (design, error))
    return NULL;
  return fs_experiment_new (g_steal_pointer (&design));
}

static char *
read_path (FsJsonValue value, const char *forbidden, GError **error)
{
  const char *text = NULL;

  if (!fs_json_value_read_text (value, &text, error))
    return NULL;

  g_autofree char *path = g_uri_unescape_string (text, NULL);
  if (path != NULL && path[0] != '\0' && strpbrk (path, forbidden) == NULL)
    return g_steal_pointer (&path);
  fs_json_value_refuse (value, error, _ ("it is not the name of a file"));
  return NULL;
}

static gboolean
read_files (FsJsonValue list, const char *folder, GPtrArray *paths, GError **error)
{
  guint length = 0;

  if (!read_length_within (list, 1, FS_MAX_TRIALS, &length, error))
    return FALSE;
  for (guint i = 0; i < length; i++)
    {
      g_autofree char *name = read_path (fs_json_value_element (&list, i), "/", error);

      if (name == NULL)
        return FALSE;
      g_ptr_array_add (paths, g_build_filename (folder, name, NULL));
    }
  return TRUE;
}

static gboolean
read_layout (FsJsonValue value, FsLayout *layout, GError **error)
{
  const char *id = NULL;

  if (!fs_json_value_is_given (value))
    return TRUE;
  if (!fs_json_value_read_text (value, &id, error))
    return FALSE;
  for (*layout = FS_LAYOUT_ROWS; *layout < FS_N_LAYOUTS; ++*layout)
    if (g_str_equal (id, fs_layout_id (*layout)))
      return TRUE;
  return fs_json_value_refuse_word (value, id, error);
}

static gboolean
read_choices (FsJsonValue value, FsChoices *choices, GError **error)
{
  const char *columns = NULL;
  guint mark = 0;
  guint totals = 0;

  if (!fs_json_value_check_object (value, error)
      || !fs_json_object_read_number (&value, "instance", G_MAXUINT, &choices->instance, error)
      || !read_layout (fs_json_value_member (&value, "layout"), &choices->layout, error)
      || !fs_json_object_read_number (&value, "decimal", FS_DECIMAL_COMMA, &mark, error)
      || !fs_json_object_read_number (&value, "totals", FS_TOTALS_KEEP, &totals, error)
      || !fs_json_object_read_optional_text (&value, "columns", &columns, error)
      || !fs_json_object_read_flag (&value, "header", &choices->has_header, error))
    return FALSE;
  choices->mark = (FsDecimalMark) mark;
  choices->totals = (FsTotals) totals;
  return columns == NULL || fs_choices_parse_columns (choices, columns, error)
         || fs_json_value_blame (value, error);
}

static FsExperiment *
read_folder (FsJsonValue root, const FsExperimentDesign *common, GError **error)
{
  g_autoptr (FsExperimentDesign) design = fs_experiment_design_copy (common);
  g_autoptr (GPtrArray) paths = g_ptr_array_new_with_free_func (g_free);
  FsChoices choices = { 0 };
  guint fit = 0;

  design->folder = read_path (fs_json_value_member (&root, "folder"), "", error);
  if (design->folder == NULL
      || !read_files (fs_json_value_member (&root, "files"), design->folder, paths, error)
      || !fs_json_object_read_number (&root, "shops", FS_FITS_ANY_SHOP, &fit, error)
      || !fs_json_object_read_flag (&root, "has_taillard", &design->folder_has_taillard, error)
      || !read_choices (fs_json_value_member (&root, "reading"), &choices, error)
      || !fs_experiment_design_check (design, error))
    return NULL;
  design->folder_fit = (FsShopFit) fit;
  return fs_experiment_new_for_folder (g_steal_pointer (&design), paths, &choices);
}

static gboolean
read_versions (FsJsonValue list, FsExperiment *experiment, GError **error)
{
  guint length = 0;

  if (!read_length_within (list, 0, FS_MAX_STORED_METHODS, &length, error))
    return FALSE;
  for (guint i = 0; i < length; i++)
    {
      const char *version = NULL;

      if (!fs_json_value_read_text (fs_json_value_element (&list, i), &version, error))
        return FALSE;
      fs_experiment_add_version (experiment, version);
    }
  return TRUE;
}

FsExperiment *
fs_design_read (FsJsonValue root, GError **error)
{
  g_autoptr (FsExperimentDesign) design = g_new0 (FsExperimentDesign, 1);

  design->methods = g_array_new (FALSE, TRUE, sizeof (FsSettings));
  if (!read_methods (fs_json_value_member (&root, "methods"), design->methods, error)
      || !fs_json_value_read_budget (root, &design->budget, error)
      || !fs_json_object_read_number (&root, "seed", G_MAXUINT32, &design->seed, error)
      || !fs_json_object_read_flag (&root, "calibrates", &design->calibrates, error))
    return NULL;

  g_autoptr (FsExperiment) experiment =
      fs_json_value_is_given (fs_json_value_member (&root, "folder"))
          ? read_folder (root, design, error)
          : read_generated (root, design, error);

  return experiment != NULL
                 && read_versions (fs_json_value_member (&root, "run_by"), experiment, error)
             ? g_steal_pointer (&experiment)
             : NULL;
}
