/* The heads and tails of an order on a row of machines (Taillard, 1990). One order is mostly like
 * the one before, so they are worked out anew only from where the two differ. */
#pragma once

#include "fs-instance.h"

typedef struct FsRowTimes FsRowTimes;

/* Borrows @instance, which must have one machine at each stage. */
FsRowTimes *fs_row_times_new (const FsInstance *instance, gboolean delivers);
void fs_row_times_free (FsRowTimes *self);

/* Returns the makespan of @order. */
FsTime fs_row_times_pass_backward (FsRowTimes *self, const guint *order, guint length);
/* After that, on the same order: sets the makespan with @job at each position, up to @length. */
void fs_row_times_pass_forward (FsRowTimes *self, const guint *order, guint length, guint job,
                                FsTime *makespans);
