/* Reads a row of cells as the headings of a table, and checks that they make sense together. */
#pragma once

#include "fs-column-vocabulary.h"
#include "fs-columns.h"

typedef struct
{
  FsColumns columns;
  FsHeading headings[FS_N_FIELDS];
  /* A second column with as good a claim to the field. */
  guint rivals[FS_N_FIELDS];
  guint n_fields;
  guint n_unknown;
  /* How far the headings count up, as M1, M2, M3 or A, B, C do. */
  guint n_stages;
  gboolean has_stage_zero;
  /* How many columns were taken for stages, if more than a and b were looked for. It may be too
   * many. */
  guint n_gathered;
} FsHeaderRow;

/* Reads a row or, if @is_turned, a column. */
FsHeaderRow fs_header_row_read (const FsGrid *grid, guint line, gboolean is_turned);
/* The likeliest header near the top or, if @is_turned, near the left. FALSE if none names enough.
 */
gboolean fs_header_row_find (FsHeaderRow *self, const FsGrid *grid, gboolean is_turned);
/* The same, for a header that gives its stages names of their own, such as Cut and Weld. It is the
 * row or the column at @line. */
gboolean fs_header_row_guess (FsHeaderRow *self, const FsGrid *grid, guint line,
                              gboolean is_turned);
/* Whether it names r, q or the type, which no names of jobs do by chance. */
gboolean fs_header_row_has_more_than_stages (const FsHeaderRow *self);
/* Refuses a field that comes twice, mixed units, and too many stages. */
gboolean fs_header_row_check (const FsHeaderRow *self, const FsGrid *grid, GError **error);
/* Always fails. */
gboolean fs_refuse_machines (guint line, GError **error);
