#include "fs-grid-jobs.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-heading.h"
#include "fs-notes.h"

typedef struct
{
  const FsGrid *grid;
  GPtrArray *notes;
  FsColumns columns;
  /* The row of the grid that each job is in. */
  GArray *job_rows;
  FsDecimalMark mark;
  /* Whether there is reason to think that "1.200" could mean twelve hundred. */
  gboolean doubts_points;
} Reader;

static const char *
get_cell (const Reader *self, guint job, FsField field)
{
  return fs_columns_get (&self->columns, self->grid, g_array_index (self->job_rows, guint, job),
                         field);
}

static void
locate_error (const Reader *self, FsCell cell, GError **error)
{
  const guint row = g_array_index (self->job_rows, guint, cell.row);
  g_autofree char *column = fs_columns_describe (&self->columns, self->grid, cell.field);

  /* Translators: the cause follows, as in “four” is not a number. */
  g_prefix_error (error, _ ("Row %u, column “%s”: "), self->grid->rows[row].line, column);
}

/* The line of dashes under a header. */
static gboolean
is_rule (const FsGrid *grid, guint row)
{
  gboolean has_line = FALSE;

  for (guint column = 0; column < grid->rows[row].length; column++)
    {
      const char *cell = fs_grid_get (grid, row, column);

      if (cell[strspn (cell, "-=+: ")] != '\0')
        return FALSE;
      has_line = has_line || strlen (cell) > 1;
    }
  return has_line;
}

/* A job may be named "#1" or "Total", so the first cell alone does not decide. */
static gboolean
is_remark (const Reader *self, guint row)
{
  const FsGrid *grid = self->grid;
  const char *first = fs_grid_get (grid, row, 0);

  if (first[0] == '#' && (first[1] == ' ' || grid->rows[row].length == 1))
    return !fs_grid_row_has_numbers (grid, row);
  return row == grid->n_rows - 1
         && fs_heading_is_total (fs_columns_get (&self->columns, grid, row, FS_FIELD_NAME))
         && fs_columns_get (&self->columns, grid, row, FS_FIELD_TYPE)[0] == '\0';
}

static void
find_job_rows (Reader *self)
{
  const FsGrid *grid = self->grid;
  g_autoptr (GString) ignored = g_string_new (NULL);

  for (guint row = self->columns.top_row + (self->columns.has_header ? 1 : 0); row < grid->n_rows;
       row++)
    if (is_remark (self, row))
      g_string_append_printf (ignored, "%s%u", ignored->len > 0 ? ", " : "", grid->rows[row].line);
    else if (!is_rule (grid, row))
      g_array_append_val (self->job_rows, row);

  if (ignored->len > 0)
    {
      g_autofree char *shown = fs_excerpt (ignored->str);

      fs_notes_add (self->notes, _ ("Rows of comments or totals were ignored: %s."), shown);
    }
}

static gboolean
has_unsettled_point (const char *text)
{
  return strchr (text, '.') != NULL && fs_time_find_mark (text) == FS_DECIMAL_UNKNOWN;
}

/* One "4,5" anywhere tells how to read "1,200". */
static void
settle_decimal_mark (Reader *self)
{
  const FsDelimiter delimiter = self->grid->delimiter;
  gboolean proves_point = FALSE;
  gboolean proves_comma = FALSE;
  gboolean has_doubt = FALSE;

  for (guint job = 0; job < self->job_rows->len; job++)
    for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
      {
        const char *text = get_cell (self, job, field);

        proves_point = proves_point || fs_time_find_mark (text) == FS_DECIMAL_POINT;
        proves_comma = proves_comma || fs_time_find_mark (text) == FS_DECIMAL_COMMA;
        has_doubt = has_doubt || has_unsettled_point (text);
      }

  if (proves_point && proves_comma)
    self->mark = FS_DECIMAL_UNKNOWN;
  else if (proves_point || proves_comma)
    self->mark = proves_point ? FS_DECIMAL_POINT : FS_DECIMAL_COMMA;
  if (self->mark != FS_DECIMAL_UNKNOWN)
    return;

  /* Spreadsheets write semicolons where the comma is the decimal mark. */
  if (proves_comma || delimiter == FS_DELIMITER_SEMICOLON)
    self->doubts_points = TRUE;
  else if (has_doubt && delimiter != FS_DELIMITER_COMMA)
    fs_notes_add (self->notes, _ ("Points were taken as decimal marks, so 1.200 is 1.2."));
}

static gboolean
check_point (const char *text, GError **error)
{
  if (!has_unsettled_point (text))
    return TRUE;

  g_autofree char *shown = fs_excerpt (text);
  return fs_fail (
      error, FS_ERROR_AMBIGUOUS,
      _ ("“%s” is ambiguous: leave the point out for thousands, or add a 0 for decimals"), shown);
}

