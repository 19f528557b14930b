/* Finds the best move from the current order of a run, among adjacent swaps, swaps or
 * insertions. */
#pragma once

#include "fs-run.h"

typedef enum
{
  FS_NEIGHBOURHOOD_ADJACENT,
  FS_NEIGHBOURHOOD_SWAP,
  FS_NEIGHBOURHOOD_INSERT,
} FsNeighbourhoodKind;

typedef struct
{
  FsMove move;
  FsTime makespan;
} FsNeighbour;

typedef gboolean (*FsMoveFilter) (FsNeighbour neighbour, gconstpointer data);

typedef struct FsNeighbourhood FsNeighbourhood;

/* Borrows @run. */
FsNeighbourhood *fs_neighbourhood_new (FsNeighbourhoodKind kind, FsRun *run);
void fs_neighbourhood_free (FsNeighbourhood *self);

/* Finds the first best neighbour that @allows, which may be NULL. Returns FALSE if there is none,
 * or if the run was interrupted meanwhile. */
gboolean fs_neighbourhood_find_best (FsNeighbourhood *self, FsMoveFilter allows, gconstpointer data,
                                     FsNeighbour *best);

/* Sets entry i × n + j of @makespans for each move (i, j), and leaves the others. It counts as no
 * work. */
void fs_neighbourhood_survey (FsNeighbourhood *self, FsTime *makespans);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsNeighbourhood, fs_neighbourhood_free)
