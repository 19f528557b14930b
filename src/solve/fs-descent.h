/* Descent: the best move, for as long as it improves. */
#pragma once

#include "fs-run.h"

extern const FsParam *const fs_descent_params[];

void fs_descent_solve (FsRun *run, guint variant);