static gboolean
read_field (const Reader *self, FsCell cell, FsJobRow *job, GError **error)
{
  if (self->columns.of_field[cell.field] == FS_NO_COLUMN)
    return TRUE;

  const char *text = get_cell (self, cell.row, cell.field);

  if (fs_job_row_parse (job, cell.field, text, self->mark, error)
      && (!self->doubts_points || !fs_field_is_time (cell.field) || check_point (text, error)))
    return TRUE;
  locate_error (self, cell, error);
  return FALSE;
}

static gboolean
read_job (const Reader *self, guint index, FsJobRow *job, GError **error)
{
  const guint row = g_array_index (self->job_rows, guint, index);

  if (!fs_columns_check_row (&self->columns, self->grid, row, error))
    return FALSE;
  for (FsField field = 0; field < FS_N_FIELDS; field++)
    if (!read_field (self, (FsCell){ index, field }, job, error))
      return FALSE;
  return TRUE;
}

static FsInstance *
read_jobs (const Reader *self, GError **error)
{
  g_autoptr (GArray) jobs = g_array_new (FALSE, FALSE, sizeof (FsJobRow));
  g_autoptr (GPtrArray) default_names = g_ptr_array_new_with_free_func (g_free);
  FsCell fault = { 0 };

  for (guint i = 0; i < self->job_rows->len; i++)
    {
      g_ptr_array_add (default_names, g_strdup_printf ("J%u", i + 1));

      FsJobRow job = { .name = default_names->pdata[i], .type = FS_DEFAULT_TYPE };
      if (!read_job (self, i, &job, error))
        return NULL;
      g_array_append_val (jobs, job);
    }

  FsInstance *instance = fs_instance_new (&g_array_index (jobs, FsJobRow, 0), jobs->len,
                                          FS_FAMILY_NONE, &fault, error);
  if (instance == NULL)
    locate_error (self, fault, error);
  return instance;
}

/* "Paint" and "paint" are two machines, which is seldom what was meant. */
static void
note_similar_types (const FsInstance *instance, GPtrArray *notes)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (guint type = 0; type < instance->n_types; type++)
    if (!g_hash_table_add (seen, g_utf8_casefold (instance->type_names[type], -1)))
      {
        fs_notes_add (
            notes, _ ("The type “%s” differs from another only by case, yet has its own machine."),
            instance->type_names[type]);
        return;
      }
}

/* With a type, a row of totals cannot be told from a job. */
static void
note_kept_total (const FsInstance *instance, GPtrArray *notes)
{
  const char *name = instance->rows[instance->n_jobs - 1].name;

  if (fs_heading_is_total (name))
    fs_notes_add (notes, _ ("The last row, “%s”, has a type and was read as a job."), name);
}

static FsInstance *
refuse_empty (GError **error)
{
  fs_fail (error, FS_ERROR_INVALID, _ ("There are no jobs in the file"));
  return NULL;
}

FsInstance *
fs_grid_read_table (const FsGrid *grid, const FsColumns *columns, FsDecimalMark mark,
                    GPtrArray *notes, GError **error)
{
  g_autoptr (GArray) job_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  Reader reader = {
    .grid = grid, .notes = notes, .columns = *columns, .job_rows = job_rows, .mark = mark
  };

  find_job_rows (&reader);
  if (job_rows->len == 0)
    return refuse_empty (error);
  settle_decimal_mark (&reader);

  FsInstance *instance = read_jobs (&reader, error);
  if (instance == NULL)
    return NULL;

  note_similar_types (instance, notes);
  note_kept_total (instance, notes);
  return instance;
}

FsInstance *
fs_grid_read_cells (const FsGrid *grid, const FsColumns *columns, FsDecimalMark mark,
                    GError **error)
{
  g_autoptr (GArray) job_rows = g_array_new (FALSE, FALSE, sizeof (guint));
  Reader reader = { .grid = grid, .columns = *columns, .job_rows = job_rows, .mark = mark };

  for (guint row = 0; row < grid->n_rows; row++)
    g_array_append_val (job_rows, row);
  settle_decimal_mark (&reader);
  return read_jobs (&reader, error);
}

FsInstance *
fs_grid_to_jobs (const FsGrid *grid, GPtrArray *notes, GError **error)
{
  g_return_val_if_fail (grid != NULL, NULL);

  FsColumns columns;

  if (grid->n_rows == 0)
    return refuse_empty (error);
  if (!fs_columns_find (&columns, grid, notes, error))
    return NULL;
  fs_columns_note_defaults (&columns, notes);
  return fs_grid_read_table (grid, &columns, FS_DECIMAL_UNKNOWN, notes, error);
}
