#include "fs-job-rows.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-column-vocabulary.h"
#include "fs-error.h"
#include "fs-reader-notes.h"

#define MAX_SUMMARY_ROWS 4

typedef struct
{
  const FsGrid *grid;
  const FsColumns *columns;
  guint n_stages;
  GArray *jobs;
  /* Of the jobs so far. A spreadsheet adds up numbered types too. */
  FsTime sums[FS_N_FIELDS];
  FsTime least[FS_N_FIELDS], greatest[FS_N_FIELDS];
  gboolean has_kept_total;
} Finder;

static const char *
get (const Finder *self, guint row, FsField field)
{
  return fs_columns_get (self->columns, self->grid, row, field);
}

/* The mark is not settled yet, but whichever is assumed is the same for a sum and its terms. */
static FsTime
get_time (const Finder *self, guint row, FsField field)
{
  FsTime time = 0;

  fs_time_parse (get (self, row, field), FS_DECIMAL_POINT, &time, NULL);
  return time;
}

static gboolean
is_sum (const Finder *self, guint row, FsField field)
{
  return get_time (self, row, field) == self->sums[field];
}

static gboolean
holds_sums (const Finder *self, guint row)
{
  return self->sums[FS_FIELD_A] > 0 && is_sum (self, row, FS_FIELD_A)
         && is_sum (self, row, FS_FIELD_B)
         && ((is_sum (self, row, FS_FIELD_R) && is_sum (self, row, FS_FIELD_Q))
             || (self->jobs->len > 1 && self->sums[FS_FIELD_TYPE] > 0
                 && is_sum (self, row, FS_FIELD_TYPE)));
}

static gboolean
lacks_a_time (const Finder *self, guint row)
{
  for (FsField field = FS_FIELD_R; fs_field_is_time (field);
       field = fs_field_next (field, self->n_stages))
    if (fs_columns_has (self->columns, field) && !g_ascii_isdigit (get (self, row, field)[0]))
      return TRUE;
  return FALSE;
}

/* Whether a row near the end has a type that none of several jobs has. */
static gboolean
has_own_type (const Finder *self, guint row)
{
  if (self->jobs->len < 2
      || row + MAX_SUMMARY_ROWS < fs_columns_count_rows (self->columns, self->grid))
    return FALSE;
  for (guint i = 0; i < self->jobs->len; i++)
    if (g_str_equal (get (self, g_array_index (self->jobs, guint, i), FS_FIELD_TYPE),
                     get (self, row, FS_FIELD_TYPE)))
      return FALSE;
  return TRUE;
}

/* Max and Min are first names too, unless their row has the extremes of the jobs. */
static gboolean
is_first_name (const Finder *self, guint row)
{
  const char *name = get (self, row, FS_FIELD_NAME);
  const gboolean is_max = g_ascii_strcasecmp (name, "max") == 0;
  const FsTime *extremes = is_max ? self->greatest : self->least;

  return (is_max || g_ascii_strcasecmp (name, "min") == 0) && !lacks_a_time (self, row)
         && (get_time (self, row, FS_FIELD_A) != extremes[FS_FIELD_A]
             || get_time (self, row, FS_FIELD_B) != extremes[FS_FIELD_B]);
}

/* Programs that quote every text quote the header too. See fs_job_rows_append_name(). */
static gboolean
is_marked_as_job (const Finder *self, guint row)
{
  const FsGridRow *rows = self->grid->rows;

  return !self->columns->is_turned && rows[row].begins_quoted
         && !rows[self->columns->top_row].begins_quoted;
}

/* A spreadsheet's subtotals have their label in the column that they group by. */
static gboolean
is_unnamed_total (const Finder *self, guint row)
{
  const char *type = get (self, row, FS_FIELD_TYPE);

  if (self->jobs->len == 0 || get (self, row, FS_FIELD_NAME)[0] != '\0')
    return FALSE;
  return fs_heading_is_subtotal (type)
         || (fs_columns_has (self->columns, FS_FIELD_NAME) && type[0] == '\0' && self->jobs->len > 1
             && holds_sums (self, row));
}

