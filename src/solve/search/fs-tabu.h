/* Tabu search (Glover, 1986) always takes the best move that is not forbidden, even a worse one.
 * The five variants are those of Hajji (2012), section 2.3.2. */
#pragma once

#include "fs-neighbourhood.h"
#include "fs-start.h"

#define FS_MOST_JOBS_TO_MAP 50
#define FS_NO_MOVE ((FsTime) -1)

typedef enum
{
  FS_TABU_TS1,
  FS_TABU_TS2,
  FS_TABU_TS3,
  FS_TABU_TS4,
  FS_TABU_TS5,
  FS_N_TABU_VARIANTS,
} FsTabuVariant;

/* A pair of jobs, or else a makespan. */
typedef struct
{
  guint first, second;
  FsTime makespan;
} FsTabuEntry;

/* The detail of a move: how things stood when it was chosen. */
typedef struct
{
  /* The best move that was forbidden, if it beat the one taken; otherwise its makespan is infinite.
   */
  FsNeighbour forbidden;
  /* The move taken was on the list, and allowed as it beat the best. */
  gboolean aspired;
  gboolean forbids_makespans;
  /* Newest first, so entry i is i + 1 iterations old. */
  guint length;
  const FsTabuEntry *list;
  /* Up to FS_MOST_JOBS_TO_MAP jobs, and otherwise NULL: entry i × n + j is of the move (i, j), or
   * FS_NO_MOVE. */
  const FsTime *makespans;
  const guint8 *are_forbidden;
} FsTabuDetail;

extern const FsParam fs_param_tabu_iterations;
extern const FsParam fs_param_list_length;
extern const FsParam fs_param_kicks;
extern const FsParam fs_param_period;
extern const FsParam fs_param_periods;
extern const FsParam fs_param_kick_size;
extern const FsParam fs_param_aspiration;

/* Shared with the methods that run a tabu search. */
#define FS_TABU_PARAMS                                                                             \
  &fs_param_start, &fs_param_tabu_iterations, &fs_param_list_length, &fs_param_kicks,              \
      &fs_param_period, &fs_param_periods, &fs_param_kick_size, &fs_param_aspiration,              \
      &fs_param_family, &fs_param_stop_at_bound, &fs_param_seed

/* What the rows of those methods have in common. */
#define FS_TABU_ROW                                                                                \
  .group = &fs_group_tabu, .shops = FS_FITS_ANY_SHOP, .is_random = TRUE, .n_plots = 2,             \
  .plots = { FS_PLOT_MAKESPAN, FS_PLOT_FINGERPRINT }, .wording = FS_WORDING_TABU,                  \
  .event_data = FS_EVENT_DATA_TABU

guint fs_tabu_count_iterations (const FsRun *run, FsTabuVariant variant);
/* Searches on from the current order of @run. */
void fs_tabu_search (FsRun *run, FsTabuVariant variant, guint iterations);
