/* Runs several independent searches on several threads, with the outcome and the trace that they
 * would have had one after the other. */
#pragma once

#include "fs-run.h"

typedef void (*FsSearchFunc) (FsRun *search, guint index);

/* Each of the @n_searches sets out from the best order of @run. Those after the first to meet the
 * bound do not count. */
void fs_parallel_round_run (FsRun *run, guint round, guint n_searches, FsSearchFunc func);
