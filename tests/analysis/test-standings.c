/* Who is ahead in an experiment, what is said of it, and sweeps. */
#include "fs-standings-report.h"
#include "fs-sweep.h"
#include "support.h"

#define FAILED 0
#define N_METHODS 4
#define N_TRIALS 12

/* Of h1 to h4, on instances whose best makespan known is 100. */
static FsExperiment *
make_up (const int (*makespans)[N_METHODS])
{
  FsExperimentDesign *design = fs_experiment_design_new_thesis ();

  design->families.length = design->sizes.length = design->machines.length = 1;
  design->count = N_TRIALS;
  design->calibrates = FALSE;
  g_array_set_size (design->methods, N_METHODS);

  FsExperiment *experiment = fs_experiment_new (design);
  for (guint i = 0; i < N_TRIALS; i++)
    {
      fs_trial_describe (&experiment->trials[i], &(FsTrial){ .best_known = 100 * FS_TIME_UNIT });
      for (guint k = 0; k < N_METHODS; k++)
        fs_trial_set_outcome (
            &experiment->trials[i], k,
            &(FsOutcome){ .makespan = (FsTime) makespans[i][k] * FS_TIME_UNIT,
                          .failure = makespans[i][k] == FAILED ? (char *) "It crashed." : NULL });
    }
  fs_experiment_settle (experiment);
  return experiment;
}

/* H4 is always best and H1 always worst. H2 and H3 take turns. */
static const int clear[N_TRIALS][N_METHODS] = {
  { 120, 105, 106, 100 }, { 121, 107, 105, 101 }, { 122, 104, 107, 100 }, { 123, 108, 104, 102 },
  { 124, 105, 110, 100 }, { 125, 111, 105, 101 }, { 126, 103, 110, 100 }, { 127, 112, 104, 102 },
  { 128, 105, 105, 100 }, { 129, 104, 105, 101 }, { 130, 106, 106, 100 }, { 131, 106, 109, 102 },
};

static char *
tell (const FsExperiment *experiment, const gboolean *hidden)
{
  g_autoptr (FsStandings) standings = fs_standings_new (experiment, (FsFilter){ .hidden = hidden });

  return fs_standings_tell (standings);
}

static void
test_clear_order (void)
{
  g_autoptr (FsExperiment) experiment = make_up (clear);
  g_autoptr (FsStandings) standings = fs_standings_new (experiment, (FsFilter){ 0 });
  g_autofree char *text = fs_standings_tell (standings);
  const FsStanding *last = fs_standings_get_place (standings, 3);
  const FsPairing *first_pair = &g_array_index (standings->pairings, FsPairing, 0);

  g_assert_cmpuint (fs_standings_get_place (standings, 0)->method, ==, 3);
  g_assert_cmpuint (last->method, ==, 0);
  g_assert_cmpfloat (last->mean_rank, ==, 4);
  g_assert_cmpfloat_with_epsilon (last->mean, 25.5, 1e-9);
  g_assert_cmpfloat_with_epsilon (last->margin, 2.200985 * sqrt (13.0 / 12), 1e-5);
  /* Twelve wins out of twelve, either way round, and six pairs. */
  g_assert_cmpuint (first_pair->n_wins, ==, 12);
  g_assert_cmpfloat_with_epsilon (first_pair->adjusted_p, 6 * 2.0 / 4096, 1e-12);
  g_assert_cmpuint (standings->ties->len, ==, 1);
  g_assert_true (g_pattern_match_simple (
      "“*(H4)” is better than every other method here. “*(H2)” and “*(H3)” cannot be told apart. All other pairs differ. Friedman*12 instances*",
      text));
}

static void
test_hidden_methods_are_not_tested (void)
{
  g_autoptr (FsExperiment) experiment = make_up (clear);
  g_autofree char *of_equals = tell (experiment, (const gboolean[]){ TRUE, FALSE, FALSE, TRUE });
  g_autofree char *of_one = tell (experiment, (const gboolean[]){ TRUE, TRUE, FALSE, TRUE });

  g_assert_true (g_pattern_match_simple (
      "No two of these methods can be told apart.*Wilcoxon’s test on 12*2 hidden methods*",
      of_equals));
  g_assert_cmpstr (of_one, ==, "A test needs at least two methods and two instances.");
}

