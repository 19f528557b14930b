/* Simulated annealing, with the thesis's cooling (a fast fall, then a slow one) or with ours. */
#pragma once

#include "fs-method.h"

typedef enum
{
  FS_ANNEALING_THESIS,
  FS_ANNEALING_TUNED,
} FsAnnealingVariant;

/* The iteration after which a fast fall gives way to the slow one, or else the last. */
guint fs_annealing_slow_phase (const FsSettings *settings);
