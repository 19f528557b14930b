#include "fs-result-table.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static void
clear_column (gpointer data)
{
  FsResultColumn *column = data;

  g_free (column->id);
  g_free (column->heading);
  g_free (column->spelled_out);
}

static void
clear_cell (gpointer data)
{
  FsResultCell *cell = data;

  g_free (cell->text);
  g_free (cell->exact);
  g_free (cell->id);
  g_free (cell->spelled_out);
  g_free (cell->aside);
  g_free (cell->exact_aside);
}

FsResultTable *
fs_result_table_new (const char *title, const char *note)
{
  FsResultTable *self = g_atomic_rc_box_new (FsResultTable);

  *self = (FsResultTable){
    .title = g_strdup (title),
    .note = g_strdup (note),
    .aside_id = "aside",
    .columns = g_array_new (FALSE, FALSE, sizeof (FsResultColumn)),
    .cells = g_array_new (FALSE, FALSE, sizeof (FsResultCell)),
  };
  g_array_set_clear_func (self->columns, clear_column);
  g_array_set_clear_func (self->cells, clear_cell);
  return self;
}

FsResultTable *
fs_result_table_ref (FsResultTable *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  FsResultTable *self = data;

  g_array_unref (self->cells);
  g_array_unref (self->columns);
  g_free (self->note);
  g_free (self->title);
}

void
fs_result_table_unref (FsResultTable *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

void
fs_result_table_add_column (FsResultTable *self, const char *id, const char *heading,
                            gboolean is_numeric)
{
  g_return_if_fail (self->cells->len == 0);

  const FsResultColumn column = { g_strdup (id), g_strdup (heading), is_numeric, NULL };
  g_array_append_val (self->columns, column);
}

/* Takes both texts. */
static FsResultCell *
add_cell (FsResultTable *self, char *text, char *exact, double value)
{
  const FsResultCell cell = { .text = text, .exact = exact, .value = value, .heat = NAN };

  g_array_append_val (self->cells, cell);
  return &g_array_index (self->cells, FsResultCell, self->cells->len - 1);
}

FsResultTable *
fs_result_table_copy_rows (const FsResultTable *self, const guint *rows, guint n_rows)
{
  FsResultTable *copy = fs_result_table_new (self->title, self->note);
  const guint n_columns = self->columns->len;

  copy->aside_id = self->aside_id;
  for (guint i = 0; i < n_columns; i++)
    {
      const FsResultColumn *column = fs_result_table_get_column (self, i);

      fs_result_table_add_column (copy, column->id, column->heading, column->is_numeric);
    }
  for (guint i = 0; i < n_rows * n_columns; i++)
    {
      FsResultCell cell = *fs_result_table_get_cell (self, rows[i / n_columns], i % n_columns);

      cell.text = g_strdup (cell.text);
      cell.exact = g_strdup (cell.exact);
      cell.id = g_strdup (cell.id);
      cell.aside = g_strdup (cell.aside);
      cell.exact_aside = g_strdup (cell.exact_aside);
      g_array_append_val (copy->cells, cell);
    }
  return copy;
}

static char *
format_exactly (double value)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];

  return g_strdup (g_ascii_formatd (buffer, sizeof buffer,
                                    value == floor (value) && fabs (value) < 1e18 ? "%.0f" : "%.9g",
                                    value));
}

FsResultCell *
fs_result_table_add_text (FsResultTable *self, const char *text)
{
  return add_cell (self, g_strdup (text), NULL, NAN);
}

FsResultCell *
fs_result_table_add_number (FsResultTable *self, double value, int decimals)
{
  if (!isfinite (value))
    return fs_result_table_add_text (self, "");
  return add_cell (self, g_strdup_printf ("%.*f", decimals, value), format_exactly (value), value);
}

FsResultCell *
fs_result_table_add_time (FsResultTable *self, FsTime time)
{
  return add_cell (self, g_strdup (fs_time_label (time).str), g_strdup (fs_time_text (time).str),
                   fs_time_to_units (time));
}

char *
fs_seconds_label (double seconds)
{
  if (seconds < 0.0009995)
    return g_strdup_printf (_ ("%.0f µs"), seconds * 1e6);
  if (seconds < 0.9995)
    return g_strdup_printf (_ ("%.*f ms"), seconds < 0.00995 ? 1 : 0, seconds * 1e3);
  return g_strdup_printf (_ ("%.*f s"), seconds < 9.95 ? 1 : 0, seconds);
}

FsResultCell *
fs_result_table_add_seconds (FsResultTable *self, double seconds)
{
  if (!isfinite (seconds))
    return fs_result_table_add_text (self, "");
  return add_cell (self, fs_seconds_label (seconds), format_exactly (round (seconds * 1e6) / 1e6),
                   seconds);
}

void
fs_result_cell_set_aside (FsResultCell *cell, double value, int decimals)
{
  g_return_if_fail (cell->aside == NULL);

  if (!isfinite (value))
    return;
  cell->aside = g_strdup_printf ("%.*f", decimals, value);
  cell->exact_aside = format_exactly (value);
}

guint
fs_result_table_count_rows (const FsResultTable *self)
{
  return self->columns->len > 0 ? self->cells->len / self->columns->len : 0;
}

const FsResultColumn *
fs_result_table_get_column (const FsResultTable *self, guint column)
{
  return &g_array_index (self->columns, FsResultColumn, column);
}

const FsResultCell *
fs_result_table_get_cell (const FsResultTable *self, guint row, guint column)
{
  return &g_array_index (self->cells, FsResultCell, row * self->columns->len + column);
}

guint
fs_result_table_measure_asides (const FsResultTable *self, guint column)
{
  glong longest = 0;

  for (guint row = 0; row < fs_result_table_count_rows (self); row++)
    if (fs_result_table_get_cell (self, row, column)->aside != NULL)
      longest =
          MAX (longest, g_utf8_strlen (fs_result_table_get_cell (self, row, column)->aside, -1));
  return (guint) longest;
}

char *
fs_result_cell_describe (const FsResultCell *cell)
{
  return cell->aside != NULL ? g_strdup_printf ("%s (%s)", cell->text, cell->aside)
                             : g_strdup (cell->text);
}
