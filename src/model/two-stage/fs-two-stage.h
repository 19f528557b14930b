/* The code that is written for the thesis's two stages reads the jobs in this packed form. Only
 * src/model and src/solve can include it. */
#pragma once

#include "fs-instance.h"

typedef enum
{
  FS_ON_COMMON,
  FS_ON_DEDICATED,
  FS_BOTH_STAGES,
} FsTwoStage;

struct FsJob
{
  FsTime r, a, b, q;
  guint type;
};
