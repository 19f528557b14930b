/* The jobs of the thesis's shop, packed for the code that is written for its two stages. Only
 * src/model and src/solve can include this. */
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
