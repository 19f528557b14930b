/* Makes a puzzle: a few random jobs whose best order every heuristic misses. */
#pragma once

#include "fs-schedule.h"

typedef struct
{
  /* Proved best among permutation schedules. It holds the jobs. */
  FsSchedule *solution;
  FsTime best_heuristic;
} FsPuzzle;

/* Takes some milliseconds. */
FsPuzzle *fs_puzzle_new (guint32 seed);
void fs_puzzle_free (FsPuzzle *self);

/* How @attempt stands, without giving the optimum away. */
char *fs_puzzle_judge (const FsPuzzle *self, const FsSchedule *attempt);
/* Hint 0 is about the critical path, and each later one gives away another position of the
 * solution. */
char *fs_puzzle_hint (const FsPuzzle *self, const FsSchedule *attempt, guint level);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsPuzzle, fs_puzzle_free)
