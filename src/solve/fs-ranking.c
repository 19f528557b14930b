#include "fs-ranking.h"

#include <stdlib.h>

static inline gboolean
precedes (FsRank x, FsRank y)
{
  return x.key < y.key || (x.key == y.key && x.index < y.index);
}

static int
compare (const void *x, const void *y)
{
  return precedes (*(const FsRank *) y, *(const FsRank *) x)
         - precedes (*(const FsRank *) x, *(const FsRank *) y);
}

void
fs_ranks_sort (FsRank *ranks, guint length)
{
  if (length > 1)
    qsort (ranks, length, sizeof *ranks, compare);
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
