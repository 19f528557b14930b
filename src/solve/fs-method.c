#include "fs-method.h"

#include <glib/gi18n-lib.h>

#include "fs-annealing.h"
#include "fs-error.h"
#include "fs-heuristics.h"
#include "fs-method-private.h"
#include "fs-tabu.h"

static const FsParam *const no_params[] = { NULL };

#define TABU(variant) fs_tabu_params, fs_tabu_solve, variant, FS_KIND_TABU, TRUE
#define HEURISTIC(variant) no_params, fs_heuristic_solve, variant, FS_KIND_HEURISTIC, FALSE

static const FsMethod methods[] = {
  { "optimal", NULL, N_ ("Proved optimum"),
    N_ ("Finds the best order, and proves by branch and bound that none is better"),
    fs_optimal_params, fs_optimal_solve, 0, FS_KIND_EXACT, FALSE },
  { "ts1", "RT1", N_ ("Tabu search, adjacent swaps"),
    N_ ("Swaps two jobs that follow each other; recent moves are forbidden"), TABU (FS_TABU_TS1) },
  { "ts2", "RT2", N_ ("Tabu search, swaps"), N_ ("Swaps any two jobs; recent moves are forbidden"),
    TABU (FS_TABU_TS2) },
  { "ts3", "RT3", N_ ("Tabu search, swaps by makespan"),
    N_ ("Swaps any two jobs; recent makespans are forbidden"), TABU (FS_TABU_TS3) },
  { "ts4", "RT4", N_ ("Tabu search, insertion"),
    N_ ("Moves one job elsewhere; recent moves are forbidden"), TABU (FS_TABU_TS4) },
  { "ts5", "RT5", N_ ("Tabu search, insertion by makespan"),
    N_ ("Moves one job elsewhere; recent makespans are forbidden"), TABU (FS_TABU_TS5) },
  { "ts-combined", "RTG", N_ ("Tabu search, all five"),
    N_ ("Runs the five searches, then again from the best order"), fs_combined_params,
    fs_combined_solve, 0, FS_KIND_TABU, TRUE },
  { "annealing", "RS", N_ ("Simulated annealing"),
    N_ ("Tries random moves, and takes fewer bad ones as it cools"), fs_annealing_params,
    fs_annealing_solve, FS_ANNEALING_THESIS, FS_KIND_ANNEALING, TRUE },
  { "annealing-tuned", NULL, N_ ("Simulated annealing, tuned"),
    N_ ("Starts cooler, runs longer, and favours moves at both ends of the order"),
    fs_annealing_tuned_params, fs_annealing_solve, FS_ANNEALING_TUNED, FS_KIND_ANNEALING, TRUE },
  { "descent", NULL, N_ ("Descent"), N_ ("Takes the best move until none improves"),
    fs_descent_params, fs_descent_solve, 0, FS_KIND_LOCAL_SEARCH, FALSE },
  { "greedy", NULL, N_ ("Iterated greedy"),
    N_ ("Takes a few jobs out, puts each back at its best place, and descends"),
    fs_iterated_greedy_params, fs_iterated_greedy_solve, 0, FS_KIND_LOCAL_SEARCH, TRUE },
  { "h1", "H1", N_ ("Johnson with release and delivery"), N_ ("Johnson’s rule on r + a and b + q"),
    HEURISTIC (FS_HEURISTIC_H1) },
  { "h2", "H2", N_ ("Johnson on the release"), N_ ("Johnson’s rule on r and a + b + q"),
    HEURISTIC (FS_HEURISTIC_H2) },
  { "h3", "H3", N_ ("Slope with release and delivery"), N_ ("By rising (r + a) − (b + q)"),
    HEURISTIC (FS_HEURISTIC_H3) },
  { "h4", "H4", N_ ("Slope with release"), N_ ("By rising (r + a) − b"),
    HEURISTIC (FS_HEURISTIC_H4) },
  { "h5", "H5", N_ ("Potts with release"),
    N_ ("Of the released jobs, Johnson’s first on r + a and b"), HEURISTIC (FS_HEURISTIC_H5) },
  { "h6", "H6", N_ ("Johnson with late releases"),
    N_ ("Johnson’s rule on r + a (a alone if r < a) and b + q"), HEURISTIC (FS_HEURISTIC_H6) },
  { "h7", "H7", N_ ("Potts with delivery"),
    N_ ("Of the released jobs, Johnson’s first on a and b + q"), HEURISTIC (FS_HEURISTIC_H7) },
  { "johnson", "Johnson", N_ ("Johnson’s rule"),
    N_ ("Jobs with a ≤ b by rising a, then the rest by falling b"),
    HEURISTIC (FS_HEURISTIC_JOHNSON) },
  { "palmer", "Palmer", N_ ("Palmer’s slope"), N_ ("By rising a − b"),
    HEURISTIC (FS_HEURISTIC_PALMER) },
  { "neh", "NEH", N_ ("Best insertion"),
    N_ ("Puts each job, longest first, where the machines end soonest"),
    HEURISTIC (FS_HEURISTIC_NEH) },
  { "neh-full", NULL, N_ ("Best insertion with delivery"),
    N_ ("Puts each job, longest first, where the makespan is least"),
    HEURISTIC (FS_HEURISTIC_NEH_FULL) },
};

