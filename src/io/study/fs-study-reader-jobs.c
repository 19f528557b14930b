/* Reads the stages and the jobs of a study, or of one of its comparisons. */
#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-study-format.h"
#include "fs-study-reader.h"

static gboolean
read_stage (FsStudyReader *self, FsJsonValue value, FsStage *stage, GError **error)
{
  static const char *const keys[] = { "kind", "name", NULL };
  const char *kind = NULL;

  if (!fs_json_value_check_object (value, error)
      || !fs_json_value_read_text (fs_json_value_member (&value, "kind"), &kind, error))
    return FALSE;
  if (!g_str_equal (kind, FS_STUDY_STAGE_COMMON) && !g_str_equal (kind, FS_STUDY_STAGE_BY_TYPE))
    return fs_json_value_refuse_word (fs_json_value_member (&value, "kind"), kind, error);
  fs_study_reader_check_keys (self, value, keys);
  *stage = (FsStage){ .kind = g_str_equal (kind, FS_STUDY_STAGE_COMMON) ? FS_STAGE_COMMON
                                                                        : FS_STAGE_BY_TYPE };

  const FsJsonValue name = fs_json_value_member (&value, "name");

  return !fs_json_value_is_given (name)
         || (fs_json_value_read_text (name, &stage->name, error)
             && (fs_name_check (stage->name, error) || fs_json_value_blame (name, error)));
}

/* Without a list, they are the thesis's. */
static gboolean
read_stages (FsStudyReader *self, FsJsonValue list, FsStage *stages, guint *n_stages,
             GError **error)
{
  for (*n_stages = 0; *n_stages < G_N_ELEMENTS (fs_thesis_stages); ++*n_stages)
    stages[*n_stages] = fs_thesis_stages[*n_stages];
  if (!fs_json_value_is_given (list))
    return TRUE;
  if (!fs_json_value_read_length (list, n_stages, error))
    return FALSE;
  if (*n_stages < FS_MIN_STAGES || *n_stages > FS_MAX_STAGES)
    return fs_json_value_refuse (list, error, _ ("there must be from %d to %d stages"),
                                 FS_MIN_STAGES, FS_MAX_STAGES);
  for (guint i = 0; i < *n_stages; i++)
    if (!read_stage (self, fs_json_value_element (&list, i), &stages[i], error))
      return FALSE;
  return TRUE;
}

/* @keys has that of each field in turn. */
static gboolean
read_job (const FsStudyReader *self, FsJsonValue job, const char *const *keys, guint n_stages,
          FsJobRow *row, GError **error)
{
  if (!fs_json_value_check_object (job, error)
      || !fs_json_value_read_text (fs_json_value_member (&job, "job"), &row->name, error)
      || !fs_json_value_read_time (fs_json_value_member (&job, "r"), &row->r, error))
    return FALSE;
  for (guint stage = 0; stage < n_stages; stage++)
    if (!fs_json_value_read_time (fs_json_value_member (&job, keys[fs_field_of_stage (stage)]),
                                  &row->times[stage], error))
      return FALSE;

  const FsJsonValue due = fs_study_reader_get_member (self, &job, "due");

  row->has_due = fs_json_value_is_given (due);
  return fs_json_value_read_time (fs_json_value_member (&job, "q"), &row->q, error)
         && fs_json_value_read_text (fs_json_value_member (&job, "type"), &row->type, error)
         && (!row->has_due || fs_json_value_read_time (due, &row->due, error));
}

static GStrv
list_keys (guint n_stages)
{
  const FsFieldList list = fs_field_list_make (n_stages, TRUE, TRUE);
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();

  for (guint i = 0; i < list.length; i++)
    g_strv_builder_add (builder, fs_field_key (list.fields[i], n_stages).str);
  return g_strv_builder_end (builder);
}

static gboolean
read_family (FsJsonValue value, FsFamily *family, GError **error)
{
  const char *name = NULL;

  if (!fs_json_value_is_given (value))
    return TRUE;
  if (!fs_json_value_read_text (value, &name, error))
    return FALSE;
  *family = fs_family_from_name (name);
  return (*family != FS_FAMILY_NONE && !fs_family_is_line (*family))
         || fs_json_value_refuse_word (value, name, error);
}

gboolean
fs_study_reader_read_jobs (FsStudyReader *self, FsJsonValue owner, GError **error)
{
  const FsJsonValue list = fs_json_value_member (&owner, "jobs");
  FsStage stages[FS_MAX_STAGES];
  guint n_stages = 0;
  guint length = 0;
  FsCell fault = { 0 };
  FsFamily family = FS_FAMILY_NONE;

  if (!read_family (fs_json_value_member (&owner, "family"), &family, error)
      || !read_stages (self, fs_study_reader_get_member (self, &owner, "stages"), stages, &n_stages,
                       error)
      || !fs_json_value_read_length (list, &length, error))
    return FALSE;

  /* One job too many is enough for the instance to refuse them. */
  const guint n_rows = MIN (length, FS_MAX_JOBS + 1);
  g_auto (GStrv) keys = list_keys (n_stages);
  g_autoptr (GArray) rows = fs_row_array_new ();

  for (guint i = 0; i < n_rows; i++)
    {
      FsJobRow *row = fs_row_array_add (rows, (FsJobRow){ 0 }, n_stages, 0);

      if (!read_job (self, fs_json_value_element (&list, i), (const char *const *) keys, n_stages,
                     row, error))
        return FALSE;
      fs_study_reader_check_keys (self, fs_json_value_element (&list, i),
                                  (const char *const *) keys);
    }

  self->instance = fs_instance_new_full (stages, n_stages, (const FsJobRow *) rows->data, n_rows,
                                         family, &fault, error);
  if (self->instance != NULL)
    return TRUE;

  const FsJsonValue job = fs_json_value_element (&list, fault.row);
  return fs_json_value_blame (fs_json_value_member (&job, fs_field_key (fault.field, n_stages).str),
                              error);
}
