#include "fs-standings.h"

#include "fs-settings-text.h"
#include "fs-statistics.h"

const FsStanding *
fs_standings_get_place (const FsStandings *self, guint place)
{
  return &g_array_index (self->places, FsStanding, place);
}

char *
fs_standings_name (const FsStandings *self, guint place)
{
  return fs_settings_name (
      fs_experiment_get_method (self->experiment, fs_standings_get_place (self, place)->method));
}

static double
get_distance (const FsStandings *self, const GPtrArray *trials, guint trial, guint place)
{
  return fs_trial_get_distance (trials->pdata[trial], fs_standings_get_place (self, place)->method);
}

static void
enter_methods (FsStandings *self, const GPtrArray *trials)
{
  for (guint method = 0; method < self->experiment->design->methods->len; method++)
    {
      const FsStanding standing = { .method = method, .mean_rank = 1 };
      gboolean has_result = FALSE;

      for (guint i = 0; i < trials->len && !has_result; i++)
        has_result = !isnan (fs_trial_get_distance (trials->pdata[i], method));
      if (has_result && fs_filter_shows (self->filter, method))
        g_array_append_val (self->places, standing);
    }
}

/* The tests pair the methods on each instance. */
static GPtrArray *
keep_complete (const FsStandings *self, const GPtrArray *trials)
{
  GPtrArray *complete = g_ptr_array_new ();

  for (guint i = 0; i < trials->len; i++)
    {
      gboolean is_complete = TRUE;

      for (guint place = 0; place < self->places->len; place++)
        is_complete = is_complete && isfinite (get_distance (self, trials, i, place));
      if (is_complete)
        g_ptr_array_add (complete, trials->pdata[i]);
    }
  return complete;
}

static int
compare_standings (gconstpointer first, gconstpointer second)
{
  const FsStanding *x = first;
  const FsStanding *y = second;
  const int by_rank = fs_difference_sign (x->mean_rank - y->mean_rank);

  return by_rank != 0 ? by_rank : fs_difference_sign (x->mean - y->mean);
}

static void
rank_methods (FsStandings *self, const GPtrArray *trials)
{
  const guint k = self->places->len;
  g_autofree double *table = g_new (double, (gsize) k * trials->len);
  g_autofree double *column = g_new (double, trials->len);
  g_autofree double *ranks = g_new0 (double, k);

  for (guint place = 0; place < k; place++)
    {
      FsStanding *standing = &g_array_index (self->places, FsStanding, place);

      for (guint i = 0; i < trials->len; i++)
        table[(gsize) i * k + place] = column[i] = get_distance (self, trials, i, place);

      const FsStatistics summary = fs_statistics_compute (column, trials->len);
      standing->mean = summary.mean;
      standing->margin = fs_confidence_margin (summary.deviation, summary.count);
    }
  if (k < 2)
    return;

  self->friedman = fs_friedman_test (table, trials->len, k, ranks);
  for (guint place = 0; place < k; place++)
    g_array_index (self->places, FsStanding, place).mean_rank = ranks[place];
  g_array_sort (self->places, compare_standings);
}

static FsPairing
test_pair (const FsStandings *self, const GPtrArray *trials, guint first, guint second)
{
  g_autofree double *differences = g_new (double, trials->len);
  FsPairing pairing = { .first = first, .second = second };

  for (guint i = 0; i < trials->len; i++)
    {
      differences[i] =
          get_distance (self, trials, i, second) - get_distance (self, trials, i, first);
      pairing.n_wins += fs_difference_sign (differences[i]) > 0;
      pairing.n_losses += fs_difference_sign (differences[i]) < 0;
    }
  pairing.n_ties = trials->len - pairing.n_wins - pairing.n_losses;
  pairing.wilcoxon = fs_wilcoxon_test (differences, trials->len);
  return pairing;
}

static void
test_pairs (FsStandings *self, const GPtrArray *trials)
{
  const guint k = self->places->len;
  g_autofree double *p_values = g_new (double, (gsize) k *k);

  for (guint first = 0; first < k; first++)
    for (guint second = first + 1; second < k; second++)
      {
        const FsPairing pairing = test_pair (self, trials, first, second);

        p_values[self->pairings->len] = pairing.wilcoxon.p;
        g_array_append_val (self->pairings, pairing);
      }
  fs_holm_adjust (p_values, self->pairings->len);
  for (guint i = 0; i < self->pairings->len; i++)
    {
      FsPairing *pairing = &g_array_index (self->pairings, FsPairing, i);

      pairing->adjusted_p = p_values[i];
      pairing->differs = p_values[i] < FS_SIGNIFICANCE_LEVEL
                         && (k == 2 || self->friedman.p < FS_SIGNIFICANCE_LEVEL);
    }
}

/* The longest runs of places, none of which lies within another. */
static void
find_ties (FsStandings *self)
{
  guint covered = 0;

  for (guint first = 0; first < self->places->len; first++)
    {
      FsTie tie = { first, self->places->len - 1 };

      for (guint i = 0; i < self->pairings->len; i++)
        {
          const FsPairing *pairing = &g_array_index (self->pairings, FsPairing, i);

          if (pairing->differs && pairing->first >= first)
            tie.last = MIN (tie.last, pairing->second - 1);
        }
      if (tie.last > MAX (first, covered))
        g_array_append_val (self->ties, tie);
      covered = tie.last;
    }
}

static void
find_strays (FsStandings *self)
{
  for (guint i = 0; i < self->pairings->len; i++)
    {
      const FsPairing *pairing = &g_array_index (self->pairings, FsPairing, i);
      const FsTie pair = { pairing->first, pairing->second };
      gboolean is_stray = !pairing->differs;

      for (guint k = 0; k < self->ties->len; k++)
        is_stray &= pair.first < g_array_index (self->ties, FsTie, k).first
                    || pair.last > g_array_index (self->ties, FsTie, k).last;
      if (is_stray)
        g_array_append_val (self->strays, pair);
    }
}

FsStandings *
fs_standings_new (const FsExperiment *experiment, FsFilter filter)
{
  g_autoptr (GPtrArray) trials = fs_sample_take (experiment, filter);
  FsStandings *self = g_new (FsStandings, 1);

  *self = (FsStandings){
    .experiment = experiment,
    .filter = filter,
    .places = g_array_new (FALSE, FALSE, sizeof (FsStanding)),
    .friedman = { NAN, NAN },
    .pairings = g_array_new (FALSE, FALSE, sizeof (FsPairing)),
    .ties = g_array_new (FALSE, FALSE, sizeof (FsTie)),
    .strays = g_array_new (FALSE, FALSE, sizeof (FsTie)),
  };
  enter_methods (self, trials);

  g_autoptr (GPtrArray) complete = keep_complete (self, trials);
  self->n_instances = complete->len;
  self->n_left_out = trials->len - complete->len;
  if (complete->len == 0)
    g_array_set_size (self->places, 0);
  else
    rank_methods (self, complete);
  if (complete->len > 1 && self->places->len > 1)
    {
      test_pairs (self, complete);
      find_ties (self);
      find_strays (self);
    }
  return self;
}

void
fs_standings_free (FsStandings *self)
{
  g_array_unref (self->strays);
  g_array_unref (self->ties);
  g_array_unref (self->pairings);
  g_array_unref (self->places);
  g_free (self);
}
