/* The 120 benchmark instances of Taillard (1993), ta001 to ta120, are made here from their seeds.
 */
#pragma once

#include "fs-instance.h"

#define FS_N_TAILLARD 120
/* Of each size. */
#define FS_TAILLARD_CLASS 10

typedef struct
{
  char name[8];
  guint n_jobs, n_machines;
  /* The shortest makespan that has been published. */
  FsTime best_known;
} FsTaillard;

/* Numbers are from 1. 0 stands for none. */
FsTaillard fs_taillard_describe (guint number);
FsInstance *fs_taillard_generate (guint number);
/* The @index-th of a size, from 1. */
guint fs_taillard_find (guint n_jobs, guint n_machines, guint32 index);
/* Reads "21" or "ta021". */
guint fs_taillard_parse (const char *text);
/* By its times, wherever they came from: any edit of them makes it another instance. */
guint fs_taillard_identify (const FsInstance *instance);

/* Common stages with times from 1 to 99, by his generator. @seed is from 1 to 2³¹ − 2. */
FsInstance *fs_taillard_generate_like (guint n_jobs, guint n_machines, guint32 seed);