/* A job may be named Total too, but then it has a type, and is not the sum of the others. */
static gboolean
is_total (const Finder *self, guint row)
{
  const char *name = get (self, row, FS_FIELD_NAME);
  const char *type = get (self, row, FS_FIELD_TYPE);
  const gboolean has_names = fs_columns_has (self->columns, FS_FIELD_NAME);
  const char *first = self->columns->is_turned
                          ? ""
                          : fs_grid_get (self->grid, row, fs_grid_get_indent (self->grid, row));

  if (self->jobs->len == 0 || !fs_heading_is_total (name[0] != '\0' ? name : first)
      || is_first_name (self, row))
    return FALSE;
  if (has_names && name[0] == '\0')
    return TRUE;
  return type[0] == '\0' || lacks_a_time (self, row)
         || (holds_sums (self, row) && has_own_type (self, row) && !is_marked_as_job (self, row));
}

/* The line of dashes under a header. */
static gboolean
is_rule (const FsGrid *grid, guint row)
{
  gboolean has_line = FALSE;

  for (guint column = 0; column < grid->rows[row].length; column++)
    {
      const char *cell = fs_grid_get (grid, row, column);

      if (cell[strspn (cell, "-=+:` ")] != '\0')
        return FALSE;
      has_line = has_line || strlen (cell) > 1;
    }
  return has_line;
}

static gboolean
has_no_field (const Finder *self, guint row)
{
  for (FsField field = 0; field < FS_N_FIELDS; field = fs_field_next (field, self->n_stages))
    if (get (self, row, field)[0] != '\0')
      return FALSE;
  return TRUE;
}

/* A job may be named "#1", so the first cell alone does not decide. */
static gboolean
is_comment (const Finder *self, guint row)
{
  const FsGrid *grid = self->grid;
  const char *first = fs_grid_get (grid, row, 0);

  if (first[0] != '#'
      || (first[1] != ' ' && grid->rows[row].length > 1
          && !(first[1] == '\0' && fs_grid_is_spaced (grid))))
    return FALSE;
  return !fs_grid_row_has_numbers (grid, row);
}

/* A sentence at the very end, set apart by a blank row. */
static gboolean
is_footnote (const Finder *self, guint row)
{
  const FsGrid *grid = self->grid;

  return row > 0 && row + 1 == grid->n_rows && grid->rows[row].line > grid->rows[row - 1].line + 1
         && grid->rows[row].length == fs_grid_get_indent (grid, row) + 1
         && strchr (fs_grid_get (grid, row, grid->rows[row].length - 1), ' ') != NULL
         && !fs_grid_is_number (fs_grid_get (grid, row, grid->rows[row].length - 1));
}

/* A second line of the header, with one unit for all times, or dashes under no name. */
static gboolean
is_units (const Finder *self, guint row)
{
  guint common = 0;

  if (!self->columns->has_header || row != fs_columns_get_first_row (self->columns))
    return FALSE;
  for (FsField field = FS_FIELD_R; fs_field_is_time (field);
       field = fs_field_next (field, self->n_stages))
    {
      const char *text = get (self, row, field);
      const guint unit = fs_heading_parse_unit (text);

      if (unit == 0 ? text[strspn (text, "-")] != '\0' : common != 0 && unit != common)
        return FALSE;
      common = MAX (common, unit);
    }
  return common != 0
         || (fs_columns_has (self->columns, FS_FIELD_NAME)
             && get (self, row, FS_FIELD_NAME)[0] == '\0');
}

