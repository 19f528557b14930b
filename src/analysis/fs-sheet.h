/* A table of results, built once for the window, the terminal and every export. */
#pragma once

#include "fs-time.h"

typedef struct
{
  /* The heading in CSV, which is the same in every language. */
  char *id;
  char *heading;
  gboolean is_numeric;
} FsSheetColumn;

typedef struct
{
  /* For people. */
  char *text;
  /* A number in full, the same in every locale. NULL for text, or where there is no number. */
  char *exact;
  /* What CSV has in place of a translated @text; may be NULL. */
  char *id;
  /* What the cell sorts by; NAN where @exact is NULL. */
  double value;
  /* A second figure to set beside this one, such as the published one. Both may be NULL. */
  char *aside, *exact_aside;

  /* Whoever fills the sheet may set these: a shade from 0 to 1, or NAN; and bold type. */
  double heat;
  gboolean is_strong;
} FsSheetCell;

typedef struct
{
  char *title;
  /* How to read it; may be NULL. */
  char *note;
  /* In CSV, asides have a column of their own, whose heading ends in this. */
  const char *aside_id;
  /* Of FsSheetColumn, and of FsSheetCell row by row. */
  GArray *columns;
  GArray *cells;
} FsSheet;

FsSheet *fs_sheet_new (const char *title, const char *note);
FsSheet *fs_sheet_copy_rows (const FsSheet *self, const guint *rows, guint n_rows);
FsSheet *fs_sheet_ref (FsSheet *self);
void fs_sheet_unref (FsSheet *self);

/* Columns come first. */
void fs_sheet_add_column (FsSheet *self, const char *id, const char *heading, gboolean is_numeric);
/* Cells then fill it row by row. The result lasts until the next is added. NAN leaves a cell blank.
 */
FsSheetCell *fs_sheet_add_text (FsSheet *self, const char *text);
FsSheetCell *fs_sheet_add_number (FsSheet *self, double value, int decimals);
FsSheetCell *fs_sheet_add_time (FsSheet *self, FsTime time);
FsSheetCell *fs_sheet_add_seconds (FsSheet *self, double seconds);
void fs_sheet_cell_set_aside (FsSheetCell *cell, double value, int decimals);

guint fs_sheet_count_rows (const FsSheet *self);
const FsSheetColumn *fs_sheet_get_column (const FsSheet *self, guint column);
const FsSheetCell *fs_sheet_get_cell (const FsSheet *self, guint row, guint column);
/* In characters: the longest aside of a column, or 0 if it has none. */
guint fs_sheet_measure_asides (const FsSheet *self, guint column);
/* "0.42 (0.35)" for a cell with an aside. */
char *fs_sheet_cell_describe (const FsSheetCell *cell);

/* "340 µs", "12 ms", "1.5 s" */
char *fs_seconds_label (double seconds);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsSheet, fs_sheet_unref)
