#include "fs-schedule-json.h"

static void
add_names (FsJson *json, const char *key, const FsInstance *instance, FsQueue queue)
{
  fs_json_begin_array (json, key);
  for (guint i = 0; i < queue.length; i++)
    fs_json_add_string (json, NULL, instance->rows[queue.jobs[i]].name);
  fs_json_end_array (json);
}

void
fs_json_add_order (FsJson *json, const FsSchedule *schedule)
{
  add_names (json, FS_KEY_ORDER, schedule->instance,
             (FsQueue){ schedule->order, schedule->length });
}

void
fs_json_add_machine_orders (FsJson *json, const FsSchedule *schedule)
{
  const FsInstance *instance = schedule->instance;
  const FsShop *shop = instance->shop;

  fs_json_begin_object (json, FS_KEY_MACHINE_ORDERS);
  for (guint type = 0; type < instance->n_types; type++)
    add_names (json, instance->type_names[type], instance,
               schedule->queues[fs_shop_get_machine (shop, shop->n_stages - 1, type)]);
  fs_json_end_object (json);
}
