#include "fs-benchmark-scan.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-error.h"

#define RPQ_WIDTH 3
/* Taillard's: the jobs, the machines, a seed and two bounds. */
#define MAX_HEAD_WIDTH 5
#define CELLS_SAMPLED 8

static guint
measure (const FsGrid *grid, guint row)
{
  return grid->rows[row].length - fs_grid_get_indent (grid, row);
}

gboolean
fs_benchmark_is_data (const FsGrid *grid, guint row)
{
  const guint indent = fs_grid_get_indent (grid, row);
  const guint width = MIN (measure (grid, row), CELLS_SAMPLED);
  const char *first = fs_grid_get (grid, row, indent);
  guint n_numbers = 0;

  for (guint i = 0; i < width; i++)
    {
      const char *cell = fs_grid_get (grid, row, indent + i);

      n_numbers += cell[strspn (cell, "0123456789")] == '\0' || fs_grid_is_number (cell) ? 1 : 0;
    }
  return first[0] != '#' && 2 * n_numbers + (fs_grid_is_number (first) ? 1 : 0) > width;
}

static guint
skip_labels (const FsGrid *grid, guint row)
{
  while (row < grid->n_rows && !fs_benchmark_is_data (grid, row))
    row++;
  return row;
}

/* 0 unless the cell is a whole number. */
static guint
read_count (const FsGrid *grid, guint row, guint column)
{
  guint64 count = 0;

  g_ascii_string_to_unsigned (fs_grid_get (grid, row, column), 10, 0, G_MAXINT, &count, NULL);
  return (guint) count;
}

gboolean
fs_benchmark_is_in_machine_order (const FsBenchmark *self, const FsGrid *grid, guint row)
{
  const guint first = g_str_equal (fs_grid_get (grid, row, self->indent), "0") ? 0 : 1;

  for (guint stage = 1 - first; stage < self->n_machines; stage++)
    if (read_count (grid, row, self->indent + 2 * stage) != first + stage)
      return FALSE;
  return TRUE;
}

/* Courses put the results of some methods after each instance, and these tell what it is. */
static guint
narrow_by_results (const FsBenchmark *self, const FsGrid *grid)
{
  const guint row = self->body + self->n_jobs;
  const char *label = row < grid->n_rows ? fs_grid_get (grid, row, self->indent) : "";

  if (g_str_has_prefix (label, "schr") || g_str_has_prefix (label, "carl"))
    return FS_LAYOUT_BIT (FS_LAYOUT_RPQ);
  return g_str_has_prefix (label, "neh") ? self->layouts
                                         : self->layouts | FS_LAYOUT_BIT (FS_LAYOUT_RPQ);
}

/* Taillard's "processing times :" stands between the head and a row for each machine. */
static gboolean
is_labelled (const FsBenchmark *self, const FsGrid *grid)
{
  const char *label = fs_grid_get (grid, self->body - 1, self->indent);

  return g_ascii_strncasecmp (label, "processing", strlen ("processing")) == 0
         || g_ascii_strncasecmp (label, "times", strlen ("times")) == 0;
}

static void
fit_flow_shop (FsBenchmark *self, const FsGrid *grid, FsLayout chosen)
{
  const guint width = measure (grid, self->body);
  const gboolean is_by_machine = width == self->n_jobs;
  const gboolean is_preferred = chosen == FS_LAYOUT_BY_MACHINE
                                || (chosen == FS_LAYOUT_UNKNOWN && measure (grid, self->head) > 2
                                    && is_labelled (self, grid));

  if (is_by_machine)
    self->layouts = FS_LAYOUT_BIT (FS_LAYOUT_BY_MACHINE);
  if (is_by_machine && is_preferred)
    return;

  if (width == self->n_machines)
    self->layouts |= FS_LAYOUT_BIT (FS_LAYOUT_BY_JOB);
  else if (width == 2 * self->n_machines && self->n_machines > 1
           && (!is_by_machine
               || (self->body + 1 < grid->n_rows
                   && fs_benchmark_is_in_machine_order (self, grid, self->body)
                   && fs_benchmark_is_in_machine_order (self, grid, self->body + 1))))
    {
      self->layouts = FS_LAYOUT_BIT (FS_LAYOUT_BY_JOB);
      self->numbers_machines = TRUE;
    }

  /* Some courses head their lists "n 3". */
  if (width == RPQ_WIDTH && self->n_machines == RPQ_WIDTH)
    self->layouts = chosen == FS_LAYOUT_UNKNOWN ? narrow_by_results (self, grid)
                                                : self->layouts | FS_LAYOUT_BIT (FS_LAYOUT_RPQ);
}

