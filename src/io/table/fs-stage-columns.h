/* Finds which columns of a table are the stages of a line, and what their headings say of them. */
#pragma once

#include "fs-columns.h"

/* Makes a stage of every column that already is one, that is marked as one, or that has an unknown
 * heading over numbers, from left to right. Returns how many there are, which may be too many:
 * those past FS_MAX_STAGES get no field. */
guint fs_stage_columns_gather (FsColumns *columns, const FsGrid *grid);
/* Whether, with no other clue, those columns can be taken for the stages. @columns has no stage
 * yet. */
gboolean fs_stage_columns_are_plain (const FsColumns *columns, const FsGrid *grid);

/* Sets the kind and the name of each stage. The names are kept in @strings. A stage with no mark is
 * common, but the last is by type if there are several types or if the shop may be the thesis's. */
void fs_stage_columns_describe (const FsColumns *columns, const FsGrid *grid, gboolean has_types,
                                GStringChunk *strings, FsStage *stages);
/* The reverse of that for the kind: "a", "p2" or "p2 by type". */
char *fs_stage_column_heading (const FsShop *shop, guint stage);
