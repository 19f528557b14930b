/* Draws a neighbourhood as a heat map: the move from position i to j is in row i and column j. The
 * darker a cell, the shorter its makespan. Forbidden moves are crossed out, and the one taken is
 * ringed. */
#pragma once

#include "fs-chart.h"
#include "fs-tabu.h"

/* Copies what it needs of @detail, which must have a map. */
FsChart *fs_move_map_new (const FsTabuDetail *detail, guint n_jobs, FsMove taken);
