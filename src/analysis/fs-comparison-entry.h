/* An entry is one row of a comparison: a method's results with the effort that they took, or a kept
 * schedule. */
#pragma once

#include "fs-method.h"
#include "fs-schedule.h"
#include "fs-statistics.h"

typedef enum
{
  FS_EFFORT_TIME,
  FS_EFFORT_EVALUATIONS,
} FsEffort;

/* A new best of a run, and the effort spent by then. */
typedef struct
{
  FsSchedule *schedule;
  double seconds;
  guint64 evaluations;
} FsMilestone;

/* A kept schedule, or a method's best run over its seeds. */
typedef struct
{
  /* NULL for a method. @settings has no method in a kept schedule. */
  char *name;
  FsSettings settings;
  /* Of FsMilestone, by falling makespan. The last is the result. */
  GArray *milestones;
  double seconds;
  guint64 evaluations;
  /* A stop or the time limit ended a run. */
  gboolean is_cut_short;
  /* Of FsTime: one for each seed, counting up from that of @settings. */
  GArray *makespans;
} FsComparisonEntry;

FsComparisonEntry *fs_comparison_entry_new (void);
FsComparisonEntry *fs_comparison_entry_new_kept (const char *name, FsSchedule *schedule);
FsComparisonEntry *fs_comparison_entry_ref (FsComparisonEntry *self);
void fs_comparison_entry_unref (FsComparisonEntry *self);
void fs_comparison_entry_add_milestone (FsComparisonEntry *self, FsSchedule *schedule,
                                        double seconds, guint64 evaluations);
const FsMilestone *fs_comparison_entry_get_result (const FsComparisonEntry *self);
/* The settings that repeat its best run. */
FsSettings fs_comparison_entry_get_best_settings (const FsComparisonEntry *self);
/* The best schedule once @amount of effort is spent, or NULL if there is none yet. */
FsSchedule *fs_comparison_entry_find_schedule (const FsComparisonEntry *self, FsEffort effort,
                                               double amount);
/* Of its makespans, in the user's units. A kept schedule has one. */
FsStatistics fs_comparison_entry_sum_up (const FsComparisonEntry *self);
/* With the family that its runs took from the jobs. */
char *fs_comparison_entry_name (const FsComparisonEntry *self);

/* In milliseconds or evaluations. Never 0, so that it has a place on a logarithmic axis. */
double fs_effort_measure (FsEffort effort, double seconds, guint64 evaluations);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsComparisonEntry, fs_comparison_entry_unref)
