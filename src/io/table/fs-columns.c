#include "fs-columns.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-reader-notes.h"

#define MAX_COLUMNS_NAMED 10

FsColumns
fs_columns_none (void)
{
  FsColumns self = { 0 };

  for (FsField field = 0; field < FS_N_FIELDS; field++)
    self.of_field[field] = FS_NO_COLUMN;
  return self;
}

FsColumns
fs_columns_in_line (const FsFieldList *fields, guint first, guint count)
{
  FsColumns self = fs_columns_none ();

  for (guint column = 0; column < count; column++)
    self.of_field[fields->fields[first + column]] = column;
  return self;
}

guint
fs_columns_count_stages (const FsColumns *self)
{
  guint count = FS_MAX_STAGES;

  while (count > FS_MIN_STAGES && !fs_columns_has (self, fs_field_of_stage (count - 1)))
    count--;
  return count;
}

gboolean
fs_columns_has (const FsColumns *self, FsField field)
{
  return self->of_field[field] != FS_NO_COLUMN;
}

guint
fs_columns_get_first_row (const FsColumns *self)
{
  return self->top_row + (self->has_header ? 1 : 0);
}

guint
fs_columns_count_rows (const FsColumns *self, const FsGrid *grid)
{
  guint count = 0;

  if (!self->is_turned)
    return grid->n_rows;
  for (FsField field = 0; field < FS_N_FIELDS; field++)
    if (self->of_field[field] < grid->n_rows)
      count = MAX (count, grid->rows[self->of_field[field]].length);
  return count;
}

const char *
fs_columns_get_cell (const FsColumns *self, const FsGrid *grid, guint row, guint column)
{
  const guint down = self->is_turned ? column : row;
  const guint across = self->is_turned ? row : column;

  if (self->is_commented && row == self->top_row && column != FS_NO_COLUMN)
    return fs_grid_get (grid, row, column + 1);
  if (self->is_stacked && row == self->top_row && fs_grid_get (grid, row, column)[0] == '\0')
    return fs_grid_get (grid, row - 1, column);
  return down < grid->n_rows ? fs_grid_get (grid, down, across) : "";
}

const char *
fs_columns_get (const FsColumns *self, const FsGrid *grid, guint row, FsField field)
{
  const guint shift = field == FS_FIELD_NAME && self->lacks_corner ? 1 : 0;

  return fs_columns_get_cell (self, grid, row - shift, self->of_field[field]);
}

gboolean
fs_columns_uses (const FsColumns *self, guint column)
{
  for (FsField field = 0; field < FS_N_FIELDS; field++)
    if (self->of_field[field] == column)
      return TRUE;
  return FALSE;
}

static char *
name_column (const FsColumns *self, const FsGrid *grid, guint column)
{
  g_autofree char *heading =
      fs_excerpt (self->has_header ? fs_columns_get_cell (self, grid, self->top_row, column) : "");

  if (heading[0] != '\0')
    /* Translators: the heading of a column, in a list of them. */
    return g_strdup_printf (_ ("“%s”"), heading);
  if (self->is_turned)
    return g_strdup_printf ("%u", grid->rows[column].line);
  return grid->is_sheet ? fs_grid_name_column (column) : g_strdup_printf ("%u", column + 1);
}

/* Marks the columns that hold something. The last mark stands for all further ones. */
static void
find_filled (const FsColumns *self, const FsGrid *grid, gboolean *is_filled)
{
  const guint top = self->top_row + (self->is_commented ? 1 : 0);

  for (guint row = self->is_turned ? 0 : top; row < grid->n_rows; row++)
    if (self->is_turned)
      is_filled[MIN (row, FS_MAX_COLUMNS)] = TRUE;
    else
      for (guint column = 0; column < grid->rows[row].length; column++)
        is_filled[MIN (column, FS_MAX_COLUMNS)] |= fs_grid_get (grid, row, column)[0] != '\0';
}

void
fs_columns_note_ignored (const FsColumns *self, const FsGrid *grid, GPtrArray *notes)
{
  g_autoptr (GString) names = g_string_new (NULL);
  gboolean is_filled[FS_MAX_COLUMNS + 1] = { FALSE };
  guint count = 0;

  find_filled (self, grid, is_filled);
  for (guint column = 0; column <= FS_MAX_COLUMNS && count <= MAX_COLUMNS_NAMED; column++)
    if (is_filled[column] && !fs_columns_uses (self, column))
      {
        g_autofree char *name = name_column (self, grid, column);

        g_string_append_printf (names, "%s%s", count > 0 ? ", " : "",
                                count < MAX_COLUMNS_NAMED ? name : "…");
        count++;
      }

  if (count > 0 && self->is_turned)
    fs_notes_add (
        notes, dngettext (GETTEXT_PACKAGE, "Row %s was ignored.", "Rows %s were ignored.", count),
        names->str);
  else if (count > 0)
    fs_notes_add (
        notes,
        dngettext (GETTEXT_PACKAGE, "Column %s was ignored.", "Columns %s were ignored.", count),
        names->str);
}

