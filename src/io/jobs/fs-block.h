/* What pasted text holds, before it is put anywhere. */
#pragma once

#include "fs-clipboard.h"
#include "fs-columns.h"

typedef struct
{
  /* A job for each row. Only the fields that have a column come from the text. */
  FsInstance *jobs;
  FsColumns columns;
} FsBlock;

gboolean fs_block_read (FsBlock *self, const char *text, const FsPasteTarget *target,
                        gboolean is_table_empty, FsReading *reading, GError **error);
void fs_block_clear (FsBlock *self);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (FsBlock, fs_block_clear)
