#include "fs-columns.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-foreign-layout.h"
#include "fs-heading.h"
#include "fs-notes.h"

#define MAX_TITLE_ROWS 100
#define MAX_HEADER_COLUMNS 1000
#define MAX_COLUMN_NOTES 10

/* What one row would mean as a header. */
typedef struct
{
  FsColumns columns;
  FsHeading headings[FS_N_FIELDS];
  /* A second column with as good a claim to the field. */
  guint rivals[FS_N_FIELDS];
} Header;

static FsColumns
no_columns (guint top_row, gboolean has_header)
{
  FsColumns self = { .has_header = has_header, .top_row = top_row };

  for (FsField field = 0; field < FS_N_FIELDS; field++)
    self.of_field[field] = FS_NO_COLUMN;
  return self;
}

FsColumns
fs_columns_in_line (FsField first, guint count)
{
  FsColumns self = no_columns (0, FALSE);

  for (guint i = 0; i < count && first + i < FS_N_FIELDS; i++)
    self.of_field[first + i] = i;
  return self;
}

gboolean
fs_columns_has (const FsColumns *self, FsField field)
{
  return self->of_field[field] != FS_NO_COLUMN;
}

static gboolean
is_used (const FsColumns *self, guint column)
{
  for (FsField field = 0; field < FS_N_FIELDS; field++)
    if (self->of_field[field] == column)
      return TRUE;
  return FALSE;
}

static Header
read_header (const FsGrid *grid, guint row)
{
  Header header = { .columns = no_columns (row, TRUE) };

  for (guint column = 0; column < MIN (grid->rows[row].length, MAX_HEADER_COLUMNS); column++)
    {
      const FsHeading heading = fs_heading_parse (fs_grid_get (grid, row, column));
      const FsField field = heading.field;

      if (heading.match > header.headings[field].match)
        {
          header.headings[field] = heading;
          header.columns.of_field[field] = column;
          header.rivals[field] = FS_NO_COLUMN;
        }
      else if (heading.match != FS_MATCH_NONE && heading.match == header.headings[field].match)
        header.rivals[field] = column;
    }
  return header;
}

/* A title or a comment may mention a and b too, so the row that names the most fields wins. */
static gboolean
find_header (const FsGrid *grid, Header *best)
{
  guint most = 0;

  for (guint row = 0; row < MIN (grid->n_rows, MAX_TITLE_ROWS); row++)
    {
      const Header header = read_header (grid, row);
      guint n_fields = 0;

      for (FsField field = 0; field < FS_N_FIELDS; field++)
        n_fields += fs_columns_has (&header.columns, field) ? 1 : 0;
      if (n_fields > most && fs_columns_has (&header.columns, FS_FIELD_A)
          && fs_columns_has (&header.columns, FS_FIELD_B) && !fs_grid_row_has_numbers (grid, row))
        {
          *best = header;
          most = n_fields;
        }
    }
  return most > 0;
}

gboolean
fs_columns_has_header (const FsGrid *grid)
{
  Header header;

  return find_header (grid, &header);
}

static gboolean
check_no_rivals (const Header *header, const FsGrid *grid, GError **error)
{
  const FsColumns *columns = &header->columns;

  /* Of two names, either will do: they change no schedule. */
  for (FsField field = FS_FIELD_R; field < FS_N_FIELDS; field++)
    if (fs_columns_has (columns, field) && header->rivals[field] != FS_NO_COLUMN)
      return fs_fail (error, FS_ERROR_AMBIGUOUS,
                      _ ("Row %u: columns %u and %u both stand for “%s”: rename one of them"),
                      grid->rows[columns->top_row].line, columns->of_field[field] + 1,
                      header->rivals[field] + 1, fs_field_key (field));
  return TRUE;
}

static gboolean
check_same_units (const Header *header, const FsGrid *grid, GError **error)
{
  guint common = 0;

  for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
    {
      const guint unit = header->headings[field].unit_seconds;

      if (unit != 0 && common != 0 && unit != common)
        {
          g_autofree char *name = fs_columns_describe (&header->columns, grid, field);

          return fs_fail (error, FS_ERROR_INVALID,
                          _ ("Row %u, column “%s”: all times must be in the same unit"),
                          grid->rows[header->columns.top_row].line, name);
        }
      common = MAX (common, unit);
    }
  return TRUE;
}

