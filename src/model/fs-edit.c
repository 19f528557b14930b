#include "fs-edit.h"

static FsInstance *
build (const FsInstance *before, const GArray *rows, GError **error)
{
  return fs_instance_new ((const FsJobRow *) rows->data, rows->len, before->family, NULL, error);
}

FsInstance *
fs_edit_new_empty (void)
{
  return fs_instance_new (NULL, 0, FS_FAMILY_NONE, NULL, NULL);
}

FsInstance *
fs_edit_set_cell (const FsInstance *instance, guint job, FsField field, const char *text,
                  GError **error)
{
  g_return_val_if_fail (job < instance->n_jobs, NULL);

  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);
  g_autofree char *trimmed = g_strstrip (g_strdup (text));

  if (!fs_job_row_parse (&g_array_index (rows, FsJobRow, job), field, trimmed,
                         fs_time_typed_mark (), error))
    return NULL;
  return build (instance, rows, error);
}

/* A job to fill in, named J<n> with the first free n after @number. */
static FsJobRow
new_row (const FsInstance *instance, GStringChunk *strings, guint *number)
{
  const char *type = instance->n_jobs > 0 ? instance->rows[instance->n_jobs - 1].type : "1";
  char name[16];

  do
    g_snprintf (name, sizeof name, "J%u", ++*number);
  while (fs_instance_find_name (instance, name) != FS_NO_JOB);

  return (FsJobRow){ .name = g_string_chunk_insert (strings, name),
                     .a = FS_TIME_UNIT,
                     .b = FS_TIME_UNIT,
                     .type = type };
}

FsInstance *
fs_edit_add_job (const FsInstance *instance, GError **error)
{
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);
  g_autoptr (GStringChunk) strings = g_string_chunk_new (16);
  guint number = instance->n_jobs;
  const FsJobRow row = new_row (instance, strings, &number);

  g_array_append_val (rows, row);
  return build (instance, rows, error);
}

FsInstance *
fs_edit_remove_jobs (const FsInstance *instance, const guint *jobs, guint n_jobs)
{
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);
  guint kept = 0;

  for (guint i = 0; i < n_jobs; i++)
    g_array_index (rows, FsJobRow, jobs[i]).id = FS_NO_ID;
  for (guint i = 0; i < rows->len; i++)
    if (g_array_index (rows, FsJobRow, i).id != FS_NO_ID)
      g_array_index (rows, FsJobRow, kept++) = instance->rows[i];
  return build (instance, g_array_set_size (rows, kept), NULL);
}
