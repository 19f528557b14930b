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
  /* Johnson's order for each width, of which the best is kept. */
  FS_RULE_CDS,
  /* By falling x / y, where x is a sign and y the shortest two stages in a row. */
  FS_RULE_GUPTA,
  FS_N_RULE_KINDS,
} FsRuleKind;

/* What a virtual time adds up. */
typedef enum
{
  FS_ADD_R = 1 << 0,
  /* r, if it is at least the first time. */
  FS_ADD_LATE_R = 1 << 1,
  /* The first and the last few times, which on two stages are a and b. */
  FS_ADD_A = 1 << 2,
  FS_ADD_B = 1 << 3,
  FS_ADD_ALL = 1 << 4,
  /* The times of either half of the line, weighted more the further they are from its middle. */
  FS_ADD_FIRST_HALF = 1 << 5,
  FS_ADD_SECOND_HALF = 1 << 6,
  FS_ADD_Q = 1 << 7,
} FsTerms;

struct FsRule
{
  FsRuleKind kind;
  /* An insertion has no y. It scores positions with deliveries only if x has them. */
  FsTerms x, y;
};

typedef struct
{
  FsTime x, y;
} FsVirtualTimes;

/* A rule at work on some jobs. */
typedef struct
{
  const FsRule *rule;
  const FsInstance *instance;
  /* How many stages FS_ADD_A and FS_ADD_B take. */
  guint width;
} FsRating;

extern const FsParam *const fs_rule_params[];

/* What the rows of all rules have in common. The arguments after the first make an FsRule. */
#define FS_RULE_ROW(build_function, ...)                                                           \
  .group = &fs_group_heuristics, .params = fs_rule_params, .solve = fs_rule_solve,                 \
  .build = (build_function), .rule = &(const FsRule){ __VA_ARGS__ }, .wording = FS_WORDING_RULE

void fs_rule_solve (FsRun *run);

/* Its width is one less than the number of stages. */
FsRating fs_rating_of (const FsRule *rule, const FsInstance *instance);
FsVirtualTimes fs_rating_get (const FsRating *self, guint job);
/* How many times @terms count the time at @stage. */
guint fs_rating_weigh (const FsRating *self, FsTerms terms, guint stage);
/* By rising @key of the virtual times. Ties keep the file's order. */
void fs_rating_sort (const FsRating *self, FsTime (*key) (FsTime x, FsTime y), guint *order);
/* Records that the jobs were rated and sorted, and that the first @n_placed of @order are placed.
 */
void fs_rating_explain (const FsRating *self, FsRun *run, const guint *order, guint n_placed);
