/* Where in a grid the jobs begin, and which column holds each of their fields. */
#pragma once

#include "fs-grid.h"
#include "fs-instance.h"

#define FS_NO_COLUMN G_MAXUINT

typedef struct
{
  /* FS_NO_COLUMN for a field that takes its default. */
  guint of_field[FS_N_FIELDS];
  gboolean has_header;
  /* The header or, without one, the first job. It shows how wide a row should be. */
  guint top_row;
} FsColumns;

/* @grid has at least one row. @notes may be NULL. */
gboolean fs_columns_find (FsColumns *self, const FsGrid *grid, GPtrArray *notes, GError **error);
/* Whether a row near the top names at least the columns a and b. */
gboolean fs_columns_has_header (const FsGrid *grid);
/* @count fields from @first on, side by side from the first cell of a grid. */
FsColumns fs_columns_in_line (FsField first, guint count);

gboolean fs_columns_has (const FsColumns *self, FsField field);
/* Says what stands in for each field that has no column. @notes may be NULL. */
void fs_columns_note_defaults (const FsColumns *self, GPtrArray *notes);
/* Refuses a row whose cells may have slipped into the wrong columns. */
gboolean fs_columns_check_row (const FsColumns *self, const FsGrid *grid, guint row,
                               GError **error);
/* "" if the field has no column. */
const char *fs_columns_get (const FsColumns *self, const FsGrid *grid, guint row, FsField field);
/* The column as its file calls it, for messages. */
char *fs_columns_describe (const FsColumns *self, const FsGrid *grid, FsField field);