static gboolean
is_remark (const Finder *self, guint row)
{
  if (is_total (self, row) || is_unnamed_total (self, row) || is_units (self, row)
      || has_no_field (self, row))
    return TRUE;
  if (self->columns->is_turned)
    return lacks_a_time (self, row) && fs_heading_is_remark (get (self, row, FS_FIELD_NAME));
  return is_comment (self, row) || is_footnote (self, row);
}

static void
add_job (Finder *self, guint row, gboolean is_last, GPtrArray *notes)
{
  const char *name = get (self, row, FS_FIELD_NAME);

  if (!self->has_kept_total && fs_heading_is_total (name))
    {
      g_autofree char *shown = fs_excerpt (name);

      self->has_kept_total = TRUE;
      fs_notes_add (notes, _ ("“%s” was read as a job: remove it if it is a total."), shown);
    }
  else if (is_last && name[0] == '\0' && self->jobs->len > 2 && holds_sums (self, row))
    fs_notes_add (notes, _ ("The last job is the sum of the others: remove it if it is a total."));

  for (FsField field = FS_FIELD_R; field < FS_N_FIELDS;
       field = fs_field_next (field, self->n_stages))
    {
      const FsTime time = get_time (self, row, field);

      self->sums[field] += time;
      self->least[field] = self->jobs->len > 0 ? fs_time_min (self->least[field], time) : time;
      self->greatest[field] = fs_time_max (self->greatest[field], time);
    }
  g_array_append_val (self->jobs, row);
}

/* Among other names, "#J1" may be a job that was commented out. */
static void
note_commented_job (const Finder *self, GPtrArray *notes)
{
  const char *first = NULL;
  guint count = 0;

  for (guint i = 0; i < self->jobs->len; i++)
    {
      const char *name = get (self, g_array_index (self->jobs, guint, i), FS_FIELD_NAME);

      if (name[0] == '#' && count++ == 0)
        first = name;
    }
  if (count == 0 || count == self->jobs->len)
    return;

  g_autofree char *shown = fs_excerpt (first);
  fs_notes_add (notes, _ ("“%s” was read as a job: remove it if it is a comment."), shown);
}

static void
note_remarks (const FsColumns *columns, const char *places, GPtrArray *notes)
{
  g_autofree char *shown = fs_excerpt (places);

  if (columns->is_turned)
    fs_notes_add (notes, _ ("Columns of comments or totals were ignored: %s."), shown);
  else
    fs_notes_add (notes, _ ("Rows of comments or totals were ignored: %s."), shown);
}

GArray *
fs_job_rows_find (const FsGrid *grid, const FsColumns *columns, GPtrArray *notes)
{
  g_autoptr (GString) ignored = g_string_new (NULL);
  Finder finder = { .grid = grid,
                    .columns = columns,
                    .n_stages = fs_columns_count_stages (columns),
                    .jobs = g_array_new (FALSE, FALSE, sizeof (guint)) };
  const guint n_rows = fs_columns_count_rows (columns, grid);

  /* One job too many is enough to be refused. */
  for (guint row = fs_columns_get_first_row (columns);
       row < n_rows && finder.jobs->len <= FS_MAX_JOBS; row++)
    if (columns->is_turned ? has_no_field (&finder, row) : is_rule (grid, row))
      continue;
    else if (is_remark (&finder, row))
      g_string_append_printf (ignored, "%s%u", ignored->len > 0 ? ", " : "",
                              columns->is_turned ? row + 1 : grid->rows[row].line);
    else
      add_job (&finder, row, row + 1 == n_rows, notes);

  note_commented_job (&finder, notes);
  if (ignored->len > 0)
    note_remarks (columns, ignored->str, notes);
  return finder.jobs;
}

void
fs_job_rows_append_name (GString *text, const char *name, FsDelimiter delimiter)
{
  const gsize start = text->len;

  fs_grid_append_cell (text, name, delimiter);
  if (text->str[start] != '"' && fs_heading_is_total (name))
    g_string_append_c (g_string_insert_c (text, (gssize) start, '"'), '"');
}
