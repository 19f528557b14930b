/* A document's jobs as a list, in file order. An item is only a job's id, so that an edit to a cell
 * leaves the list, and with it the view's scroll and selection, alone. */
#pragma once

#include <gio/gio.h>

#include "fs-instance.h"

#define FS_TYPE_JOB_ITEM (fs_job_item_get_type ())
G_DECLARE_FINAL_TYPE (FsJobItem, fs_job_item, FS, JOB_ITEM, GObject)

FsJobId fs_job_item_get_id (const FsJobItem *self);
/* Makes a store of FsJobItem match @instance, changing only the stretch that differs. */
void fs_job_list_update (GListStore *store, const FsInstance *instance);
FsJobId fs_job_list_get_id (GListModel *list, guint position);
