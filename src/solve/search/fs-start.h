/* Chooses and builds the order that a search starts from. */
#pragma once

#include "fs-run.h"

/* The first values of fs_param_start. One for each heuristic follows. */
typedef enum
{
  FS_START_BEST,
  FS_START_CURRENT,
  FS_START_FILE,
  FS_START_RANDOM,
  FS_START_FIRST_HEURISTIC,
} FsStart;

extern const FsParam fs_param_start;

/* The heuristic that a value of fs_param_start names, or NULL. */
const FsMethod *fs_start_get_heuristic (guint start);
gboolean fs_start_fits (guint start, FsShopFit fit);

/* The defaults of a method, but a search sets out from the current order. An exact method keeps
 * its own start, which can only speed up its proof. */
FsSettings fs_settings_from_current (const FsMethod *method);

/* Builds the start, makes it the current order of @run and records it. */
void fs_start_search (FsRun *run);
/* The same, but the default start tries a slow heuristic only up to this many jobs. */
void fs_start_search_within (FsRun *run, guint most_jobs_if_slow);
