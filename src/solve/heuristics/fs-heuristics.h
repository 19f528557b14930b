/* Rules that build one order directly. */
#pragma once

#include "fs-run.h"

typedef enum
{
  FS_HEURISTIC_H1,
  FS_HEURISTIC_H2,
  FS_HEURISTIC_H3,
  FS_HEURISTIC_H4,
  FS_HEURISTIC_H5,
  FS_HEURISTIC_H6,
  FS_HEURISTIC_H7,
  FS_HEURISTIC_JOHNSON,
  FS_HEURISTIC_PALMER,
  FS_HEURISTIC_NEH,
  FS_HEURISTIC_NEH_FULL,
} FsHeuristic;

typedef enum
{
  /* Jobs with x ≤ y by rising x, then the rest by falling y. */
  FS_RULE_JOHNSON,
  /* By rising x − y. */
  FS_RULE_SLOPE,
  /* Of the jobs that are released, the first in Johnson's order. */
  FS_RULE_POTTS,
  /* By falling x, each to its best position. */
  FS_RULE_INSERTION,
} FsRuleKind;

typedef struct
{
  FsRuleKind kind;
  /* The formulas of the virtual times. An insertion has no y. */
  const char *x, *y;
} FsRule;

/* The detail of FS_EVENT_RATE has one for each job. That of an insertion's FS_EVENT_TRY and
 * FS_EVENT_PLACE is an FsTime for each position, its score. */
typedef struct
{
  FsTime x, y;
} FsVirtualTimes;

const FsRule *fs_heuristic_get_rule (FsHeuristic heuristic);
/* Returns FALSE if the run was interrupted. @order is whole even then: the jobs that were still to
 * be placed come last. */
gboolean fs_heuristic_build (FsRun *run, FsHeuristic heuristic, guint *order);
