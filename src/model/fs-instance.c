#include "fs-instance.h"

#include <glib/gi18n-lib.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-job-number.h"
#include "fs-name-padding.h"
#include "fs-two-stage.h"

/* Ids are unique in the process, so a job is never mistaken for one of another file. */
static FsJobId
fresh_id (void)
{
  static _Atomic FsJobId last_id = FS_NO_ID;

  return ++last_id;
}

static gboolean
check_text (const char *text, FsField field, GError **error)
{
  if (text[0] == '\0')
    return fs_fail (error, FS_ERROR_INVALID, "%s",
                    field == FS_FIELD_NAME ? _ ("the name is empty") : _ ("the type is empty"));
  if (!g_utf8_validate (text, -1, NULL))
    return fs_fail (error, FS_ERROR_INVALID, _ ("the text is not valid UTF-8"));
  if (g_utf8_strlen (text, -1) > FS_MAX_NAME_LENGTH)
    return fs_fail (error, FS_ERROR_LIMIT, _ ("the text is too long: the limit is %d characters"),
                    FS_MAX_NAME_LENGTH);
  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (g_unichar_iscntrl (g_utf8_get_char (at)))
      return fs_fail (error, FS_ERROR_INVALID,
                      _ ("the text holds a line break or a control character"));
  if (fs_padding_surrounds (text))
    return fs_fail (error, FS_ERROR_INVALID, _ ("the text begins or ends with a space"));
  return TRUE;
}

gboolean
fs_name_check (const char *text, GError **error)
{
  return check_text (text, FS_FIELD_NAME, error);
}

static gboolean
add_name (FsInstance *self, FsJobRow *row, GError **error)
{
  if (!check_text (row->name, FS_FIELD_NAME, error))
    return FALSE;

  char *name = g_string_chunk_insert (self->strings, row->name);
  row->name = name;
  if (g_hash_table_insert (self->rows_by_name, name, row))
    return TRUE;

  g_autofree char *shown = fs_excerpt (name);
  return fs_fail (error, FS_ERROR_INVALID, _ ("another job is already named “%s”"), shown);
}

static gboolean
add_type (FsInstance *self, FsJobRow *row, GHashTable *types, GError **error)
{
  if (!check_text (row->type, FS_FIELD_TYPE, error))
    return FALSE;

  char *type = g_string_chunk_insert_const (self->strings, row->type);
  row->type = type;
  g_hash_table_add (types, type);
  if (g_hash_table_size (types) > FS_MAX_TYPES)
    return fs_fail (error, FS_ERROR_LIMIT, _ ("there are too many types: the limit is %d"),
                    FS_MAX_TYPES);
  return TRUE;
}

static int
compare_names (const void *x, const void *y)
{
  return strverscmp (*(const char *const *) x, *(const char *const *) y);
}

static void
number_types (FsInstance *self, GHashTable *types)
{
  self->type_names = (const char **) g_hash_table_get_keys_as_array (types, &self->n_types);
  qsort (self->type_names, self->n_types, sizeof (char *), compare_names);

  self->types = g_new (guint, self->n_jobs);
  for (guint i = 0; i < self->n_jobs; i++)
    self->types[i] = fs_instance_find_type (self, self->rows[i].type);
}

static void
pack_jobs (FsInstance *self)
{
  self->jobs = g_new (FsJob, self->n_jobs);
  for (guint i = 0; i < self->n_jobs; i++)
    {
      const FsJobRow *row = &self->rows[i];

      self->jobs[i] = (FsJob){ row->r, row->times[FS_ON_COMMON], row->times[FS_ON_DEDICATED],
                               row->q, self->types[i] };
    }
}

FsInstance *
fs_instance_new_full (const FsStage *stages, guint n_stages, const FsJobRow *rows, guint n_rows,
                      FsFamily family, FsCell *fault, GError **error)
{
  g_return_val_if_fail (n_stages >= FS_MIN_STAGES && n_stages <= FS_MAX_STAGES
                            && (rows != NULL || n_rows == 0),
                        NULL);

  FsCell ignored;
  FsCell *at = fault != NULL ? fault : &ignored;

  if (n_rows > FS_MAX_JOBS)
    {
      *at = (FsCell){ FS_MAX_JOBS, FS_FIELD_NAME };
      fs_fail (error, FS_ERROR_LIMIT, _ ("there are too many jobs: the limit is %d"), FS_MAX_JOBS);
      return NULL;
    }

  if (n_rows * n_stages > FS_MAX_OPERATIONS)
    {
      *at = (FsCell){ FS_MAX_OPERATIONS / n_stages, FS_FIELD_NAME };
      fs_fail (error, FS_ERROR_LIMIT, _ ("there are too many jobs for %u stages: the limit is %u"),
               n_stages, at->row);
      return NULL;
    }

  g_autoptr (GHashTable) types = g_hash_table_new (NULL, NULL);
  g_autoptr (FsInstance) self = g_atomic_rc_box_new0 (FsInstance);

  self->n_jobs = n_rows;
  self->family = family;
  self->times = g_new0 (FsTime, (gsize) n_rows * n_stages);
  self->rows = g_memdup2 (rows, n_rows * sizeof *rows);
  self->strings = g_string_chunk_new (1024);
  self->rows_by_id = g_hash_table_new (g_int_hash, g_int_equal);
  self->rows_by_name = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < n_rows; i++)
    {
      FsJobRow *row = &self->rows[i];

      row->times = &self->times[(gsize) i * n_stages];
      if (rows[i].times != NULL)
        memcpy (row->times, rows[i].times, n_stages * sizeof (FsTime));
      self->has_due_dates |= row->has_due;
      *at = (FsCell){ i, FS_FIELD_NAME };
      if (!add_name (self, row, error))
        return NULL;
      at->field = FS_FIELD_TYPE;
      if (!add_type (self, row, types, error))
        return NULL;
      /* A row that was copied from another is a new job. */
      if (row->id == FS_NO_ID || g_hash_table_contains (self->rows_by_id, &row->id))
        row->id = fresh_id ();
      g_hash_table_insert (self->rows_by_id, &row->id, row);
    }
  self->names_hold_numbers = fs_job_names_hold_numbers (self->rows, n_rows);
  number_types (self, types);
  self->shop = fs_shop_new (stages, n_stages, self->type_names, self->n_types);
  if (fs_shop_is_thesis_shop (self->shop))
    pack_jobs (self);
  return g_steal_pointer (&self);
}