/* Whether @row is a head, and the row of numbers after it begins a body to match. */
static gboolean
read_head (FsBenchmark *self, const FsGrid *grid, guint row, FsLayout chosen)
{
  const guint width = measure (grid, row);

  *self = (FsBenchmark){ .head = row,
                         .body = skip_labels (grid, row + 1),
                         .indent = fs_grid_get_indent (grid, row) };
  self->n_jobs = read_count (grid, row, self->indent);
  self->n_machines = read_count (grid, row, self->indent + 1);
  if (self->body == grid->n_rows || self->n_jobs == 0 || width > MAX_HEAD_WIDTH)
    return FALSE;

  const guint body_width = measure (grid, self->body);

  if (width == 1 && body_width == RPQ_WIDTH)
    self->layouts = FS_LAYOUT_BIT (FS_LAYOUT_RPQ);
  /* A wider head is the first job of a table, unless something sets it apart. */
  else if (self->n_machines > 0
           && (width == 2 || width != body_width || chosen != FS_LAYOUT_UNKNOWN
               || is_labelled (self, grid)))
    fit_flow_shop (self, grid, chosen);

  self->end =
      self->body
      + (self->layouts == FS_LAYOUT_BIT (FS_LAYOUT_BY_MACHINE) ? self->n_machines : self->n_jobs);
  return self->layouts != 0;
}

static gboolean
check_body (const FsBenchmark *self, const FsGrid *grid, FsLayout chosen, GError **error)
{
  const guint width = measure (grid, self->body);
  const guint head_line = grid->rows[self->head].line;
  guint row = self->body;
  FsBenchmark next;

  if (self->n_jobs > FS_MAX_JOBS)
    return fs_fail (error, FS_ERROR_LIMIT, _ ("Row %u announces too many jobs: the limit is %d"),
                    head_line, FS_MAX_JOBS);

  for (; row < MIN (self->end, grid->n_rows) && fs_benchmark_is_data (grid, row); row++)
    if (measure (grid, row) != width)
      return fs_fail (
          error, FS_ERROR_INVALID, _ ("Row %u should have %u cells, like row %u, but has %u"),
          grid->rows[row].line, width, grid->rows[self->body].line, measure (grid, row));

  if (row == self->end && row < grid->n_rows && !read_head (&next, grid, row, chosen))
    while (row < grid->n_rows && fs_benchmark_is_data (grid, row) && measure (grid, row) == width)
      row++;
  return row == self->end
         || fs_fail (error, FS_ERROR_INVALID,
                     _ ("Row %u announces the wrong number of rows: %u, where there are %u"),
                     head_line, self->end - self->body, row - self->body);
}

/* A makespan, then an order of three jobs, begins just like a list. */
static gboolean
is_result (const FsBenchmark *self, const FsGrid *grid, const FsBenchmark *previous)
{
  return previous->n_jobs == RPQ_WIDTH && self->n_machines == 0 && self->n_jobs > 1
         && (self->body + 1 == grid->n_rows || measure (grid, self->body + 1) != RPQ_WIDTH
             || !fs_benchmark_is_data (grid, self->body + 1));
}

GArray *
fs_benchmark_scan (const FsGrid *grid, FsLayout chosen, GError **error)
{
  g_autoptr (GArray) found = g_array_new (FALSE, FALSE, sizeof (FsBenchmark));
  FsBenchmark previous = { 0 };
  FsBenchmark next;

  for (guint row = skip_labels (grid, 0); row < grid->n_rows; row = skip_labels (grid, row))
    if (read_head (&next, grid, row, chosen) && !is_result (&next, grid, &previous))
      {
        if (!check_body (&next, grid, chosen, error))
          return NULL;
        g_array_append_val (found, next);
        previous = next;
        row = next.end;
      }
    else if (found->len > 0)
      row++;
    /* The rows of a large instance may have been wrapped. */
    else if (next.n_machines > 2 && next.body < grid->n_rows && is_labelled (&next, grid))
      {
        fs_fail (error, FS_ERROR_INVALID,
                 _ ("Row %u should have %u cells, one for each job, but has %u"),
                 grid->rows[next.body].line, next.n_jobs, measure (grid, next.body));
        return NULL;
      }
    else
      break;
  return g_steal_pointer (&found);
}
