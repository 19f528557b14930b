/* A study is all that a user works on: the jobs with their schedule, kept schedules, runs and
 * comparisons. It never changes, and shares what it can with the one that it was made from, so undo
 * is a list of them. */
#pragma once

#include "fs-comparison.h"

/* A kept schedule, or a run. Every field is read-only. */
typedef struct
{
  /* Of the jobs as they were then: see fs_study_recall(). */
  FsSchedule *schedule;
  /* NULL for a run. */
  char *name;

  /* The rest is for runs. @settings has no method in a kept schedule. */
  FsSettings settings;
  /* What start=current stood for; otherwise NULL. */
  FsSchedule *start;
  /* What the run reached, on the jobs as they were then. */
  FsTime makespan;
  guint iterations;
  guint64 evaluations;
  double seconds;
  /* The user ended it early. */
  gboolean stopped;
  /* It was already stale in the file that it came from. */
  gboolean stale;
} FsRecord;

/* Every field is read-only. */
typedef struct
{
  FsSchedule *schedule;
  /* Of FsRecord, oldest first. */
  GPtrArray *records;
  /* Of FsComparison, oldest first. Each is of the jobs as they were then. */
  GPtrArray *comparisons;
} FsStudy;

/* Releases what a record holds, for one that owns it. */
void fs_record_clear (FsRecord *self);

FsStudy *fs_study_new (FsSchedule *schedule);
/* @records are copied. */
FsStudy *fs_study_new_full (FsSchedule *schedule, const FsRecord *records, guint n_records);
/* In file order. */
FsStudy *fs_study_new_for_jobs (FsInstance *instance);
FsStudy *fs_study_ref (FsStudy *self);
void fs_study_unref (FsStudy *self);

/* Each gives a new study. @schedule may be of other jobs. @record is copied. */
FsStudy *fs_study_with_schedule (const FsStudy *self, FsSchedule *schedule);
FsStudy *fs_study_with_record (const FsStudy *self, const FsRecord *record);
FsStudy *fs_study_without_record (const FsStudy *self, guint index);

FsStudy *fs_study_with_comparison (const FsStudy *self, FsComparison *comparison);
FsStudy *fs_study_without_comparison (const FsStudy *self, guint index);

/* The record's orders, timed on the study's jobs. */
FsSchedule *fs_study_recall (const FsStudy *self, const FsRecord *record);
/* Adds a kept schedule to a comparison of the study's jobs. */
void fs_study_enter_kept (const FsStudy *self, const FsRecord *kept, FsComparison *comparison);
/* Whether the jobs have changed since the run. */
gboolean fs_study_is_stale (const FsStudy *self, const FsRecord *run);
gboolean fs_study_is_comparison_stale (const FsStudy *self, const FsComparison *comparison);
/* The orders of a comparison's @schedule, timed on the study's jobs. */
FsSchedule *fs_study_adopt (const FsStudy *self, const FsSchedule *schedule);
/* Whether CSV would hold all of it: there are jobs, in file order, and nothing else. */
gboolean fs_study_is_only_jobs (const FsStudy *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsStudy, fs_study_unref)
