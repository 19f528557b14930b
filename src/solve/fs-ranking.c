#include "fs-ranking.h"

#include <string.h>

#define RUN_LENGTH 16U
#define SMALL_LENGTH 256

static inline gboolean
precedes (FsRank x, FsRank y)
{
  return x.key < y.key || (x.key == y.key && x.index < y.index);
}

static void
insertion_sort (FsRank *ranks, guint length)
{
  for (guint i = 1; i < length; i++)
    {
      const FsRank rank = ranks[i];
      guint hole = i;

      for (; hole > 0 && precedes (rank, ranks[hole - 1]); hole--)
        ranks[hole] = ranks[hole - 1];
      ranks[hole] = rank;
    }
}

/* Merges two sorted runs that follow each other, with the first moved out of the way. */
static void
merge (FsRank *ranks, guint middle, guint length, FsRank *spare)
{
  if (precedes (ranks[middle - 1], ranks[middle]))
    return;

  memcpy (spare, ranks, middle * sizeof *ranks);
  for (guint left = 0, right = middle, out = 0; left < middle; out++)
    ranks[out] =
        right < length && precedes (ranks[right], spare[left]) ? ranks[right++] : spare[left++];
}

/* The branch and bound sorts at every node, and spent a sixth of its time in qsort()'s calls. */
void
fs_ranks_sort (FsRank *ranks, guint length)
{
  FsRank small[SMALL_LENGTH];
  g_autofree FsRank *large = length > SMALL_LENGTH ? g_new (FsRank, length) : NULL;

  for (guint first = 0; first < length; first += RUN_LENGTH)
    insertion_sort (ranks + first, MIN (RUN_LENGTH, length - first));
  for (guint width = RUN_LENGTH; width < length; width *= 2)
    for (guint first = 0; first + width < length; first += 2 * width)
      merge (ranks + first, width, MIN (2 * width, length - first), large != NULL ? large : small);
}

FsTime
fs_johnson_key (FsTime x, FsTime y)
{
  return x <= y ? x : FS_TIME_INFINITE - y;
}

void
fs_heap_push (FsHeap *self, FsRank rank)
{
  guint hole = self->length++;

  for (; hole > 0 && precedes (rank, self->ranks[(hole - 1) / 2]); hole = (hole - 1) / 2)
    self->ranks[hole] = self->ranks[(hole - 1) / 2];
  self->ranks[hole] = rank;
}

FsRank
fs_heap_pop (FsHeap *self)
{
  const FsRank first = self->ranks[0];
  const FsRank last = self->ranks[--self->length];
  guint hole = 0;

  for (guint child = 1; child < self->length; child = 2 * hole + 1)
    {
      if (child + 1 < self->length && precedes (self->ranks[child + 1], self->ranks[child]))
        child++;
      if (!precedes (self->ranks[child], last))
        break;
      self->ranks[hole] = self->ranks[child];
      hole = child;
    }
  self->ranks[hole] = last;
  return first;
}
