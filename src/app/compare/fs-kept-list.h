/* A list of the study's kept schedules, to tick those that join a comparison. New ones come
 * ticked. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_KEPT_LIST (fs_kept_list_get_type ())
G_DECLARE_FINAL_TYPE (FsKeptList, fs_kept_list, FS, KEPT_LIST, AdwBin)

void fs_kept_list_set_document (FsKeptList *self, FsDocument *document);
void fs_kept_list_tick_all (FsKeptList *self);
/* Adds those that are ticked to @comparison, which must be of the document's jobs. */
void fs_kept_list_enter (FsKeptList *self, FsComparison *comparison);
