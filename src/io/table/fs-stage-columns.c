#include "fs-stage-columns.h"

#include <string.h>

#include "fs-column-vocabulary.h"

/* Under a header there may be a rule, a row of units, or a slip of the pen. */
#define ROWS_SAMPLED 3
/* Four columns of numbers beside a type may be r, a, b and q in another language. */
#define THESIS_TIMES 4

static guint
count_columns (const FsColumns *columns, const FsGrid *grid)
{
  return MIN (columns->is_turned ? grid->n_rows : grid->rows[columns->top_row].length,
              FS_MAX_COLUMNS);
}

static const char *
get_heading (const FsColumns *columns, const FsGrid *grid, guint column)
{
  return columns->has_header ? fs_columns_get_cell (columns, grid, columns->top_row, column) : "";
}

static gboolean
holds_numbers (const FsColumns *columns, const FsGrid *grid, guint column)
{
  for (guint row = 1; row <= ROWS_SAMPLED; row++)
    if (fs_grid_is_number (fs_columns_get_cell (columns, grid, columns->top_row + row, column)))
      return TRUE;
  return FALSE;
}

static gboolean
is_unknown (const FsColumns *columns, const FsGrid *grid, guint column)
{
  const char *text = get_heading (columns, grid, column);

  return text[0] != '\0' && !fs_columns_uses (columns, column)
         && fs_heading_parse (text).match == FS_MATCH_NONE && !fs_heading_is_remark (text)
         && !fs_heading_is_other_figure (text);
}

static gboolean
is_stage (const FsColumns *columns, const FsGrid *grid, guint column)
{
  for (guint stage = 0; stage < FS_MAX_STAGES; stage++)
    if (columns->of_field[fs_field_of_stage (stage)] == column)
      return TRUE;
  return fs_heading_parse (get_heading (columns, grid, column)).is_marked
         || (is_unknown (columns, grid, column) && holds_numbers (columns, grid, column));
}

guint
fs_stage_columns_gather (FsColumns *columns, const FsGrid *grid)
{
  const FsColumns before = *columns;
  guint count = 0;

  for (guint stage = 0; stage < FS_MAX_STAGES; stage++)
    columns->of_field[fs_field_of_stage (stage)] = FS_NO_COLUMN;
  for (guint column = 0; column < count_columns (columns, grid); column++)
    if (is_stage (&before, grid, column) && !fs_grid_is_number (get_heading (&before, grid, column))
        && count++ < FS_MAX_STAGES)
      columns->of_field[fs_field_of_stage (count - 1)] = column;
  return count;
}

gboolean
fs_stage_columns_are_plain (const FsColumns *columns, const FsGrid *grid)
{
  guint n_stages = 0;
  guint n_stray = 0;

  for (guint column = 0; column < count_columns (columns, grid); column++)
    if (is_stage (columns, grid, column))
      {
        const char *text = get_heading (columns, grid, column);

        if (fs_heading_is_numbered_job (text) || fs_grid_is_number (text))
          return FALSE;
        n_stages++;
      }
    else if (n_stages > 0 && is_unknown (columns, grid, column))
      n_stray++;

  /* Without names, nothing tells a column of numbered jobs from a stage. */
  const gboolean has_names = columns->is_turned || fs_columns_has (columns, FS_FIELD_NAME)
                             || !holds_numbers (columns, grid, 0);

  return n_stages >= FS_MIN_STAGES && has_names && n_stray == 0
         && !(n_stages == THESIS_TIMES && fs_columns_has (columns, FS_FIELD_TYPE));
}

/* NULL for a heading that says no more than the stage's place does. */
static const char *
find_name (const char *text, FsHeading heading, guint stage, gboolean is_line,
           GStringChunk *strings)
{
  g_autofree char *name = g_strndup (text, heading.name_length);
  g_autofree char *usual = g_strdup_printf ("M%u", stage + 1);

  if (!fs_name_check (name, NULL) || g_str_equal (name, usual) || fs_grid_is_number (name))
    return NULL;
  /* A, B, C are names, where a, b and p3 are symbols. */
  if (is_line ? fs_heading_is_symbol (name) && !(g_ascii_isupper (name[0]) && name[1] == '\0')
              : heading.match != FS_MATCH_NONE)
    return NULL;
  return g_string_chunk_insert (strings, name);
}

void
fs_stage_columns_describe (const FsColumns *columns, const FsGrid *grid, gboolean has_types,
                           GStringChunk *strings, FsStage *stages)
{
  const guint n_stages = fs_columns_count_stages (columns);
  const gboolean is_line = n_stages > 2 || (columns->is_line && !has_types);

  for (guint stage = 0; stage < n_stages; stage++)
    {
      const char *text = get_heading (columns, grid, columns->of_field[fs_field_of_stage (stage)]);
      const FsHeading heading = fs_heading_parse (text);
      const gboolean is_by_type = stage + 1 == n_stages && (has_types || !is_line);

      stages[stage] = (FsStage){ .kind = is_by_type ? FS_STAGE_BY_TYPE : FS_STAGE_COMMON,
                                 .name = find_name (text, heading, stage, is_line, strings) };
      if (heading.is_marked)
        stages[stage].kind = heading.kind;
    }
}

char *
fs_stage_column_heading (const FsShop *shop, guint stage)
{
  const gboolean is_marked = shop->n_types > 1 && !fs_shop_is_thesis_shop (shop);

  return g_strconcat (shop->stages[stage].symbol,
                      is_marked ? fs_heading_mark (shop->stages[stage].kind) : "", NULL);
}
