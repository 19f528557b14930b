/* Puts the standings of an experiment's methods into tables and into words. */
#pragma once

#include "fs-result-table.h"
#include "fs-standings.h"

/* Says which methods differ, which cannot be told apart, and by what tests. */
char *fs_standings_tell (const FsStandings *self);
/* A row for each method, and a row for each pair of them. */
FsResultTable *fs_standings_table (const FsExperiment *experiment, FsFilter filter);
FsResultTable *fs_pairings_table (const FsExperiment *experiment, FsFilter filter);
