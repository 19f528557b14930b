#include "fs-block.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"
#include "fs-grid-jobs.h"
#include "fs-job-file.h"

/* Whether the file reader has more to go on than the place of each cell. */
static gboolean
has_header_or_title (const FsGrid *grid)
{
  FsColumns columns;

  return fs_columns_has_header (grid)
         || (fs_columns_find (&columns, grid, NULL, NULL) && columns.top_row > 0);
}

static gboolean
reads_as_file (const FsGrid *grid)
{
  g_autoptr (FsInstance) jobs = fs_grid_to_jobs (grid, NULL, NULL);

  return jobs != NULL;
}

static gboolean
is_clearly_table (const FsGrid *grid)
{
  if (fs_columns_has_header (grid))
    return TRUE;
  for (guint row = 0; row < grid->n_rows; row++)
    if (grid->rows[row].length >= FS_N_FIELDS - 1 && fs_grid_row_has_numbers (grid, row))
      return TRUE;
  return FALSE;
}

/* Spreadsheets part cells with tabs, so text without one is a single column, where "4,5" is a
 * number, unless it was plainly copied from a file. */
static FsGrid *
split (const char *text, gboolean is_table_empty, GError **error)
{
  if (strchr (text, '\t') == NULL)
    {
      g_autoptr (FsGrid) grid = fs_grid_new (text, fs_jobs_detect_delimiter (text), NULL);

      if (grid != NULL && (is_clearly_table (grid) || (is_table_empty && reads_as_file (grid))))
        return g_steal_pointer (&grid);
    }
  return fs_grid_new (text, FS_DELIMITER_TAB, error);
}

/* Passing over a blank row would give the cells below it to the wrong jobs. */
static gboolean
check_no_blank_row (const FsGrid *grid, guint first_row, guint first_line, GError **error)
{
  for (guint row = first_row, line = first_line; row < grid->n_rows; row++, line++)
    if (grid->rows[row].line != line)
      return fs_fail (error, FS_ERROR_INVALID, _ ("Row %u is empty: fill it in, or leave it out"),
                      line);
  return TRUE;
}

static gboolean
read_table (FsBlock *self, const FsGrid *grid, gboolean overwrites, GPtrArray *notes,
            GError **error)
{
  if (!fs_columns_find (&self->columns, grid, notes, error))
    return FALSE;
  /* A job that is overwritten keeps what the block does not give. */
  if (!overwrites)
    fs_columns_note_defaults (&self->columns, notes);

  self->jobs = fs_grid_read_table (grid, &self->columns, fs_time_typed_mark (), notes, error);
  if (self->jobs == NULL)
    return FALSE;

  const guint first = self->columns.top_row + (self->columns.has_header ? 1 : 0);
  return !overwrites || fs_columns_has (&self->columns, FS_FIELD_NAME)
         || check_no_blank_row (grid, first, grid->rows[first].line, error);
}

/* Empty cells count, except those past the last column that there could be. */
static guint
measure_width (const FsGrid *grid)
{
  guint width = 0;

  for (guint row = 0; row < grid->n_rows; row++)
    {
      const guint with_empty = MIN (grid->rows[row].width, FS_N_FIELDS);

      width = MAX (width, MAX (grid->rows[row].length, with_empty));
    }
  return width;
}

static FsField
find_first_field (const FsGrid *grid, guint width, FsField chosen)
{
  if (width >= FS_N_FIELDS)
    return FS_FIELD_NAME;
  if (width == FS_N_FIELDS - 1)
    return fs_grid_is_number (fs_grid_get (grid, 0, 0)) ? FS_FIELD_R : FS_FIELD_NAME;
  return chosen;
}

static gboolean
read_cells (FsBlock *self, const FsGrid *grid, FsField chosen, GError **error)
{
  const guint width = measure_width (grid);
  const FsField first = find_first_field (grid, width, chosen);

  if (first + width > FS_N_FIELDS)
    return fs_fail (
        error, FS_ERROR_INVALID,
        _ ("The block is too wide: it has %u columns, and from “%s” on there is room for %u"),
        width, fs_field_key (first), FS_N_FIELDS - first);

  self->columns = fs_columns_in_line (first, width);
  self->jobs = fs_grid_read_cells (grid, &self->columns, fs_time_typed_mark (), error);
  return self->jobs != NULL && (width == FS_N_FIELDS || check_no_blank_row (grid, 0, 1, error));
}

static gboolean
check_text (const char *text, GError **error)
{
  if (strlen (text) > FS_MAX_FILE_SIZE)
    return fs_fail (error, FS_ERROR_LIMIT, _ ("The text is too large: the limit is %u MB"),
                    (guint) (FS_MAX_FILE_SIZE >> 20));
  if (!g_utf8_validate (text, -1, NULL))
    return fs_fail (error, FS_ERROR_INVALID, _ ("The text is not valid UTF-8"));
  return TRUE;
}

gboolean
fs_block_read (FsBlock *self, const char *text, const FsPasteTarget *target,
               gboolean is_table_empty, GPtrArray *notes, GError **error)
{
  if (!check_text (text, error))
    return FALSE;

  g_autoptr (FsGrid) grid = split (text, is_table_empty, error);

  if (grid == NULL)
    return FALSE;
  if (grid->n_rows == 0)
    return fs_fail (error, FS_ERROR_INVALID, _ ("There is nothing to paste"));
  if (has_header_or_title (grid) || (is_table_empty && reads_as_file (grid)))
    return read_table (self, grid, target->n_jobs > 0, notes, error);
  return read_cells (self, grid, target->field, error);
}

void
fs_block_clear (FsBlock *self)
{
  g_clear_pointer (&self->jobs, fs_instance_unref);
}
