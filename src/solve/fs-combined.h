/* The five tabu searches, in rounds that each start from the best order so far. */
#pragma once

#include "fs-run.h"

extern const FsParam *const fs_combined_params[];

void fs_combined_solve (FsRun *run, guint variant);
