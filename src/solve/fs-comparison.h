/* Several methods and kept schedules on the same jobs. A comparison never changes once it is
 * shared. */
#pragma once

#include "fs-bounds.h"
#include "fs-method.h"
#include "fs-proof.h"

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
} FsEntry;

typedef struct
{
  FsInstance *instance;
  FsProof proof;
  /* The shortest makespan known of a permutation schedule, which need not be an entry's. */
  FsTime shortest;
  /* Of FsEntry. */
  GPtrArray *entries;
  /* It was read from a file whose jobs had been edited since, and its figures are not of these. */
  gboolean is_outdated;
} FsComparison;

FsEntry *fs_entry_new (void);
FsEntry *fs_entry_new_kept (const char *name, FsSchedule *schedule);
void fs_entry_unref (FsEntry *self);
void fs_entry_add_milestone (FsEntry *self, FsSchedule *schedule, double seconds,
                             guint64 evaluations);
const FsMilestone *fs_entry_get_result (const FsEntry *self);
/* The settings that repeat its best run. */
FsSettings fs_entry_get_best_settings (const FsEntry *self);
/* The best schedule once @amount of effort is spent, or NULL if there is none yet. */
FsSchedule *fs_entry_find_schedule (const FsEntry *self, FsEffort effort, double amount);
char *fs_entry_name (const FsEntry *self);
char *fs_entry_short_name (const FsEntry *self);

/* In milliseconds or evaluations. Never 0, so that it has a place on a logarithmic axis. */
double fs_effort_measure (FsEffort effort, double seconds, guint64 evaluations);

FsComparison *fs_comparison_new (FsInstance *instance);
/* Shares the entries, and may be changed. */
FsComparison *fs_comparison_copy (const FsComparison *self);
FsComparison *fs_comparison_ref (FsComparison *self);
void fs_comparison_unref (FsComparison *self);
void fs_comparison_add (FsComparison *self, FsEntry *entry);
void fs_comparison_insert (FsComparison *self, guint index, FsEntry *entry);
void fs_comparison_learn (FsComparison *self, FsProof proof, FsTime makespan);

/* Goes back to the six bounds, unless the exact method is one of the entries. */
void fs_comparison_forget_proof (FsComparison *self);

const FsEntry *fs_comparison_get_entry (const FsComparison *self, guint index);
/* Whether the bound that @schedule is measured against is known to be the optimum. */
gboolean fs_comparison_knows_optimum (const FsComparison *self, const FsSchedule *schedule);
gboolean fs_comparison_has_seeds (const FsComparison *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsEntry, fs_entry_unref)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsComparison, fs_comparison_unref)
