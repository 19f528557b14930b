#include "fs-edit.h"

#include "fs-job-namer.h"
#include "fs-name-padding.h"
#include "fs-type-spelling.h"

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

  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (FsJobRow));
  FsJobRow *row =
      &g_array_index (g_array_append_vals (rows, instance->rows, instance->n_jobs), FsJobRow, job);
  /* The other rows only borrow their times. */
  g_autofree FsTime *times = g_memdup2 (row->times, instance->shop->n_stages * sizeof (FsTime));
  g_autofree char *copy = g_strdup (text);
  const char *trimmed = g_utf8_validate (copy, -1, NULL) ? fs_padding_trim (copy) : copy;

  row->times = times;
  if (!fs_job_row_parse (row, field, trimmed, fs_time_typed_mark (), error))
    return NULL;
  if (field == FS_FIELD_TYPE)
    fs_rows_join_types (&g_array_index (rows, FsJobRow, 0), rows->len, instance);
  return fs_instance_new_like (instance, rows, error);
}

static FsJobNamer *
new_namer (const FsInstance *instance)
{
  FsJobNamer *namer = fs_job_namer_new ();

  for (guint job = 0; job < instance->n_jobs; job++)
    fs_job_namer_take (namer, instance->rows[job].name);
  return namer;
}

FsInstance *
fs_edit_add_job (const FsInstance *instance, GError **error)
{
  const guint n = instance->n_jobs;
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);
  g_autoptr (FsJobNamer) namer = new_namer (instance);
  const FsJobRow row = {
    .name = fs_job_namer_number (namer, n + 1),
    .type = n > 0 ? instance->rows[n - 1].type : FS_DEFAULT_TYPE,
  };

  fs_row_array_add (rows, row, instance->shop->n_stages, FS_TIME_UNIT);
  return fs_instance_new_like (instance, rows, error);
}

static gboolean *
mark_jobs (const FsInstance *instance, const guint *jobs, guint n_jobs)
{
  gboolean *is_chosen = g_new0 (gboolean, instance->n_jobs + 1);

  for (guint i = 0; i < n_jobs; i++)
    is_chosen[jobs[i]] = TRUE;
  return is_chosen;
}

FsInstance *
fs_edit_duplicate_jobs (const FsInstance *instance, const guint *jobs, guint n_jobs, GError **error)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (FsJobRow));
  g_autoptr (FsJobNamer) namer = new_namer (instance);
  g_autofree gboolean *is_chosen = mark_jobs (instance, jobs, n_jobs);

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      FsJobRow row = instance->rows[job];

      g_array_append_val (rows, row);
      if (!is_chosen[job])
        continue;
      row.id = FS_NO_ID;
      row.name = fs_job_namer_vary (namer, row.name);
      g_array_append_val (rows, row);
    }
  return fs_instance_new_like (instance, rows, error);
}

FsInstance *
fs_edit_remove_jobs (const FsInstance *instance, const guint *jobs, guint n_jobs)
{
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (FsJobRow));
  g_autofree gboolean *is_chosen = mark_jobs (instance, jobs, n_jobs);

  for (guint job = 0; job < instance->n_jobs; job++)
    if (!is_chosen[job])
      g_array_append_val (rows, instance->rows[job]);
  return fs_instance_new_like (instance, rows, NULL);
}
