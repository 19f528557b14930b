#include "fs-latex-table.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-latex-text.h"

/* In points: the narrowest and the lowest text of the article class, and twice \tabcolsep. */
#define TEXT_WIDTH 345
#define TEXT_HEIGHT 540
#define COLUMN_GAP 6
/* A caption is in the document's own type, which may be of 12 points. */
#define CAPTION_LINE 14.5
#define CAPTION_EMS 30
#define CAPTION_SKIPS 28
/* In ems. */
#define MAX_TEXT_WIDTH 22
#define SQUEEZED_TEXT_WIDTH 8
#define BOLD 1.2
/* Enough to outweigh rounding. */
#define HAIR 0.001
/* LaTeX holds back no more than 18 floats. */
#define FLOATS_AT_ONCE 10

typedef struct
{
  int size, leading;
  double em;
} Font;

/* Its columns' widths are in ems. */
typedef struct
{
  const FsResultTable *table;
  Font font;
  double *widths;
} Sheet;

/* The first column of the table, and those from @first up to @end. */
typedef struct
{
  guint first, end;
} Band;

static const Font fonts[] = { { 9, 11, 9.25 }, { 8, 10, 8.51 } };

static double
get_weight (const FsResultCell *cell)
{
  return cell->is_strong ? BOLD : 1;
}

/* As narrow as its cells are, and as the longest word of its heading is. */
static double
measure_column (const FsResultTable *table, guint column)
{
  const FsResultColumn *about = fs_result_table_get_column (table, column);
  double width = fmin (fs_latex_measure_longest_word (about->heading), SQUEEZED_TEXT_WIDTH);

  /* A heading of many words takes two or three lines, rather than one for each. */
  width = fmax (width, fmin (fs_latex_measure (about->heading) / 2.5, SQUEEZED_TEXT_WIDTH));
  for (guint row = 0; row < fs_result_table_count_rows (table); row++)
    {
      const FsResultCell *cell = fs_result_table_get_cell (table, row, column);
      g_autofree char *text = fs_result_cell_describe (cell);

      width = fmax (width, fs_latex_measure (text) * get_weight (cell));
    }
  return fmin (width, MAX_TEXT_WIDTH);
}

static double
get_points (const Sheet *self, guint column)
{
  return self->widths[column] * self->font.em + COLUMN_GAP;
}

static double
find_excess (const Sheet *self)
{
  double width = 0;

  for (guint column = 0; column < self->table->columns->len; column++)
    width += get_points (self, column);
  return width - TEXT_WIDTH;
}

/* Takes up to @points from the columns of text, the first one last. */
static void
squeeze (Sheet *self, double points)
{
  for (guint column = self->table->columns->len; column-- > 0 && points > 0;)
    if (!fs_result_table_get_column (self->table, column)->is_numeric
        && self->widths[column] > SQUEEZED_TEXT_WIDTH)
      {
        const double ems =
            fmin (points / self->font.em + 0.01, self->widths[column] - SQUEEZED_TEXT_WIDTH);

        self->widths[column] -= ems;
        points -= ems * self->font.em;
      }
}

/* The smaller type and wrapped names are worth it only if they keep the table in one piece. */
static void
fit_columns (Sheet *self)
{
  const guint n_columns = self->table->columns->len;
  g_autofree double *natural = g_new (double, n_columns);

  for (guint column = 0; column < n_columns; column++)
    self->widths[column] = natural[column] = measure_column (self->table, column);
  self->font = fonts[0];
  if (find_excess (self) <= 0)
    return;
  self->font = fonts[1];
  squeeze (self, find_excess (self));
  if (find_excess (self) <= 0)
    return;
  for (guint column = 0; column < n_columns; column++)
    self->widths[column] = fmin (natural[column], MAX_TEXT_WIDTH * 0.75);
}

static Band
find_band (const Sheet *self, guint first, double room)
{
  const guint n_columns = self->table->columns->len;
  Band band = { first, MIN (first + 1, n_columns) };
  double width = get_points (self, 0) + (first < n_columns ? get_points (self, first) : 0);

  for (; band.end < n_columns && width + get_points (self, band.end) <= room; band.end++)
    width += get_points (self, band.end);
  return band;
}

static guint
count_bands (const Sheet *self, double room)
{
  guint count = 1;

  for (Band band = find_band (self, 1, room); band.end < self->table->columns->len;
       band = find_band (self, band.end, room))
    count++;
  return count;
}

/* The least width that needs no more bands, so that the last is not a column on its own. */
static double
find_even_room (const Sheet *self)
{
  int room = TEXT_WIDTH;

  while (room > TEXT_WIDTH / 2 && count_bands (self, room - 1) == count_bands (self, TEXT_WIDTH))
    room--;
  return room;
}

static guint
next_column (Band band, guint column)
{
  return column == 0 ? band.first : column + 1;
}