void
fs_columns_note_defaults (const FsColumns *self, GPtrArray *notes)
{
  static const char *const defaults[FS_N_FIELDS] = {
    [FS_FIELD_NAME] = N_ ("There is no column of names, so the jobs are J1, J2 and so on."),
    [FS_FIELD_R] = N_ ("There is no column “r”, so every release date is 0."),
    [FS_FIELD_B] = N_ ("There is no column “b”, so every time on a dedicated machine is 0."),
    [FS_FIELD_Q] = N_ ("There is no column “q”, so every delivery time is 0."),
    [FS_FIELD_TYPE] = N_ ("There is no column “type”, so every job is of type 1."),
  };
  /* Machines in a row seldom come with more than their times. */
  const FsField end =
      self->is_line || fs_columns_count_stages (self) > 2 ? FS_FIELD_R : FS_N_FIELDS;

  for (FsField field = 0; field < end; field++)
    if (!fs_columns_has (self, field) && defaults[field] != NULL)
      fs_notes_add (notes, "%s", _ (defaults[field]));
}

/* How many cells a row of jobs should have. */
static guint
measure_top_row (const FsColumns *self, const FsGrid *grid)
{
  const FsGridRow *top = &grid->rows[self->top_row];

  if (self->is_stacked)
    return MAX (top->width, grid->rows[self->top_row - 1].width);
  return (self->has_header || self->is_assigned ? top->width : top->length)
         - (self->is_commented ? 1 : 0);
}

gboolean
fs_columns_check_row (const FsColumns *self, const FsGrid *grid, guint row, GError **error)
{
  /* In a sheet nothing slips, and in a turned table a slip leaves another cell empty. */
  if (grid->is_sheet || self->is_turned)
    return TRUE;

  const FsGridRow *top = &grid->rows[self->top_row];
  const FsGridRow *cells = &grid->rows[row];
  const guint expected = measure_top_row (self, grid);
  /* An empty cell too many is harmless, unless an ignored column may have taken up the slip. */
  const guint found = fs_columns_uses (self, expected - 1) ? cells->length : cells->width;

  if (found > expected)
    return fs_fail (
        error, FS_ERROR_INVALID,
        _ ("Row %u has more cells than row %u (%u against %u): put quotation marks around a cell that holds the separator"),
        cells->line, top->line, found, expected);
  /* Between spaces, there is no telling which cell was left out. */
  if (found < expected && fs_grid_is_spaced (grid))
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("Row %u has fewer cells than row %u (%u against %u): one is missing"),
                    cells->line, top->line, found, expected);
  return TRUE;
}

void
fs_columns_locate_error (const FsColumns *self, const FsGrid *grid, guint row, FsField field,
                         GError **error)
{
  const guint column = self->of_field[fs_columns_has (self, field) ? field : FS_FIELD_A];
  const guint down = self->is_turned ? column : row;
  const guint across = self->is_turned ? row : column;
  const guint line = grid->rows[MIN (down, grid->n_rows - 1)].line;
  const char *heading = self->has_header ? fs_columns_get (self, grid, self->top_row, field) : "";
  g_autofree char *name = fs_excerpt (
      heading[0] != '\0' ? heading : fs_field_key (field, fs_columns_count_stages (self)).str);

  if (grid->is_sheet && across != FS_NO_COLUMN)
    {
      g_autofree char *cell = fs_grid_name_cell (line, across);

      /* Translators: as in Cell C4 (“a”): “four” is not a number. */
      g_prefix_error (error, _ ("Cell %s (“%s”): "), cell, name);
    }
  else if (self->is_turned)
    /* Translators: the cause follows, as in “four” is not a number. */
    g_prefix_error (error, _ ("Row %u (“%s”), column %u: "), line, name, across + 1);
  else
    /* Translators: the cause follows, as in “four” is not a number. */
    g_prefix_error (error, _ ("Row %u, column “%s”: "), line, name);
}
