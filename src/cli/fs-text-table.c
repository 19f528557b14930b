#include "fs-text-table.h"

#include <string.h>

#include "fs-console.h"

#define GUTTER "  "

struct FsTextTable
{
  const char *alignments;
  guint n_columns;
  guint *widths;
  GPtrArray *cells;
};

FsTextTable *
fs_text_table_new (const char *alignments)
{
  FsTextTable *self = g_new (FsTextTable, 1);

  self->alignments = alignments;
  self->n_columns = (guint) strlen (alignments);
  self->widths = g_new0 (guint, self->n_columns);
  self->cells = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
fs_text_table_free (FsTextTable *self)
{
  g_ptr_array_unref (self->cells);
  g_free (self->widths);
  g_free (self);
}

/* In the cells of a terminal: an accent may take none, and an ideograph two. */
static guint
measure (const char *text)
{
  guint width = 0;

  for (const char *at = text; *at != '\0'; at = g_utf8_next_char (at))
    if (!g_unichar_iszerowidth (g_utf8_get_char (at)))
      width += g_unichar_iswide (g_utf8_get_char (at)) ? 2 : 1;
  return width;
}

void
fs_text_table_add (FsTextTable *self, const char *cell)
{
  guint *width = &self->widths[self->cells->len % self->n_columns];

  *width = MAX (*width, measure (cell));
  g_ptr_array_add (self->cells, g_strdup (cell));
}

void
fs_text_table_add_printf (FsTextTable *self, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_autofree char *cell = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  fs_text_table_add (self, cell);
}

void
fs_text_table_add_row (FsTextTable *self, ...)
{
  va_list cells;

  va_start (cells, self);
  for (const char *cell; (cell = va_arg (cells, const char *)) != NULL;)
    fs_text_table_add (self, cell);
  va_end (cells);
}

static void
print_row (const FsTextTable *self, guint row)
{
  g_autoptr (GString) line = g_string_new (NULL);

  for (guint column = 0; column < self->n_columns; column++)
    {
      const char *cell = self->cells->pdata[row * self->n_columns + column];
      const int padding = (int) (self->widths[column] - measure (cell));

      if (self->alignments[column] == 'r')
        g_string_append_printf (line, "%*s%s" GUTTER, padding, "", cell);
      else
        g_string_append_printf (line, "%s%*s" GUTTER, cell, padding, "");
    }
  fs_print ("%s\n", g_strchomp (line->str));
}

void
fs_text_table_print (const FsTextTable *self)
{
  for (guint row = 0; row < self->cells->len / self->n_columns; row++)
    print_row (self, row);
}

void
fs_text_table_print_results (const FsResultTable *results)
{
  g_autoptr (GString) alignments = g_string_new (NULL);

  for (guint column = 0; column < results->columns->len; column++)
    g_string_append_c (alignments,
                       fs_result_table_get_column (results, column)->is_numeric ? 'r' : 'l');

  g_autoptr (FsTextTable) table = fs_text_table_new (alignments->str);
  for (guint column = 0; column < results->columns->len; column++)
    fs_text_table_add (table, fs_result_table_get_column (results, column)->heading);
  for (guint i = 0; i < results->cells->len; i++)
    {
      g_autofree char *text =
          fs_result_cell_describe (&g_array_index (results->cells, FsResultCell, i));

      fs_text_table_add (table, text);
    }

  fs_print ("%s\n\n", results->title);
  fs_text_table_print (table);
  if (results->note != NULL)
    fs_print ("\n%s\n", results->note);
}
