/* Says which curves each kind of plot draws from a trace. */
#pragma once

#include "fs-method.h"
#include "fs-painter.h"
#include "fs-series.h"

#define FS_MAX_CURVES 4

typedef enum
{
  FS_MARK_LINE,
  FS_MARK_THIN_STEPS,
  FS_MARK_STEPS,
  FS_MARK_DASHED_STEPS,
  FS_MARK_DOT,
  FS_MARK_CROSS,
  FS_MARK_TRIANGLE,
  /* These two ignore the value, and span the plot's height. */
  FS_MARK_RULE,
  FS_MARK_SHADE,
} FsMark;

typedef struct
{
  /* Marked for translation. */
  const char *name;
  FsSampler sampler;
  FsMark mark;
  FsInk ink;
} FsCurve;

typedef struct
{
  /* Marked for translation. */
  const char *title;
  /* Significant digits in a read-out. */
  int digits;
  guint n_curves;
  FsCurve curves[FS_MAX_CURVES];
} FsPlotSpec;

const FsPlotSpec *fs_plot_spec (FsPlotKind kind);
