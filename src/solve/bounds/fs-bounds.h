/* Computes lower bounds on the makespan: the five of Hajji (2012), section 2.1, and Jackson's
 * (1955) on each machine. All six hold whether or not jobs overtake. */
#pragma once

#include "fs-instance.h"

typedef enum
{
  FS_BOUND_LB1,
  FS_BOUND_LB2,
  FS_BOUND_LB3,
  FS_BOUND_LB4,
  FS_BOUND_LB5,
  FS_BOUND_JACKSON,
  FS_N_BOUNDS,
} FsBoundKind;

typedef struct
{
  FsTime values[FS_N_BOUNDS];
  FsTime best;
  /* The best of lb1 to lb5, which published figures are measured against. */
  FsTime thesis;
} FsBounds;

/* Why a bound holds: some jobs cannot start before @head, then take @work, and the last still needs
 * @tail. */
typedef struct
{
  FsBoundKind kind;
  FsTime head, work, tail;
  /* The jobs do the work at each stage from @first_stage to that of @machine. */
  guint first_stage, machine;
  /* Of guint, in an order that achieves @work. */
  GArray *jobs;
} FsWitness;

FsBounds fs_bounds_compute (const FsInstance *instance);
/* From the very computation of the bound. @instance must have a job. */
FsWitness *fs_bounds_find_witness (const FsInstance *instance, FsBoundKind kind);
void fs_witness_free (FsWitness *self);
const char *fs_bound_id (FsBoundKind kind);
/* Translated. */
const char *fs_bound_description (FsBoundKind kind);
/* In percent of @bound. */
double fs_gap (FsTime makespan, FsTime bound);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsWitness, fs_witness_free)
