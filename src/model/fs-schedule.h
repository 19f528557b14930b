/* An order with its times and its critical path. A schedule never changes, and it holds the jobs
 * that it belongs to. */
#pragma once

#include "fs-instance.h"

typedef enum
{
  FS_STAGE_COMMON,
  FS_STAGE_DEDICATED,
  FS_N_STAGES,
} FsStage;

typedef struct
{
  FsTime start1, end1;
  FsTime start2, end2;
  FsTime delivered;
  /* How far each operation could slip without raising the makespan. */
  FsTime slack1, slack2;
  /* On the common machine; FS_NO_JOB while the job is not placed. */
  guint position;
  /* The job before this one on its dedicated machine, or FS_NO_JOB. */
  guint previous2;
} FsTiming;

typedef enum
{
  FS_TERM_RELEASE,
  FS_TERM_COMMON,
  FS_TERM_DEDICATED,
  FS_TERM_DELIVERY,
  FS_N_TERMS,
} FsPathTerm;

/* u's release, the common machine from u to v, v's machine from v to w, and w's delivery. */
typedef struct
{
  guint u, v, w;
  FsTime terms[FS_N_TERMS];
} FsCriticalPath;

/* Every field is read-only. */
typedef struct
{
  FsInstance *instance;
  /* Less than the number of jobs in a partial schedule. With none, there is no path. */
  guint length;
  guint *order;
  /* The same jobs. Each dedicated machine runs its own in the order they have here. */
  guint *order2;
  gboolean overtakes;
  /* By job index. */
  FsTiming *timings;
  FsTime makespan;
  FsCriticalPath path;
} FsSchedule;

/* @order2 is NULL for a permutation schedule. */
FsSchedule *fs_schedule_new_full (FsInstance *instance, const guint *order, const guint *order2,
                                  guint length);
FsSchedule *fs_schedule_new (FsInstance *instance, const guint *order);
FsSchedule *fs_schedule_new_in_file_order (FsInstance *instance);
/* The same orders on edited jobs: those that are gone drop out, and new ones go last. */
FsSchedule *fs_schedule_carry_over (const FsSchedule *self, FsInstance *instance);
FsSchedule *fs_schedule_ref (FsSchedule *self);
void fs_schedule_unref (FsSchedule *self);

gboolean fs_schedule_is_whole (const FsSchedule *self);
gboolean fs_schedule_has_job (const FsSchedule *self, guint job);
/* Whether every machine takes the jobs as the file has them. */
gboolean fs_schedule_is_in_file_order (const FsSchedule *self);
/* "2 + 13 + 5 + 14 = 34" */
char *fs_schedule_path_sum (const FsSchedule *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsSchedule, fs_schedule_unref)
