/* Lists the kinds of summary table that an experiment gives. A new one is a row in
 * fs-summary-kind.c and a function that lists its measures. */
#pragma once

#include "fs-measure.h"
#include "fs-result-table.h"

typedef enum
{
  /* Against the greatest value of the table, or of the row. */
  FS_SHADE_BY_TABLE,
  FS_SHADE_BY_ROW,
  /* By the share of the instances that a count leaves out. */
  FS_SHADE_MISSES,
  /* A cell shows the rank of its value in the column, and the first have the strongest shade. */
  FS_SHADE_RANKS,
} FsShading;

/* The title and the note are marked for translation. */
typedef struct
{
  const char *id;
  const char *title;
  /* The terminal and the exports print it too, so it does not mention shades. */
  const char *note;
  /* Adds to an array of FsMeasure. */
  void (*list_measures) (const FsExperiment *experiment, GArray *measures);
  FsShading shading;
  gboolean needs_calibration;
  /* In place of the four fields above, for a table that has no column for each group of instances.
   */
  FsResultTable *(*make_table) (const FsExperiment *experiment, FsFilter filter);
} FsSummaryKind;

/* A sentence for a view that shades the cells, or NULL if the shades need no explanation. */
const char *fs_summary_kind_explain_shading (const FsSummaryKind *self);

/* Those that an experiment of @design gives, and the most telling first. NULL stands for the
 * thesis's. */
guint fs_summary_kind_count (const FsExperimentDesign *design);
const FsSummaryKind *fs_summary_kind_at (const FsExperimentDesign *design, guint index);
