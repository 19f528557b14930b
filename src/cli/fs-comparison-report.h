/* Prints and writes a comparison for “flowshop compare”. */
#pragma once

#include "fs-command.h"
#include "fs-picture.h"
#include "fs-study.h"

typedef enum
{
  FS_FIGURE_CHARTS,
  FS_FIGURE_TIME,
  FS_FIGURE_EVALUATIONS,
  FS_FIGURE_SEEDS,
} FsComparisonFigure;

void fs_comparison_print (const FsComparison *comparison, const char *file, gboolean as_json);
/* By the suffix of @path: the table, a picture, or @study with the comparison added. */
FsExit fs_comparison_write (FsComparison *comparison, const FsStudy *study,
                            FsComparisonFigure figure, FsPictureSize size, const char *path);
