/* A hash table whose chains only ever grow at the front, so it needs no lock. */
#include "fs-dead-ends.h"

#include <stdatomic.h>
#include <string.h>

/* Entries are cut from blocks, since freeing a million one by one would outlast a time limit. */
#define BLOCK_SIZE ((gsize) 64 << 10)
#define N_BLOCKS 1024
#define BUCKET_BITS 16

typedef struct Entry
{
  struct Entry *next;
  guint64 hash;
  FsTime target;
  /* The set of placed jobs, then what they take of each machine at the front and at the back. */
  FsTime data[];
} Entry;

struct FsDeadEnds
{
  guint n_words;
  guint n_machines;
  gsize entry_size;
  _Atomic guint64 n_claimed;
  _Atomic (char *) blocks[N_BLOCKS];
  _Atomic (Entry *) *buckets;
};

FsDeadEnds *
fs_dead_ends_new (const FsInstance *instance)
{
  FsDeadEnds *self = g_new0 (FsDeadEnds, 1);

  self->n_words = fs_job_set_words (instance);
  self->n_machines = instance->n_types + 1;
  self->entry_size = sizeof (Entry) + (self->n_words + 2 * self->n_machines) * sizeof (FsTime);
  g_assert (self->entry_size <= BLOCK_SIZE);
  self->buckets = g_malloc0_n (1U << BUCKET_BITS, sizeof *self->buckets);
  return self;
}

void
fs_dead_ends_free (FsDeadEnds *self)
{
  for (guint i = 0; i < N_BLOCKS; i++)
    g_free (self->blocks[i]);
  g_free (self->buckets);
  g_free (self);
}

static guint64
hash_set (const FsDeadEnds *self, const guint64 *placed)
{
  guint64 hash = 0;

  for (guint i = 0; i < self->n_words; i++)
    hash = ((hash ^ (hash >> 29)) + placed[i]) * G_GUINT64_CONSTANT (0x9e3779b97f4a7c15);
  return hash;
}

/* NULL once the table is full. */
static Entry *
claim_entry (FsDeadEnds *self)
{
  const gsize per_block = BLOCK_SIZE / self->entry_size;
  const guint64 index = atomic_fetch_add (&self->n_claimed, 1);

  if (index / per_block >= N_BLOCKS)
    return NULL;

  _Atomic (char *) *block = &self->blocks[index / per_block];
  if (*block == NULL)
    {
      char *none = NULL;
      char *fresh = g_malloc (BLOCK_SIZE);

      if (!atomic_compare_exchange_strong (block, &none, fresh))
        g_free (fresh);
    }
  return (Entry *) (*block + index % per_block * self->entry_size);
}

void
fs_dead_ends_add (FsDeadEnds *self, const guint64 *placed, const FsNode *node, FsTime target)
{
  Entry *entry = claim_entry (self);

  if (entry == NULL)
    return;

  entry->hash = hash_set (self, placed);
  entry->target = target;
  memcpy (entry->data, placed, self->n_words * sizeof *placed);
  memcpy (entry->data + self->n_words, node->taken[FS_END_FRONT],
          self->n_machines * sizeof (FsTime));
  memcpy (entry->data + self->n_words + self->n_machines, node->taken[FS_END_BACK],
          self->n_machines * sizeof (FsTime));

  _Atomic (Entry *) *bucket = &self->buckets[entry->hash >> (64 - BUCKET_BITS)];
  entry->next = *bucket;
  while (!atomic_compare_exchange_weak (bucket, &entry->next, entry))
    continue;
}

static gboolean
keeps_clear (const FsTask *tasks, guint first, guint end, FsTime front, FsTime back)
{
  for (guint i = first; i < end; i++)
    if (tasks[i].head < front || tasks[i].tail < back)
      return FALSE;
  return TRUE;
}

/* Whether every job that is left would keep clear of the dead end's placed jobs in any case. */
static gboolean
covers (const FsDeadEnds *self, const Entry *entry, const FsNode *node)
{
  const FsTime *front = entry->data + self->n_words;
  const FsTime *back = front + self->n_machines;
  const guint common = self->n_machines - 1;

  for (guint type = 0; type < common; type++)
    if (!keeps_clear (node->tasks[FS_ON_DEDICATED], node->type_starts[type],
                      node->type_starts[type + 1], front[type], back[type]))
      return FALSE;
  return keeps_clear (node->tasks[FS_ON_COMMON], 0, node->length, front[common], back[common]);
}

gboolean
fs_dead_ends_cover (FsDeadEnds *self, const guint64 *placed, const FsNode *node, FsTime target)
{
  const guint64 hash = hash_set (self, placed);

  for (const Entry *entry = self->buckets[hash >> (64 - BUCKET_BITS)]; entry != NULL;
       entry = entry->next)
    if (entry->hash == hash && entry->target >= target
        && memcmp (entry->data, placed, self->n_words * sizeof *placed) == 0
        && covers (self, entry, node))
      return TRUE;
  return FALSE;
}
