#include "fs-header-row.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-stage-columns.h"

#define MAX_TITLE_LINES 100
/* Reading a heading is slow, so the search for a header is cut off. */
#define MAX_HEADINGS_SEARCHED 10000
#define MAX_STACKED_COLUMNS 100

/* The first two columns for each number that a stage can have, from 0 to one too many. */
typedef struct
{
  guint columns[FS_MAX_STAGES + 2], rivals[FS_MAX_STAGES + 2];
  FsHeading headings[FS_MAX_STAGES + 2];
  guint counts[FS_MAX_STAGES + 2];
  gboolean has_marked_stranger;
} Numbering;

static void
add_number (Numbering *self, FsHeading heading, guint column)
{
  self->has_marked_stranger |=
      heading.is_marked && heading.match == FS_MATCH_NONE && heading.stage == 0;
  if ((heading.stage == 0 && !heading.is_stage_zero) || heading.stage > FS_MAX_STAGES + 1)
    return;
  if (self->counts[heading.stage]++ > 0)
    self->rivals[heading.stage] = column;
  else
    {
      self->columns[heading.stage] = column;
      self->headings[heading.stage] = heading;
    }
}

/* M1, M2, M3, or M0, M1: but "Mc, M1, M2" has dedicated machines. */
static void
take_numbered_stages (FsHeaderRow *self, const Numbering *numbering)
{
  const guint first = self->has_stage_zero ? 0 : 1;
  guint end = 1;

  while (end <= FS_MAX_STAGES + 1 && numbering->counts[end] > 0)
    end++;
  if (self->headings[FS_FIELD_A].stage != 1 || (end > 2 && self->headings[FS_FIELD_B].stage != 2))
    return;
  self->columns.is_line = self->headings[FS_FIELD_A].is_machine && end - first > 1;
  if (end - first < (self->has_stage_zero ? 2 : 3))
    return;

  self->n_gathered = end - first;
  for (guint number = first; number < MIN (end, first + FS_MAX_STAGES); number++)
    {
      const FsField field = fs_field_of_stage (number - first);

      self->columns.of_field[field] = numbering->columns[number];
      self->headings[field] = numbering->headings[number];
      self->rivals[field] =
          numbering->counts[number] > 1 ? numbering->rivals[number] : FS_NO_COLUMN;
    }
}

static void
gather_stages (FsHeaderRow *self, const FsGrid *grid)
{
  self->n_gathered = fs_stage_columns_gather (&self->columns, grid);
  self->columns.is_line = TRUE;
  for (guint stage = 0; stage < MIN (self->n_gathered, FS_MAX_STAGES); stage++)
    {
      const FsField field = fs_field_of_stage (stage);

      self->headings[field] =
          fs_heading_parse (fs_columns_get (&self->columns, grid, self->columns.top_row, field));
      self->rivals[field] = FS_NO_COLUMN;
    }
}

static void
add_heading (FsHeaderRow *self, FsHeading heading, guint column)
{
  const FsField field = heading.field;

  if (heading.stage == self->n_stages + 1)
    self->n_stages++;
  self->has_stage_zero |= heading.is_stage_zero;

  if (heading.match == FS_MATCH_NONE)
    self->n_unknown++;
  else if (heading.match > self->headings[field].match)
    {
      self->headings[field] = heading;
      self->columns.of_field[field] = column;
      self->rivals[field] = FS_NO_COLUMN;
    }
  else if (heading.match == self->headings[field].match)
    self->rivals[field] = column;
}

/* Whether @row could be the "n 2" of a flow shop. */
static gboolean
counts_jobs (const FsGrid *grid, guint row)
{
  return grid->rows[row].length == 2 && g_str_equal (fs_grid_get (grid, row, 1), "2")
         && g_ascii_strtoull (fs_grid_get (grid, row, 0), NULL, 10) == grid->n_rows - row - 1;
}

/* As in "# r a b" above rows of three numbers. A word that is no heading makes it a mere comment.
 */