/* H1 never has a result, and H2 lacks one. */
static void
test_failures_are_left_out (void)
{
  int makespans[N_TRIALS][N_METHODS];

  for (guint i = 0; i < N_TRIALS * N_METHODS; i++)
    makespans[i / N_METHODS][i % N_METHODS] =
        i % N_METHODS == 0 || i == 1 ? FAILED : clear[i / N_METHODS][i % N_METHODS];

  g_autoptr (FsExperiment) experiment = make_up ((const int (*)[N_METHODS]) makespans);
  g_autoptr (FsStandings) standings = fs_standings_new (experiment, (FsFilter){ 0 });
  g_autofree char *text = fs_standings_tell (standings);

  g_assert_cmpuint (standings->places->len, ==, 3);
  g_assert_cmpuint (standings->n_instances, ==, 11);
  test_assert_contains (text, "1 instance is left out");
}

/* H2 is always just behind H1. H3 is mostly last, but now and then far ahead. */
static void
test_pair_across_a_difference (void)
{
  int makespans[N_TRIALS][N_METHODS];

  for (int i = 0; i < N_TRIALS; i++)
    {
      makespans[i][0] = 150;
      makespans[i][1] = 151;
      makespans[i][2] = i < 3 ? 100 : 152;
      makespans[i][3] = 200;
    }

  g_autoptr (FsExperiment) experiment = make_up ((const int (*)[N_METHODS]) makespans);
  g_autoptr (FsStandings) standings = fs_standings_new (experiment, (FsFilter){ 0 });
  g_autofree char *text = fs_standings_tell (standings);

  g_assert_cmpuint (standings->strays->len, ==, 1);
  g_assert_true (g_pattern_match_simple (
      "“*(H2)” and “*(H3)” cannot be told apart. “*(H1)” and “*(H3)” cannot be told apart. All other*",
      text));
}

static GArray *
sweep (const char *id, const char *values)
{
  const FsSettings given[] = { test_settings ("neh"), test_settings ("ts4"),
                               test_settings ("annealing") };
  g_autoptr (GArray) methods = g_array_new (FALSE, FALSE, sizeof (FsSettings));

  g_array_append_vals (methods, given, G_N_ELEMENTS (given));
  g_assert_null (fs_sweep_find (methods));
  return fs_sweep_expand (methods, id, values, NULL) ? g_steal_pointer (&methods) : NULL;
}

static void
test_sweep (void)
{
  static const char *const cases[][3] = {
    { "list-length", "2..30", "2 5 10 15 20 25 30" },
    { "list-length", "4..1", "1 2 3 4" },
    { "list-length", "50, 10 10,1", "1 10 50" },
    { "acceptance", "0.1..0.5", "0.1 0.15 0.2 0.25 0.3 0.35 0.4 0.45 0.5" },
    { "acceptance", "0,1; 0,5", "0.1 0.5" },
  };
  static const char *const refused[][2] = {
    { "list-length", "" },       { "list-length", "5" },  { "list-length", "1..x" },
    { "list-length", "1.5..3" }, { "period", "auto, 5" }, { "seed", "1..3" },
    { "kicks", "0, 1" },         { "nothing", "1..3" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GArray) methods = sweep (cases[i][0], cases[i][1]);
      g_autoptr (GArray) series = fs_sweep_list_series (methods, 2, cases[i][0]);
      g_autoptr (GString) values = g_string_new (NULL);

      g_assert_cmpstr (fs_sweep_find (methods)->id, ==, cases[i][0]);
      g_assert_cmpuint (methods->len, ==, series->len + 2);
      for (guint k = 0; k < series->len; k++)
        g_string_append_printf (
            values, "%s%.15g", k > 0 ? " " : "",
            fs_sweep_get_value (
                &g_array_index (methods, FsSettings, g_array_index (series, guint, k)),
                cases[i][0]));
      g_assert_cmpstr (values->str, ==, cases[i][2]);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_null (sweep (refused[i][0], refused[i][1]));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/standings/clear-order", test_clear_order);
  g_test_add_func ("/standings/hidden-methods-are-not-tested", test_hidden_methods_are_not_tested);
  g_test_add_func ("/standings/failures-are-left-out", test_failures_are_left_out);
  g_test_add_func ("/standings/pair-across-a-difference", test_pair_across_a_difference);
  g_test_add_func ("/standings/sweep", test_sweep);
  return g_test_run ();
}
