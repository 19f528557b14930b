/* A budget gives every search the same effort, in place of its own count of iterations. */
#pragma once

#include "fs-instance.h"
#include "fs-method.h"

typedef enum
{
  /* Each method ends as its parameters say. */
  FS_BUDGET_NONE,
  /* In seconds. */
  FS_BUDGET_TIME,
  /* In milliseconds for each job at each stage: the n · m rule of Ruiz and Stützle (2007). */
  FS_BUDGET_OPERATION,
  FS_BUDGET_EVALUATIONS,
  FS_N_BUDGET_KINDS,
} FsBudgetKind;

typedef struct
{
  FsBudgetKind kind;
  double amount;
} FsBudget;

/* The id, the range and the usual value of an amount. @kind is not FS_BUDGET_NONE. */
const FsParam *fs_budget_get_param (FsBudgetKind kind);
/* Reads "time=2", "operation=15" or "evaluations=100000". */
gboolean fs_budget_parse (FsBudget *self, const char *text, GError **error);
/* The reverse of that, or NULL for none. */
char *fs_budget_format (FsBudget self);
/* "Each search had 2 s.", or NULL for none. */
char *fs_budget_describe (FsBudget self);
gboolean fs_budget_equal (FsBudget x, FsBudget y);
/* Refuses to count the evaluations of a user's program. @methods is of FsSettings. */
gboolean fs_budget_check (FsBudget self, const GArray *methods, GError **error);
/* 0 unless it is a time. */
double fs_budget_get_seconds (FsBudget self, const FsInstance *instance);
