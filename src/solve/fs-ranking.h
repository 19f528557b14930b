/* Sorts jobs by a key, lowest first. Ties go to the lowest index, so every sort is stable. */
#pragma once

#include "fs-time.h"

typedef struct
{
  FsTime key;
  guint index;
} FsRank;

/* A priority queue in storage that the caller provides; GLib's trees allocate for every entry. */
typedef struct
{
  FsRank *ranks;
  guint length;
} FsHeap;

void fs_ranks_sort (FsRank *ranks, guint length);
/* Sorts to Johnson's rule: x ≤ y by rising x, then the rest by falling y. */
FsTime fs_johnson_key (FsTime x, FsTime y);

void fs_heap_push (FsHeap *self, FsRank rank);
FsRank fs_heap_pop (FsHeap *self);
