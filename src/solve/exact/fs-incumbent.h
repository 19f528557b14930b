/* Holds what the threads of an exact search share: the best order, and the bounds closing in on
 * it. */
#pragma once

#include <pthread.h>

#include "fs-run.h"

typedef struct
{
  /* Any thread may read these two at any time. @bound holds for permutation schedules. */
  _Atomic FsTime best;
  _Atomic FsTime bound;
  /* Every makespan is a multiple of this. */
  FsTime grain;

  /*< private >*/
  pthread_mutex_t mutex;
  /* Records each change, and is touched only under the mutex. */
  FsRun *run;
} FsIncumbent;

/* Starts from the best order of @run. */
void fs_incumbent_init (FsIncumbent *self, FsRun *run);
void fs_incumbent_clear (FsIncumbent *self);

/* Takes @order if it is better. Times it afresh, and so trusts no search. Both take over the
 * evaluations that @finder has counted. */
void fs_incumbent_offer (FsIncumbent *self, FsRun *finder, const guint *order);
void fs_incumbent_raise_bound (FsIncumbent *self, FsRun *finder, FsTime bound, FsScope scope);
/* Returns its makespan. */
FsTime fs_incumbent_copy_order (FsIncumbent *self, guint *order);
gboolean fs_incumbent_is_proved (const FsIncumbent *self);