/* @row is G_MAXUINT for the headings. */
static double
measure_row (const Sheet *self, Band band, guint row)
{
  guint n_lines = 1;

  for (guint column = 0; column < band.end; column = next_column (band, column))
    {
      const FsResultCell *cell =
          row != G_MAXUINT ? fs_result_table_get_cell (self->table, row, column) : NULL;

      const char *text =
          cell != NULL ? cell->text : fs_result_table_get_column (self->table, column)->heading;
      const guint needed = fs_latex_count_lines (
          text, self->widths[column] / (cell != NULL ? get_weight (cell) : 1) + HAIR);

      n_lines = MAX (n_lines, needed);
    }
  return (double) n_lines * self->font.leading;
}

static void
append_text (GString *out, const char *text, double width, const char *place, const char *alignment,
             gboolean is_strong)
{
  const double room = width / (is_strong ? BOLD : 1) + HAIR;
  const gboolean wraps = fs_latex_measure (text) > room;
  char ems[G_ASCII_DTOSTR_BUF_SIZE];

  if (wraps)
    g_string_append_printf (out, "\\parbox[%s]{%sem}{\\%s\\strut ", place,
                            g_ascii_formatd (ems, sizeof ems, "%.2f", width), alignment);
  g_string_append (out, is_strong ? "\\textbf{" : "");
  fs_latex_append_text (out, text, room);
  g_string_append (out, is_strong ? "}" : "");
  g_string_append (out, wraps ? "\\strut}" : "");
}

static void
append_row (GString *out, const Sheet *self, Band band, guint row)
{
  for (guint column = 0; column < band.end; column = next_column (band, column))
    {
      const FsResultColumn *about = fs_result_table_get_column (self->table, column);
      const FsResultCell *cell =
          row != G_MAXUINT ? fs_result_table_get_cell (self->table, row, column) : NULL;
      const char *alignment = about->is_numeric ? "raggedleft" : "raggedright";

      g_string_append (out, column == 0 ? "    " : " & ");
      if (cell == NULL)
        {
          append_text (out, about->heading, self->widths[column], "b", alignment, FALSE);
          continue;
        }
      append_text (out, cell->text, self->widths[column], "t", alignment,
                   cell->is_strong && cell->text[0] != '\0');
      if (cell->aside != NULL)
        {
          g_string_append (out, " (");
          fs_latex_append_text (out, cell->aside, INFINITY);
          g_string_append_c (out, ')');
        }
    }
  g_string_append (out, " \\\\\n");
}

/* Returns the height that the caption takes. */
static double
append_caption (GString *out, const FsResultTable *table, guint part)
{
  g_autofree char *caption =
      part > 0 ? g_strdup (_ ("continued")) : g_strjoin (". ", table->title, table->note, NULL);

  g_string_append (out, part > 0 ? "  \\tablename~\\thetable, " : "  \\caption{");
  fs_latex_append_text (out, caption, CAPTION_EMS);
  g_string_append (out, part > 0 ? "\\par\n" : "}\n");
  return (fs_latex_count_lines (caption, CAPTION_EMS) + 1) * CAPTION_LINE + CAPTION_SKIPS;
}

/* Writes as many rows from @row on as a page holds, and returns the next. */
static guint
append_part (GString *out, const Sheet *self, Band band, guint row, guint part)
{
  const guint first_row = row;

  g_string_append (out, part > 0 && part % FLOATS_AT_ONCE == 0 ? "\\clearpage\n" : "");
  g_string_append (out, "\\begin{table}[htbp]\n  \\centering\n");

  double height = append_caption (out, self->table, part) + measure_row (self, band, G_MAXUINT);

  g_string_append_printf (
      out,
      "  \\smallskip\n  \\fontsize{%d}{%d}\\selectfont\n  \\setlength{\\tabcolsep}{%dpt}\n  \\begin{tabular}{",
      self->font.size, self->font.leading, COLUMN_GAP / 2);
  for (guint column = 0; column < band.end; column = next_column (band, column))
    g_string_append_c (out,
                       fs_result_table_get_column (self->table, column)->is_numeric ? 'r' : 'l');
  g_string_append (out, "}\n    \\hline\n");
  append_row (out, self, band, G_MAXUINT);
  g_string_append (out, "    \\hline\n");
  for (; row < fs_result_table_count_rows (self->table); row++)
    {
      height += measure_row (self, band, row);
      if (height > TEXT_HEIGHT && row > first_row)
        break;
      append_row (out, self, band, row);
    }
  g_string_append (out, "    \\hline\n  \\end{tabular}\n\\end{table}\n");
  return row;
}

void
fs_latex_write_table (GString *out, const FsResultTable *table)
{
  g_autofree double *widths = g_new0 (double, table->columns->len);
  Sheet sheet = { .table = table, .widths = widths };
  Band band = { .end = 1 };
  guint part = 0;

  fit_columns (&sheet);

  const double room = find_even_room (&sheet);

  do
    {
      guint row = 0;

      band = find_band (&sheet, band.end, room);
      do
        row = append_part (out, &sheet, band, row, part++);
      while (row < fs_result_table_count_rows (table));
    }
  while (band.end < table->columns->len);
}
