/* Gives the makespan after each swap of two jobs. Swaps are visited in scan order: fs_swap_begin()
 * once, then fs_swap_next_row() for each first position. */
#pragma once

#include "fs-instance.h"

typedef struct FsSwap FsSwap;

/* Borrows @instance. */
FsSwap *fs_swap_new (const FsInstance *instance);
void fs_swap_free (FsSwap *self);

/* The most work that one swap takes, in jobs visited. */
guint fs_swap_get_work (const FsSwap *self);

void fs_swap_begin (FsSwap *self, const guint *order);
/* For the next position i, entry j of the result is the makespan with i and j swapped, for
 * i < j < @end. An entry is exact if it is under @cutoff, and otherwise at least @cutoff. */
const FsTime *fs_swap_next_row (FsSwap *self, guint end, FsTime cutoff);
/* Takes the same row on to a later @end, so that a long one can be done in pieces. */
const FsTime *fs_swap_extend_row (FsSwap *self, guint end, FsTime cutoff);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsSwap, fs_swap_free)
