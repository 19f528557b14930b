#include "fs-job-list.h"

struct _FsJobItem
{
  GObject parent_instance;

  FsJobId id;
};

G_DEFINE_FINAL_TYPE (FsJobItem, fs_job_item, G_TYPE_OBJECT)

static void
fs_job_item_class_init (FsJobItemClass *klass G_GNUC_UNUSED)
{
}

static void
fs_job_item_init (FsJobItem *self G_GNUC_UNUSED)
{
}

FsJobId
fs_job_item_get_id (const FsJobItem *self)
{
  return self->id;
}

FsJobId
fs_job_list_get_id (GListModel *list, guint position)
{
  g_autoptr (FsJobItem) item = g_list_model_get_item (list, position);

  return item != NULL ? item->id : FS_NO_ID;
}

void
fs_job_list_update (GListStore *store, const FsInstance *instance)
{
  GListModel *list = G_LIST_MODEL (store);
  g_autoptr (GPtrArray) added = g_ptr_array_new_with_free_func (g_object_unref);
  guint old_end = g_list_model_get_n_items (list);
  guint new_end = instance->n_jobs;
  guint first = 0;

  while (first < MIN (old_end, new_end)
         && fs_job_list_get_id (list, first) == instance->rows[first].id)
    first++;
  for (; first < MIN (old_end, new_end)
         && fs_job_list_get_id (list, old_end - 1) == instance->rows[new_end - 1].id;
       old_end--)
    new_end--;

  for (guint job = first; job < new_end; job++)
    {
      FsJobItem *item = g_object_new (FS_TYPE_JOB_ITEM, NULL);

      item->id = instance->rows[job].id;
      g_ptr_array_add (added, item);
    }
  if (first < old_end || added->len > 0)
    g_list_store_splice (store, first, old_end - first, added->pdata, added->len);
}
