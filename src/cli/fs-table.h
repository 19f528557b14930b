/* Text in columns that line up on a terminal. */
#pragma once

#include "fs-sheet.h"

typedef struct FsTable FsTable;

/* @alignments has an 'l' or an 'r' for each column, and is borrowed. */
FsTable *fs_table_new (const char *alignments);
void fs_table_free (FsTable *self);

/* Cells fill the table row by row. */
void fs_table_add (FsTable *self, const char *cell);
void fs_table_add_printf (FsTable *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void fs_table_add_row (FsTable *self, ...) G_GNUC_NULL_TERMINATED;
void fs_table_print (const FsTable *self);

/* With its title and its note. */
void fs_table_print_sheet (const FsSheet *sheet);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsTable, fs_table_free)
