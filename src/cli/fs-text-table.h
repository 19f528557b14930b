/* Prints text in columns that line up on a terminal. */
#pragma once

#include "fs-result-table.h"

typedef struct FsTextTable FsTextTable;

/* @alignments has an 'l' or an 'r' for each column, and is borrowed. */
FsTextTable *fs_text_table_new (const char *alignments);
void fs_text_table_free (FsTextTable *self);

/* Cells fill the table row by row. */
void fs_text_table_add (FsTextTable *self, const char *cell);
void fs_text_table_add_printf (FsTextTable *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void fs_text_table_add_row (FsTextTable *self, ...) G_GNUC_NULL_TERMINATED;
void fs_text_table_print (const FsTextTable *self);

/* With its title and its note. */
void fs_text_table_print_results (const FsResultTable *results);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsTextTable, fs_text_table_free)
