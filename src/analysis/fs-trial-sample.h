/* Filters the finished trials of an experiment, and groups them by family or size. */
#pragma once

#include "fs-experiment.h"

typedef enum
{
  FS_BY_FAMILY = 1 << 0,
  FS_BY_MACHINES = 1 << 1,
  FS_BY_JOBS = 1 << 2,
  FS_BY_ALL = FS_BY_FAMILY | FS_BY_MACHINES | FS_BY_JOBS,
} FsGrouping;

/* A field that is 0 lets every trial through. */
typedef struct
{
  FsFamily family;
  guint n_machines;
  guint n_jobs;
  /* Borrowed: for each method of the design, whether tables and charts leave it out. */
  const gboolean *hidden;
} FsFilter;

/* Of FsTrial, borrowed: those that are finished and pass @filter. */
GPtrArray *fs_sample_take (const FsExperiment *experiment, FsFilter filter);
/* Of FsFilter, rising: each narrows @filter to one group of @trials. */
GArray *fs_sample_list_groups (const GPtrArray *trials, FsFilter filter, FsGrouping grouping);
GPtrArray *fs_sample_narrow (const GPtrArray *trials, FsFilter filter);

/* "F3, m = 5, n = 20", with only the fields that @parts names. It may be empty. */
char *fs_filter_describe (FsFilter self, FsGrouping parts);
/* "F3_m5_n20" */
char *fs_filter_to_id (FsFilter self, FsGrouping parts);
/* "Short jobs (F1), 5 machines, 20 jobs", with @between for the commas. */
char *fs_filter_spell_out (FsFilter self, FsGrouping parts, const char *between);
/* @title, and then what the filter lets through. */
char *fs_filter_entitle (FsFilter self, const char *title);
gboolean fs_filter_shows (FsFilter self, guint method);
