/* The standings of an experiment's methods over some of its instances: how far each is from the
 * best known, and which differences are more than chance. */
#pragma once

#include "fs-significance.h"
#include "fs-trial-sample.h"

#define FS_SIGNIFICANCE_LEVEL 0.05

typedef struct
{
  /* Its index in the design. */
  guint method;
  /* Of its distance from the best known, in percent. The 95 % interval is @mean ± @margin. */
  double mean, margin;
  double mean_rank;
} FsStanding;

/* Two places in the standings, of which @first is the higher. */
typedef struct
{
  guint first, second;
  /* The instances on which the first is better, the same and worse. */
  guint n_wins, n_ties, n_losses;
  FsTestResult wilcoxon;
  /* After Holm's correction over all the pairs. */
  double adjusted_p;
  /* With more than two methods, only if Friedman's test has found a difference too. */
  gboolean differs;
} FsPairing;

/* The places from @first to @last, no two of which differ. */
typedef struct
{
  guint first, last;
} FsTie;

typedef struct
{
  const FsExperiment *experiment;
  FsFilter filter;
  /* The instances on which every method has a result, and the others. */
  guint n_instances, n_left_out;
  /* Of FsStanding, by mean rank. Without a result, a method has none. */
  GArray *places;
  FsTestResult friedman;
  /* Of FsPairing and of FsTie. Both are empty unless there are two methods and two instances. */
  GArray *pairings;
  GArray *ties;
  /* Of FsTie: two places that do not differ, though some pair from the first to the last does. */
  GArray *strays;
} FsStandings;

/* @experiment is borrowed. */
FsStandings *fs_standings_new (const FsExperiment *experiment, FsFilter filter);
void fs_standings_free (FsStandings *self);
const FsStanding *fs_standings_get_place (const FsStandings *self, guint place);
/* Of the method at @place. */
char *fs_standings_name (const FsStandings *self, guint place);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsStandings, fs_standings_free)
