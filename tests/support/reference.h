/* The definitions, computed the slow and obvious way, to hold the engine against. */
#pragma once

#include "fs-neighbourhood.h"
#include "fs-one-machine.h"
#include "fs-two-stage.h"

/* The last delivery, and the last end at the last stage. */
FsTime reference_makespan (const FsInstance *instance, const guint *order, guint length);
FsTime reference_last_end (const FsInstance *instance, const guint *order, guint length);
FsTime reference_schedule_makespan (const FsSchedule *schedule);
/* The best of all orders; with overtaking, of all orders on each machine. For a few jobs only. */
FsTime reference_optimum (const FsInstance *instance, gboolean overtaking);
/* The best of all orders on the dedicated machines, with @order on the common one. */
FsTime reference_best_overtaking (const FsInstance *instance, const guint *order);
/* Whether any order of the tasks has a makespan under @limit. For a dozen tasks or so. */
gboolean reference_one_machine_beats (const FsTask *tasks, guint n_tasks, FsTime limit);

void reference_apply (guint *order, FsMove move);
FsTime reference_makespan_after (const FsInstance *instance, const guint *order, FsMove move);
/* An array of FsNeighbour, in scan order. */
GArray *reference_neighbours (const FsInstance *instance, const guint *order,
                              FsNeighbourhoodKind kind);
/* The first of the best. Its makespan is infinite if there is no move. */
FsNeighbour reference_best_neighbour (const FsInstance *instance, const guint *order,
                                      FsNeighbourhoodKind kind);
