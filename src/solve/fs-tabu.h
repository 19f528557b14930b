/* Tabu search: always the best move that is not forbidden, even a worse one. */
#pragma once

#include "fs-start.h"

typedef enum
{
  FS_TABU_TS1,
  FS_TABU_TS2,
  FS_TABU_TS3,
  FS_TABU_TS4,
  FS_TABU_TS5,
  FS_N_TABU_VARIANTS,
} FsTabuVariant;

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

extern const FsParam *const fs_tabu_params[];

guint fs_tabu_count_iterations (const FsRun *run, FsTabuVariant variant);
/* Searches on from the current order of @run. */
void fs_tabu_search (FsRun *run, FsTabuVariant variant);
void fs_tabu_solve (FsRun *run, guint variant);
