/* Simulated annealing, with the thesis's cooling (a fast fall, then a slow one) or with ours. */
#pragma once

#include "fs-method.h"

/* The iteration after which a fast fall gives way to the slow one, or else the last. */
guint fs_annealing_slow_phase (const FsSettings *settings);