/* Sorting a sheet together with its header leaves jobs above it. */
static gboolean
check_no_jobs_above (const FsGrid *grid, guint header_row, GError **error)
{
  for (guint row = 0; row < header_row; row++)
    if (grid->rows[row].length == grid->rows[header_row].length
        && fs_grid_row_has_numbers (grid, row))
      return fs_fail (error, FS_ERROR_AMBIGUOUS,
                      _ ("Row %u looks like a job, but stands above the header in row %u"),
                      grid->rows[row].line, grid->rows[header_row].line);
  return TRUE;
}

static gboolean
is_column_empty (const FsGrid *grid, guint top_row, guint column)
{
  for (guint row = top_row; row < grid->n_rows; row++)
    if (fs_grid_get (grid, row, column)[0] != '\0')
      return FALSE;
  return TRUE;
}

static void
note_ignored_columns (const FsColumns *self, const FsGrid *grid, GPtrArray *notes)
{
  guint length = 0;
  guint n_notes = 0;

  for (guint row = self->top_row; row < grid->n_rows; row++)
    length = MAX (length, grid->rows[row].length);

  for (guint column = 0; column < MIN (length, MAX_HEADER_COLUMNS); column++)
    {
      if (is_used (self, column) || is_column_empty (grid, self->top_row, column))
        continue;
      if (++n_notes > MAX_COLUMN_NOTES)
        break;

      g_autofree char *name = fs_excerpt (fs_grid_get (grid, self->top_row, column));
      if (name[0] == '\0')
        fs_notes_add (notes, _ ("Column %u has no heading and was ignored."), column + 1);
      else
        fs_notes_add (notes, _ ("Column “%s” was ignored."), name);
    }
  if (n_notes > MAX_COLUMN_NOTES || length > MAX_HEADER_COLUMNS)
    fs_notes_add (notes, _ ("Further columns were ignored."));
}

void
fs_columns_note_defaults (const FsColumns *self, GPtrArray *notes)
{
  static const char *const defaults[FS_N_FIELDS] = {
    [FS_FIELD_NAME] = N_ ("There is no column of names, so the jobs are J1, J2 and so on."),
    [FS_FIELD_R] = N_ ("There is no column “r”, so every release date is 0."),
    [FS_FIELD_Q] = N_ ("There is no column “q”, so every delivery time is 0."),
    [FS_FIELD_TYPE] = N_ ("There is no column “type”, so every job is of type 1."),
  };

  for (FsField field = 0; field < FS_N_FIELDS; field++)
    if (!fs_columns_has (self, field))
      fs_notes_add (notes, "%s", _ (defaults[field]));
}

static gboolean
is_title (const FsGrid *grid, guint row)
{
  const char first = fs_grid_get (grid, row, 0)[0];

  if (first == '#')
    return !fs_grid_row_has_numbers (grid, row);
  return grid->rows[row].length == 1 && !g_ascii_isdigit (first);
}

/* Says what the likeliest header lacks. */
static gboolean
refuse_header (const FsGrid *grid, guint top_row, GError **error)
{
  guint row = top_row;

  while (row + 1 < grid->n_rows && !fs_grid_row_has_numbers (grid, row + 1))
    row++;
  if (row + 1 == grid->n_rows)
    row = top_row;

  const Header header = read_header (grid, row);
  const FsField missing = fs_columns_has (&header.columns, FS_FIELD_A) ? FS_FIELD_B : FS_FIELD_A;
  g_autoptr (GString) cells = g_string_new (NULL);

  for (guint column = 0; column < MIN (grid->rows[row].length, MAX_HEADER_COLUMNS); column++)
    g_string_append_printf (cells, "%s%s", column > 0 ? ", " : "", fs_grid_get (grid, row, column));

  g_autofree char *shown = fs_excerpt (cells->str);
  return fs_fail (
      error, FS_ERROR_INVALID,
      _ ("Row %u: “%s” is neither a job nor a header with a column “%s”: use a header such as “job,r,a,b,q,type”"),
      grid->rows[row].line, shown, fs_field_key (missing));
}