guint
fs_method_count (void)
{
  return G_N_ELEMENTS (methods);
}

const FsMethod *
fs_method_at (guint index)
{
  g_return_val_if_fail (index < G_N_ELEMENTS (methods), NULL);
  return &methods[index];
}

const FsMethod *
fs_method_find (const char *id)
{
  for (guint i = 0; i < G_N_ELEMENTS (methods); i++)
    if (g_ascii_strcasecmp (methods[i].id, id) == 0)
      return &methods[i];
  return NULL;
}

const FsParam *
fs_method_find_param (const FsMethod *self, const char *id)
{
  for (guint i = 0; self->params[i] != NULL; i++)
    if (g_str_equal (self->params[i]->id, id))
      return self->params[i];
  return NULL;
}

const char *
fs_method_kind_name (FsMethodKind kind)
{
  static const char *const names[FS_N_KINDS] = {
    [FS_KIND_EXACT] = N_ ("Exact"),          [FS_KIND_TABU] = N_ ("Tabu search"),
    [FS_KIND_ANNEALING] = N_ ("Annealing"),  [FS_KIND_LOCAL_SEARCH] = N_ ("Local search"),
    [FS_KIND_HEURISTIC] = N_ ("Heuristics"),
  };

  g_return_val_if_fail (kind < FS_N_KINDS, NULL);
  return _ (names[kind]);
}

FsSettings
fs_settings_default (const FsMethod *method)
{
  FsSettings self = { .method = method };

  for (guint i = 0; method->params[i] != NULL; i++)
    {
      g_assert (i < FS_MAX_PARAMS);
      self.values[i] = method->params[i]->default_value;
    }
  return self;
}

double
fs_settings_get (const FsSettings *self, const FsParam *param)
{
  for (guint i = 0; self->method->params[i] != NULL; i++)
    if (self->method->params[i] == param)
      return self->values[i];
  return param->default_value;
}

void
fs_settings_set (FsSettings *self, const FsParam *param, double value)
{
  for (guint i = 0; self->method->params[i] != NULL; i++)
    if (self->method->params[i] == param)
      self->values[i] = value;
}

gboolean
fs_settings_parse (FsSettings *self, const char *id, const char *text, GError **error)
{
  const FsParam *param = fs_method_find_param (self->method, id);
  double value;

  if (param == NULL)
    return fs_fail (error, FS_ERROR_INVALID, _ ("%s has no parameter “%s”"), self->method->id, id);
  if (!fs_param_parse (param, text, &value, error))
    {
      g_prefix_error (error, "%s: ", id);
      return FALSE;
    }
  fs_settings_set (self, param, value);
  return TRUE;
}
