/* A worksheet is one sheet of a workbook, as a grid with notes for the user. */
#pragma once

#include "fs-grid.h"

/* Every field is read-only. */
typedef struct
{
  /* Fit for quoting in a message. */
  char *name;
  gboolean is_hidden;
  FsGrid *grid;
  /* Why the grid holds only the first rows, if it does. That matters only if the sheet is read. */
  GError *error;
  GPtrArray *notes;
} FsWorksheet;

FsWorksheet *fs_worksheet_new (const char *name, gboolean is_hidden);
void fs_worksheet_free (FsWorksheet *self);
