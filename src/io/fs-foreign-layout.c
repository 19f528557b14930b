#include "fs-foreign-layout.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-heading.h"

/* 0 unless the cell is a whole number that could count jobs or machines. */
static guint
count_in (const FsGrid *grid, guint row, guint column)
{
  guint64 count = 0;

  g_ascii_string_to_unsigned (fs_grid_get (grid, row, column), 10, 1, FS_MAX_JOBS, &count, NULL);
  return (guint) count;
}

static guint
next_row_of_numbers (const FsGrid *grid, guint from)
{
  while (from < grid->n_rows && !fs_grid_row_has_numbers (grid, from))
    from++;
  return from;
}

static gboolean
has_jobs_as_columns (const FsGrid *grid)
{
  gboolean found[FS_N_FIELDS] = { FALSE };
  guint n_headings = 0;

  for (guint row = 0; row < grid->n_rows; row++)
    {
      const FsHeading heading = fs_heading_parse (fs_grid_get (grid, row, 0));

      if (heading.match == FS_MATCH_SURE)
        {
          found[heading.field] = TRUE;
          n_headings++;
        }
    }
  if (!found[FS_FIELD_A] || !found[FS_FIELD_B])
    return FALSE;

  /* Jobs may well be named A, B, C. */
  return n_headings > 2 || grid->n_rows == 2 || grid->rows[0].length != FS_N_FIELDS;
}

/* A line "n", then rows of r, p and q. */
static gboolean
is_one_machine_list (const FsGrid *grid, guint first)
{
  return first > 0 && grid->rows[first].length == 3 && grid->rows[first - 1].length == 1
         && count_in (grid, first - 1, 0) > 0;
}

/* A line "n m", then a row for each job (OR-Library numbers the machines in it) or each machine. */
static gboolean
is_flow_shop (const FsGrid *grid, guint first)
{
  const guint body = next_row_of_numbers (grid, first + 1);

  if (body == grid->n_rows)
    return FALSE;

  const guint n = count_in (grid, first, 0);
  const guint m = count_in (grid, first, 1);
  const guint length = grid->rows[body].length;
  const guint height = grid->n_rows - body;
  const gboolean is_by_job = n > 0 && (length == m || length == 2 * m);
  const gboolean is_by_machine = m > 0 && length == n;

  /* A first line unlike the rest is no job, and more instances may follow the first. */
  if (grid->rows[first].length != length)
    return (is_by_job && height >= n) || (is_by_machine && height >= m);
  return length == 2 && ((is_by_job && height == n) || (is_by_machine && height == m));
}

gboolean
fs_foreign_layout_rule_out (const FsGrid *grid, GError **error)
{
  g_return_val_if_fail (grid != NULL, FALSE);

  const guint first = next_row_of_numbers (grid, 0);

  if (has_jobs_as_columns (grid))
    return fs_fail (
        error, FS_ERROR_INVALID,
        _ ("The jobs seem to be in columns: give each job a row, under a header such as “job,r,a,b,q,type”"));
  if (first == grid->n_rows)
    return TRUE;
  if (is_one_machine_list (grid, first))
    return fs_fail (
        error, FS_ERROR_INVALID,
        _ ("Row %u seems to announce a one-machine list of r, p and q, which cannot be read: use the header “r,a,b,q”, with p as a and 0 as b"),
        grid->rows[first - 1].line);
  if (!is_flow_shop (grid, first))
    return TRUE;

  const guint n_machines = count_in (grid, first, 1);
  return fs_fail (
      error, FS_ERROR_AMBIGUOUS,
      dngettext (
          GETTEXT_PACKAGE,
          "Row %u seems to announce a flow shop with %u machine, which cannot be read: give each job a row, under a header such as “a,b”",
          "Row %u seems to announce a flow shop with %u machines, which cannot be read: give each job a row, under a header such as “a,b”",
          n_machines),
      grid->rows[first].line, n_machines);
}