FsInstance *
fs_instance_new (const FsJobRow *rows, guint n_rows, FsFamily family, FsCell *fault, GError **error)
{
  return fs_instance_new_full (fs_thesis_stages, G_N_ELEMENTS (fs_thesis_stages), rows, n_rows,
                               family, fault, error);
}

FsInstance *
fs_instance_new_like (const FsInstance *like, const GArray *rows, GError **error)
{
  return fs_instance_new_full (like->shop->stages, like->shop->n_stages,
                               (const FsJobRow *) rows->data, rows->len, like->family, NULL, error);
}

FsInstance *
fs_instance_ref (FsInstance *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  FsInstance *self = data;

  g_hash_table_unref (self->rows_by_name);
  g_hash_table_unref (self->rows_by_id);
  g_string_chunk_free (self->strings);
  g_clear_pointer (&self->shop, fs_shop_free);
  g_free (self->type_names);
  g_free (self->types);
  g_free (self->times);
  g_free (self->rows);
  g_free (self->jobs);
}

void
fs_instance_unref (FsInstance *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

static void
clear_row (gpointer row)
{
  g_free (((FsJobRow *) row)->times);
}

GArray *
fs_row_array_new (void)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (FsJobRow));

  g_array_set_clear_func (rows, clear_row);
  return rows;
}

FsJobRow *
fs_row_array_add (GArray *rows, FsJobRow row, guint n_stages, FsTime time)
{
  FsTime *times = g_new (FsTime, n_stages);

  for (guint stage = 0; stage < n_stages; stage++)
    times[stage] = row.times != NULL ? row.times[stage] : time;
  row.times = times;
  g_array_append_val (rows, row);
  return &g_array_index (rows, FsJobRow, rows->len - 1);
}

GArray *
fs_instance_copy_rows (const FsInstance *self)
{
  GArray *rows = fs_row_array_new ();

  for (guint job = 0; job < self->n_jobs; job++)
    fs_row_array_add (rows, self->rows[job], self->shop->n_stages, 0);
  return rows;
}

static guint
index_of (const FsInstance *self, const FsJobRow *row)
{
  return row != NULL ? (guint) (row - self->rows) : FS_NO_JOB;
}

guint
fs_instance_find_id (const FsInstance *self, FsJobId id)
{
  return index_of (self, g_hash_table_lookup (self->rows_by_id, &id));
}

guint
fs_instance_find_name (const FsInstance *self, const char *name)
{
  return index_of (self, g_hash_table_lookup (self->rows_by_name, name));
}

guint
fs_instance_find_type (const FsInstance *self, const char *name)
{
  const char **found =
      bsearch (&name, self->type_names, self->n_types, sizeof (char *), compare_names);

  return found != NULL ? (guint) (found - self->type_names) : FS_NO_TYPE;
}

const char *
fs_instance_machine_name (const FsInstance *self, guint job, guint stage)
{
  return self->shop->machines[fs_instance_get_machine (self, job, stage)].name;
}

FsFieldList
fs_instance_list_fields (const FsInstance *self)
{
  return fs_field_list_make (self->shop->n_stages,
                             self->n_types > 1 || fs_shop_has_stage_by_type (self->shop),
                             self->has_due_dates);
}

static FsTime *
find_time (FsJobRow *row, FsField field)
{
  if (field == FS_FIELD_R)
    return &row->r;
  return field == FS_FIELD_Q ? &row->q : &row->times[fs_field_get_stage (field)];
}

FsTime
fs_job_row_get_time (const FsJobRow *row, FsField field)
{
  if (field == FS_FIELD_DUE)
    return row->has_due ? row->due : FS_TIME_INFINITE;
  g_return_val_if_fail (fs_field_is_time (field), 0);

  FsJobRow copy = *row;
  return *find_time (&copy, field);
}

void
fs_job_row_copy_field (FsJobRow *row, const FsJobRow *source, FsField field)
{
  if (fs_field_is_time (field))
    *find_time (row, field) = fs_job_row_get_time (source, field);
  else if (field == FS_FIELD_NAME)
    row->name = source->name;
  else if (field == FS_FIELD_TYPE)
    row->type = source->type;
  else
    {
      row->has_due = source->has_due;
      row->due = source->due;
    }
}

gboolean
fs_job_row_parse (FsJobRow *row, FsField field, const char *text, FsDecimalMark mark,
                  GError **error)
{
  if (fs_field_is_time (field))
    return fs_time_parse (text, mark, find_time (row, field), error);
  if (field == FS_FIELD_DUE)
    {
      row->has_due = text[0] != '\0';
      return !row->has_due || fs_time_parse (text, mark, &row->due, error);
    }
  if (!check_text (text, field, error))
    return FALSE;

  if (field == FS_FIELD_NAME)
    row->name = text;
  else
    row->type = text;
  return TRUE;
}
