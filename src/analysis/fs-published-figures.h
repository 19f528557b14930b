/* The figures of M. K. Hajji, “Contribution à la résolution des problèmes de Flow Shop avec
 * machines dédiées, avec dates de disponibilité et délais de livraison”, master's thesis,
 * Université de Sousse, 2012. They are shown beside ours, and nothing is computed from them. */
#pragma once

#include "fs-instance.h"

/* The instances behind each figure. */
#define FS_PUBLISHED_COUNT 20

typedef enum
{
  FS_PUBLISHED_NOTHING,
  FS_PUBLISHED_GAP,
  FS_PUBLISHED_AT_BOUND,
  /* 1 for a heuristic that the thesis counts among the best of a family. */
  FS_PUBLISHED_AMONG_BEST,
  FS_PUBLISHED_FIRST_BEST,
  FS_PUBLISHED_FIRST_BEST_DEVIATION,
  FS_PUBLISHED_WORSENING,
  FS_PUBLISHED_WORSENING_DEVIATION,
  FS_PUBLISHED_TEMPERATURE,
  FS_PUBLISHED_NO_BETTER,
  FS_PUBLISHED_METROPOLIS_TESTS,
} FsPublished;

/* NAN if the thesis has no such figure. @method is an id, or NULL for a figure that is of none. */
double fs_published_find (FsPublished figure, const char *method, FsFamily family, guint n_machines,
                          guint n_jobs);
