#include "fs-schedule-reader.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-order.h"
#include "fs-schedule-json.h"

typedef struct
{
  const FsInstance *instance;
  /* By job: whether the order being read has yet to name it. All FALSE between orders. */
  gboolean *is_awaited;
} Reader;

static gboolean
read_job (const Reader *self, FsJsonValue value, guint *job, GError **error)
{
  const char *name = NULL;

  if (!fs_json_value_read_text (value, &name, error))
    return FALSE;
  *job = fs_instance_find_name (self->instance, name);
  if (*job != FS_NO_JOB && self->is_awaited[*job])
    return TRUE;

  g_autofree char *shown = fs_excerpt (name);

  if (*job == FS_NO_JOB)
    return fs_json_value_refuse (value, error, _ ("no job is named “%s”"), shown);
  return fs_json_value_refuse (value, error, _ ("“%s” comes twice, or is not for this machine"),
                               shown);
}

/* Rearranges @queue as @list has it. */
static gboolean
read_queue (const Reader *self, FsJsonValue list, FsQueue queue, GError **error)
{
  g_autofree guint *expected = fs_order_copy (queue.jobs, queue.length);
  guint length = 0;

  if (!fs_json_value_read_length (list, &length, error))
    return FALSE;
  for (guint i = 0; i < queue.length; i++)
    self->is_awaited[expected[i]] = TRUE;

  /* A list that is too long fails before it overflows, as no job is awaited any more. */
  for (guint i = 0; i < length; i++)
    {
      guint job = 0;

      if (!read_job (self, fs_json_value_element (&list, i), &job, error))
        return FALSE;
      self->is_awaited[job] = FALSE;
      queue.jobs[i] = job;
    }

  for (guint i = 0; i < queue.length; i++)
    if (self->is_awaited[expected[i]])
      return fs_json_value_refuse (list, error, _ ("“%s” is missing"),
                                   self->instance->rows[expected[i]].name);
  return TRUE;
}

static FsSchedule *
read_machine_orders (const Reader *self, FsJsonValue object, const FsSchedule *base, GError **error)
{
  if (!fs_json_value_check_object (object, error))
    return NULL;

  const FsShop *shop = self->instance->shop;

  if (!fs_shop_allows_overtaking (shop, shop->n_stages - 1))
    {
      fs_json_value_refuse (object, error, _ ("jobs cannot overtake on this line"));
      return NULL;
    }

  g_autofree FsQueue *queues = fs_schedule_copy_queues (base);
  g_autoptr (GList) keys = fs_json_value_list_keys (object);

  for (const GList *key = keys; key != NULL; key = key->next)
    {
      const FsJsonValue list = fs_json_value_member (&object, key->data);
      const guint type = fs_instance_find_type (self->instance, key->data);

      if (type == FS_NO_TYPE)
        {
          fs_json_value_refuse (list, error, _ ("no job is of this type"));
          return NULL;
        }
      if (!read_queue (self, list, queues[fs_shop_get_machine (shop, shop->n_stages - 1, type)],
                       error))
        return NULL;
    }
  return fs_schedule_with_queues (base, queues);
}

FsSchedule *
fs_schedule_read (FsJsonValue object, FsInstance *instance, GError **error)
{
  g_autofree gboolean *is_awaited = g_new0 (gboolean, instance->n_jobs + 1);
  g_autofree guint *order = fs_order_new_identity (instance->n_jobs);
  const Reader reader = { instance, is_awaited };

  if (!fs_json_value_check_object (object, error)
      || !read_queue (&reader, fs_json_value_member (&object, FS_KEY_ORDER),
                      (FsQueue){ order, instance->n_jobs }, error))
    return NULL;

  g_autoptr (FsSchedule) permutation = fs_schedule_new (instance, order);
  const FsJsonValue machines = fs_json_value_member (&object, FS_KEY_MACHINE_ORDERS);

  if (!fs_json_value_is_given (machines))
    return g_steal_pointer (&permutation);
  return read_machine_orders (&reader, machines, permutation, error);
}
