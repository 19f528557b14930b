/* Lower bounds on the makespan. All six hold whether or not jobs overtake. */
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

FsBounds fs_bounds_compute (const FsInstance *instance);
const char *fs_bound_id (FsBoundKind kind);
/* Translated. */
const char *fs_bound_description (FsBoundKind kind);
/* In percent of @bound. */
double fs_gap (FsTime makespan, FsTime bound);
