/* A result table holds figures and their text, built once for the window, the terminal and every
 * export. */
#pragma once

#include "fs-time.h"

typedef struct
{
  /* The heading in CSV, which is the same in every language. */
  char *id;
  char *heading;
  gboolean is_numeric;
  /* What the window, which has the room, shows in place of a code such as F3; may be NULL. */
  char *spelled_out;
} FsResultColumn;

typedef struct
{
  /* For people. */
  char *text;
  /* A number in full, the same in every locale. NULL for text, or where there is no number. */
  char *exact;
  /* What CSV has in place of a translated @text; may be NULL. */
  char *id;
  /* As a column has it; may be NULL. */
  char *spelled_out;
  /* What the cell sorts by; NAN where @exact is NULL. */
  double value;
  /* A second figure to set beside this one, such as the published one. Both may be NULL. */
  char *aside, *exact_aside;

  /* Whoever fills the table may set these: a shade from 0 to 1, or NAN; and bold type. */
  double heat;
  gboolean is_strong;
} FsResultCell;

typedef struct
{
  char *title;
  /* How to read it; may be NULL. */
  char *note;
  /* In CSV, asides have a column of their own, whose heading ends in this. */
  const char *aside_id;
  /* Of FsResultColumn, and of FsResultCell row by row. */
  GArray *columns;
  GArray *cells;
} FsResultTable;

FsResultTable *fs_result_table_new (const char *title, const char *note);
FsResultTable *fs_result_table_copy_rows (const FsResultTable *self, const guint *rows,
                                          guint n_rows);
FsResultTable *fs_result_table_ref (FsResultTable *self);
void fs_result_table_unref (FsResultTable *self);

/* Columns come first. */
void fs_result_table_add_column (FsResultTable *self, const char *id, const char *heading,
                                 gboolean is_numeric);
/* Cells then fill it row by row. The result lasts until the next is added. NAN leaves a cell blank.
 */
FsResultCell *fs_result_table_add_text (FsResultTable *self, const char *text);
FsResultCell *fs_result_table_add_number (FsResultTable *self, double value, int decimals);
FsResultCell *fs_result_table_add_time (FsResultTable *self, FsTime time);
FsResultCell *fs_result_table_add_seconds (FsResultTable *self, double seconds);
void fs_result_cell_set_aside (FsResultCell *cell, double value, int decimals);

guint fs_result_table_count_rows (const FsResultTable *self);
const FsResultColumn *fs_result_table_get_column (const FsResultTable *self, guint column);
const FsResultCell *fs_result_table_get_cell (const FsResultTable *self, guint row, guint column);
/* In characters: the longest aside of a column, or 0 if it has none. */
guint fs_result_table_measure_asides (const FsResultTable *self, guint column);
/* "0.42 (0.35)" for a cell with an aside. */
char *fs_result_cell_describe (const FsResultCell *cell);

/* "340 µs", "12 ms", "1.5 s" */
char *fs_seconds_label (double seconds);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsResultTable, fs_result_table_unref)