static gboolean
is_commented (const FsGrid *grid, guint row)
{
  const guint length = grid->rows[row].length;

  if (!fs_grid_is_spaced (grid) || !g_str_equal (fs_grid_get (grid, row, 0), "#")
      || length > FS_N_FIELDS + 1 || row + 1 == grid->n_rows
      || grid->rows[row + 1].length + 1 != length || !fs_grid_row_has_numbers (grid, row + 1)
      || counts_jobs (grid, row + 1))
    return FALSE;
  for (guint column = 1; column < length; column++)
    {
      const FsHeading heading = fs_heading_parse (fs_grid_get (grid, row, column));

      if (heading.match == FS_MATCH_NONE && heading.stage == 0)
        return FALSE;
    }
  return TRUE;
}

/* As where "Processing time" spans M1 and M2, and the other headings stay in the row above. A title
 * is no such row, as it stands alone. */
static gboolean
is_stacked (const FsGrid *grid, guint row)
{
  if (row == 0 || row + 1 == grid->n_rows || fs_grid_is_spaced (grid)
      || grid->rows[row - 1].line + 1 != grid->rows[row].line
      || grid->rows[row - 1].length == fs_grid_get_indent (grid, row - 1) + 1
      || grid->rows[row - 1].length > MAX_STACKED_COLUMNS
      || fs_grid_row_has_numbers (grid, row - 1))
    return FALSE;
  for (guint column = 0; column < grid->rows[row].length; column++)
    if (fs_grid_is_number (fs_grid_get (grid, row, column)))
      return FALSE;
  for (guint column = 0; column < grid->rows[row - 1].length; column++)
    if (fs_grid_get (grid, row, column)[0] == '\0' && fs_grid_get (grid, row + 1, column)[0] != '\0'
        && fs_heading_parse (fs_grid_get (grid, row - 1, column)).match != FS_MATCH_NONE)
      return TRUE;
  return FALSE;
}

FsHeaderRow
fs_header_row_read (const FsGrid *grid, guint line, gboolean is_turned)
{
  FsHeaderRow self = { .columns = fs_columns_none () };
  Numbering numbering = { 0 };
  guint length = is_turned ? grid->n_rows : grid->rows[line].length;

  self.columns.top_row = line;
  self.columns.has_header = TRUE;
  self.columns.is_turned = is_turned;
  self.columns.is_commented = !is_turned && is_commented (grid, line);
  self.columns.is_stacked = !is_turned && is_stacked (grid, line);
  if (self.columns.is_stacked)
    length = MAX (length, grid->rows[line - 1].length);
  for (guint column = 0; column < MIN (length, FS_MAX_COLUMNS); column++)
    {
      const char *text = fs_columns_get_cell (&self.columns, grid, line, column);

      /* A title stands alone in its row. */
      if (text[0] == '\0' || (is_turned && grid->rows[column].length <= line + 1))
        continue;

      const FsHeading heading = fs_heading_parse (text);

      add_heading (&self, heading, column);
      add_number (&numbering, heading, column);
    }

  if (self.headings[FS_FIELD_B].is_machine && !self.headings[FS_FIELD_A].is_machine)
    self.columns.of_field[FS_FIELD_B] = FS_NO_COLUMN;
  take_numbered_stages (&self, &numbering);
  if (numbering.has_marked_stranger)
    gather_stages (&self, grid);
  for (FsField field = 0; field < FS_N_FIELDS; field++)
    self.n_fields += fs_columns_has (&self.columns, field) ? 1 : 0;
  return self;
}

/* Without b, a column that is not understood might be it. */
static gboolean
is_enough (const FsHeaderRow *self)
{
  const FsColumns *columns = &self->columns;

  if (fs_columns_has (columns, FS_FIELD_B))
    return fs_columns_has (columns, FS_FIELD_A);
  return self->headings[FS_FIELD_A].is_only_time && self->n_unknown == 0
         && fs_columns_has (columns, FS_FIELD_R) && fs_columns_has (columns, FS_FIELD_Q);
}

