/* A rule gives each job one or two virtual times, and builds an order from them. The rules H1 to H7
 * are those of Hajji (2012), section 2.2. */
#pragma once

#include "fs-run.h"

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

typedef enum
{
  FS_ADD_R = 1 << 0,
  FS_ADD_A = 1 << 1,
  FS_ADD_B = 1 << 2,
  FS_ADD_Q = 1 << 3,
  /* r, if it is at least a. */
  FS_ADD_LATE_R = 1 << 4,
} FsTerms;

typedef struct
{
  const char *formula;
  FsTerms terms;
} FsVirtualTime;

struct FsRule
{
  FsRuleKind kind;
  /* An insertion has no y. It scores positions with deliveries only if x has them. */
  FsVirtualTime x, y;
};

/* The detail of FS_EVENT_RATE has one for each job. That of an insertion's FS_EVENT_TRY and
 * FS_EVENT_PLACE is an FsTime for each position, its score. */
typedef struct
{
  FsTime x, y;
} FsVirtualTimes;

extern const FsParam *const fs_rule_params[];

/* What the rows of all rules have in common. The arguments after the first make an FsRule. */
#define FS_RULE_ROW(build_function, ...)                                                           \
  .group = &fs_group_heuristics, .shops = FS_FITS_THESIS_SHOP, .params = fs_rule_params,           \
  .solve = fs_rule_solve, .build = (build_function), .rule = &(const FsRule){ __VA_ARGS__ },       \
  .wording = FS_WORDING_RULE

void fs_rule_solve (FsRun *run);
FsVirtualTimes fs_rule_rate (const FsRule *self, const FsInstance *instance, guint job);
/* By rising @key of the virtual times. Ties keep the file's order. */
void fs_rule_sort (const FsRule *self, const FsInstance *instance,
                   FsTime (*key) (FsTime x, FsTime y), guint *order);
/* Records that the jobs were rated and sorted, and that the first @n_placed of @order are placed.
 */
void fs_rule_explain (const FsRule *self, FsRun *run, const guint *order, guint n_placed);