static gboolean
assign_by_position (FsColumns *self, const FsGrid *grid, GPtrArray *notes, GError **error)
{
  const FsGridRow *top = &grid->rows[self->top_row];
  guint indent = 0;

  while (indent < MAX_HEADER_COLUMNS && is_column_empty (grid, self->top_row, indent))
    indent++;

  const guint count = top->length - indent;
  if (count != 2 && count != FS_N_FIELDS - 1 && count != FS_N_FIELDS)
    return fs_fail (
        error, FS_ERROR_AMBIGUOUS,
        _ ("Row %u: without a header there must be 2, 5 or 6 columns, not %u: add one such as “job,r,a,b,q,type”"),
        top->line, count);

  const FsField first = count == 2 ? FS_FIELD_A : FS_N_FIELDS - count;
  g_autoptr (GString) keys = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    {
      self->of_field[first + i] = indent + i;
      g_string_append_printf (keys, "%s%s", i > 0 ? ", " : "", fs_field_key (first + i));
    }
  fs_notes_add (notes, _ ("There is no header, so the columns were taken as %s."), keys->str);
  return TRUE;
}

static gboolean
find_without_header (FsColumns *self, const FsGrid *grid, GPtrArray *notes, GError **error)
{
  guint row = 0;

  if (!fs_foreign_layout_rule_out (grid, error))
    return FALSE;

  while (row + 1 < grid->n_rows && is_title (grid, row))
    row++;
  if (!fs_grid_row_has_numbers (grid, row))
    return refuse_header (grid, row, error);

  *self = no_columns (row, FALSE);
  return assign_by_position (self, grid, notes, error);
}

gboolean
fs_columns_find (FsColumns *self, const FsGrid *grid, GPtrArray *notes, GError **error)
{
  g_return_val_if_fail (self != NULL && grid != NULL && grid->n_rows > 0, FALSE);

  Header header;

  if (find_header (grid, &header))
    {
      if (!check_no_rivals (&header, grid, error) || !check_same_units (&header, grid, error)
          || !check_no_jobs_above (grid, header.columns.top_row, error))
        return FALSE;
      *self = header.columns;
      note_ignored_columns (self, grid, notes);
    }
  else if (!find_without_header (self, grid, notes, error))
    return FALSE;

  if (self->top_row > 0)
    fs_notes_add (notes, _ ("The text above row %u was ignored."), grid->rows[self->top_row].line);
  return TRUE;
}

gboolean
fs_columns_check_row (const FsColumns *self, const FsGrid *grid, guint row, GError **error)
{
  const FsGridRow *top = &grid->rows[self->top_row];
  const FsGridRow *cells = &grid->rows[row];
  const guint expected = self->has_header ? top->width : top->length;
  /* An empty cell too many is harmless, unless an ignored column may have taken up the slip. */
  const guint found = is_used (self, expected - 1) ? cells->length : cells->width;

  if (found > expected)
    return fs_fail (
        error, FS_ERROR_INVALID,
        _ ("Row %u has more cells than row %u (%u against %u): put quotation marks around a cell that holds the separator"),
        cells->line, top->line, found, expected);
  /* Between spaces, there is no telling which cell was left out. */
  if (found < expected && grid->delimiter == FS_DELIMITER_SPACES)
    return fs_fail (error, FS_ERROR_INVALID,
                    _ ("Row %u has fewer cells than row %u (%u against %u): one is missing"),
                    cells->line, top->line, found, expected);
  return TRUE;
}

const char *
fs_columns_get (const FsColumns *self, const FsGrid *grid, guint row, FsField field)
{
  return fs_grid_get (grid, row, self->of_field[field]);
}

char *
fs_columns_describe (const FsColumns *self, const FsGrid *grid, FsField field)
{
  if (self->has_header && fs_columns_has (self, field))
    return fs_excerpt (fs_columns_get (self, grid, self->top_row, field));
  return g_strdup (fs_field_key (field));
}
