/* Sums up an experiment in a table like the thesis's: a row for each measure, a column for each
 * group of instances, and the published figure beside ours. */
#pragma once

#include "fs-result-table.h"
#include "fs-summary-kind.h"

typedef struct
{
  FsResultTable *table;
  /* An FsMeasure for each row, and an FsFilter for each column after the first. Both are empty if
   * its kind makes its own table. */
  GArray *measures;
  GArray *groups;
} FsSummaryTable;

/* Of the trials that are finished by now and pass @filter. */
FsSummaryTable *fs_summary_table_new (const FsExperiment *experiment,
                                      const FsSummaryKind *summary_kind, FsFilter filter,
                                      FsGrouping grouping);
void fs_summary_table_free (FsSummaryTable *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsSummaryTable, fs_summary_table_free)
