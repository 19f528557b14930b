/* Runs a user's program on the jobs of a run, and times each order that it prints.
 * docs/manual/programs.md says what passes between the two. */
#pragma once

#include "fs-run.h"

void fs_program_run (FsRun *run, const char *const *arguments);
