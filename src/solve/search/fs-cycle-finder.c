#include "fs-cycle-finder.h"

#define BUDGET ((gsize) 16 << 20)
/* About what a hash table entry and a GBytes cost beside the state itself. */
#define ENTRY_OVERHEAD 128

struct FsCycleFinder
{
  /* From a state to the number of the visit that saw it, from 1. */
  GHashTable *visits;
  gsize spent;
  guint cycle_length;
};

FsCycleFinder *
fs_cycle_finder_new (void)
{
  FsCycleFinder *self = g_new0 (FsCycleFinder, 1);

  self->visits =
      g_hash_table_new_full (g_bytes_hash, g_bytes_equal, (GDestroyNotify) g_bytes_unref, g_free);
  return self;
}

void
fs_cycle_finder_free (FsCycleFinder *self)
{
  g_hash_table_unref (self->visits);
  g_free (self);
}

void
fs_cycle_finder_reset (FsCycleFinder *self)
{
  g_hash_table_remove_all (self->visits);
  self->spent = 0;
  self->cycle_length = 0;
}

guint
fs_cycle_finder_visit (FsCycleFinder *self, const guint *order, guint n_jobs, const gint64 *list,
                       guint list_length)
{
  if (self->cycle_length > 0)
    return self->cycle_length;
  if (self->spent > BUDGET)
    fs_cycle_finder_reset (self);

  const guint order_size = n_jobs * (guint) sizeof *order;
  const guint list_size = list_length * (guint) sizeof *list;
  g_autoptr (GByteArray) bytes = g_byte_array_sized_new (order_size + list_size);

  g_byte_array_append (bytes, (const guint8 *) order, order_size);
  g_byte_array_append (bytes, (const guint8 *) list, list_size);

  g_autoptr (GBytes) state = g_bytes_new (bytes->data, bytes->len);
  const guint visit = g_hash_table_size (self->visits) + 1;
  const guint *earlier = g_hash_table_lookup (self->visits, state);

  if (earlier != NULL)
    self->cycle_length = visit - *earlier;
  else
    g_hash_table_insert (self->visits, g_steal_pointer (&state), g_memdup2 (&visit, sizeof visit));
  self->spent += bytes->len + ENTRY_OVERHEAD;
  return self->cycle_length;
}
