/* A comparison holds the results of several methods, and kept schedules, on the same jobs. It never
 * changes once it is shared. */
#pragma once

#include "fs-bounds.h"
#include "fs-budget.h"
#include "fs-comparison-entry.h"
#include "fs-proof.h"

typedef struct
{
  FsInstance *instance;
  FsProof proof;
  /* The shortest makespan known of a permutation schedule, which need not be an entry's. */
  FsTime shortest;
  /* Of FsComparisonEntry. */
  GPtrArray *entries;
  FsBudget budget;
  /* Of each run, or 0. */
  double time_limit;
  /* A message for each of the user's programs that failed. They are not saved. */
  GPtrArray *failures;
  /* It was read from a file whose jobs had been edited since, and its figures are not of these. */
  gboolean is_outdated;
} FsComparison;

FsComparison *fs_comparison_new (FsInstance *instance);
/* Shares the entries, and may be changed. */
FsComparison *fs_comparison_copy (const FsComparison *self);
FsComparison *fs_comparison_ref (FsComparison *self);
void fs_comparison_unref (FsComparison *self);
void fs_comparison_add (FsComparison *self, FsComparisonEntry *entry);
void fs_comparison_insert (FsComparison *self, guint index, FsComparisonEntry *entry);
void fs_comparison_learn (FsComparison *self, FsProof proof, FsTime makespan);

/* Goes back to the six bounds, unless the exact method is one of the entries. */
void fs_comparison_forget_proof (FsComparison *self);

const FsComparisonEntry *fs_comparison_get_entry (const FsComparison *self, guint index);
/* Whether the bound that @schedule is measured against is known to be the optimum. */
gboolean fs_comparison_knows_optimum (const FsComparison *self, const FsSchedule *schedule);
/* Whether an entry with overtaking is proved to be shorter than every order, and the best of all.
 */
gboolean fs_comparison_is_won_by_overtaking (const FsComparison *self);
/* @settings with the family and the time limit that they had here. */
FsSettings fs_comparison_resolve (const FsComparison *self, const FsSettings *settings);
gboolean fs_comparison_has_seeds (const FsComparison *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsComparison, fs_comparison_unref)
