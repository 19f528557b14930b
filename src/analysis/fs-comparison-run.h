/* Runs the methods of a comparison one after the other, each on one thread, so that their times
 * can be set side by side. */
#pragma once

#include <stdatomic.h>

#include "fs-comparison.h"

#define FS_MAX_SEEDS 1000

/* Everything is borrowed, and all but the first three fields are optional. */
typedef struct
{
  /* The jobs, with any entries that need no run. */
  const FsComparison *start;
  const FsSettings *methods;
  guint n_methods;
  /* How many runs a method has if it draws random numbers. */
  guint n_seeds;
  /* For each run. */
  double time_limit;
  FsBudget budget;
  const guint *current_order;
  const atomic_bool *stop;
  /* Called after each run, on its thread. @so_far has the methods that are finished. */
  void (*on_progress) (const FsComparison *so_far, guint n_done, guint n_runs, gpointer data);
  gpointer progress_data;
} FsComparisonRequest;

/* After a stop, it holds the methods that had begun. A program that fails keeps the seeds that it
 * had finished. */
FsComparison *fs_comparison_run (const FsComparisonRequest *request);