/* A title or a comment may mention a and b too, so the line that names the most fields wins. */
gboolean
fs_header_row_find (FsHeaderRow *self, const FsGrid *grid, gboolean is_turned)
{
  const guint n_lines = is_turned ? MAX_TITLE_LINES : MIN (grid->n_rows, MAX_TITLE_LINES);
  guint n_searched = 0;
  guint most = 0;

  for (guint line = 0; line < n_lines && n_searched < MAX_HEADINGS_SEARCHED; line++)
    {
      const FsHeaderRow header = fs_header_row_read (grid, line, is_turned);

      n_searched += MIN (is_turned ? grid->n_rows : grid->rows[line].length, FS_MAX_COLUMNS);
      if (header.n_fields > most && is_enough (&header)
          && (is_turned || !fs_grid_row_has_numbers (grid, line)))
        {
          *self = header;
          most = header.n_fields;
        }
    }
  return most > 0;
}

gboolean
fs_header_row_guess (FsHeaderRow *self, const FsGrid *grid, guint line, gboolean is_turned)
{
  *self = fs_header_row_read (grid, line, is_turned);
  /* "Machine" heads the names of the stages there, and is no type. */
  if (is_turned && self->columns.of_field[FS_FIELD_TYPE] == 0)
    self->columns.of_field[FS_FIELD_TYPE] = FS_NO_COLUMN;
  if (fs_columns_has (&self->columns, FS_FIELD_A)
      || self->headings[FS_FIELD_B].match != FS_MATCH_NONE
      || !fs_stage_columns_are_plain (&self->columns, grid))
    return FALSE;
  gather_stages (self, grid);
  return TRUE;
}

gboolean
fs_header_row_has_more_than_stages (const FsHeaderRow *self)
{
  return fs_columns_has (&self->columns, FS_FIELD_R) || fs_columns_has (&self->columns, FS_FIELD_Q)
         || fs_columns_has (&self->columns, FS_FIELD_TYPE);
}

static gboolean
refuse_rivals (const FsHeaderRow *self, const FsGrid *grid, FsField field, GError **error)
{
  const guint first = self->columns.of_field[field];
  const guint second = self->rivals[field];
  const FsFieldKey key = fs_field_key (field, fs_columns_count_stages (&self->columns));

  if (self->columns.is_turned)
    return fs_fail (error, FS_ERROR_AMBIGUOUS,
                    _ ("Rows %u and %u both stand for “%s”: rename one of them"),
                    grid->rows[first].line, grid->rows[second].line, key.str);
  return fs_fail (error, FS_ERROR_AMBIGUOUS,
                  _ ("Row %u: columns %u and %u both stand for “%s”: rename one of them"),
                  grid->rows[self->columns.top_row].line, first + 1, second + 1, key.str);
}

static gboolean
check_same_units (const FsHeaderRow *self, const FsGrid *grid, GError **error)
{
  guint common = 0;

  for (FsField field = FS_FIELD_R; fs_field_is_time (field); field++)
    {
      const guint unit = self->headings[field].unit_seconds;

      if (unit != 0 && common != 0 && unit != common)
        {
          fs_fail (error, FS_ERROR_INVALID, _ ("all times must be in the same unit"));
          fs_columns_locate_error (&self->columns, grid, self->columns.top_row, field, error);
          return FALSE;
        }
      common = MAX (common, unit);
    }
  return TRUE;
}

gboolean
fs_refuse_machines (guint line, GError **error)
{
  return fs_fail (error, FS_ERROR_LIMIT, _ ("Row %u: there are too many machines: the limit is %d"),
                  line, FS_MAX_STAGES);
}

gboolean
fs_header_row_check (const FsHeaderRow *self, const FsGrid *grid, GError **error)
{
  const FsColumns *columns = &self->columns;
  const guint row = columns->is_turned ? columns->of_field[FS_FIELD_A] : columns->top_row;

  if (self->n_gathered > FS_MAX_STAGES)
    return fs_refuse_machines (grid->rows[row].line, error);

  /* Of two names, either will do: they change no schedule. Nor do due dates. */
  for (FsField field = FS_FIELD_R; field < FS_FIELD_DUE; field++)
    if (fs_columns_has (columns, field) && self->rivals[field] != FS_NO_COLUMN)
      return refuse_rivals (self, grid, field, error);
  return check_same_units (self, grid, error);
}
