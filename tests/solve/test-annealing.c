#include "fs-annealing.h"
#include "fs-family.h"
#include "reference.h"
#include "support.h"

/* Event i of the trace is iteration i. */
static FsTrace *
anneal (FsInstance *instance, const char *settings)
{
  g_autofree char *text = g_strconcat ("annealing stop-at-bound=off ", settings, NULL);
  FsTrace *trace = NULL;

  fs_result_free (test_solve (instance, text, &trace));
  return trace;
}

static double
first_temperature (FsInstance *instance, const char *settings)
{
  g_autoptr (FsTrace) trace = anneal (instance, settings);

  return fs_trace_get_event (trace, 1)->annealing.temperature;
}

static void
test_initial_temperature (void)
{
  static const double published[] = { 796, 3184, 8358, 3980, 696 };
  g_autoptr (FsInstance) example = test_example_a ();

  for (guint i = 0; i < G_N_ELEMENTS (published); i++)
    {
      g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F1 + i, 10, 2, 1);

      g_assert_cmpfloat_with_epsilon (first_temperature (instance, "family=auto"), published[i],
                                      0.5);
      g_assert_cmpfloat_with_epsilon (first_temperature (instance, "family=F3"), 8358, 0.5);
    }
  g_assert_cmpfloat (first_temperature (example, "temperature=12.5"), ==, 12.5);
  g_assert_cmpfloat_with_epsilon (first_temperature (example, "worsening=3 acceptance=0.5"),
                                  3 / G_LN2, 1e-5);
}

static void
test_measured_worsening (void)
{
  /* Its two orders are one unit apart, and the edit makes that 3.5. */
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (GArray) rows = fs_instance_copy_rows (instance);

  g_array_index (rows, FsJobRow, 1).q += 2500;

  g_autoptr (FsInstance) wider = test_instance_from_rows (rows);
  g_assert_cmpfloat_with_epsilon (first_temperature (wider, "acceptance=0.5"), 3.5 / G_LN2, 1e-5);
}

static void
assert_profile (guint iterations)
{
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autofree char *settings = g_strdup_printf ("temperature=1000 iterations=%u", iterations);
  g_autoptr (FsTrace) trace = anneal (instance, settings);

  g_assert_cmpuint (fs_trace_get_length (trace), ==, iterations + 2);
  for (guint i = 1; i <= iterations; i++)
    {
      const int percent = (int) ((i - 1) * 100 / iterations);
      const double expected =
          1000 * pow (0.6, MIN (percent, 9)) * pow (0.989, MAX (percent - 10, 0));

      g_assert_cmpfloat_with_epsilon (fs_trace_get_event (trace, i)->annealing.temperature,
                                      expected, expected * 1e-6);
    }
}

static void
test_profile (void)
{
  const FsSettings settings = test_settings ("annealing");
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsResult) result = test_solve (instance, "annealing", NULL);

  g_assert_cmpuint (result->iterations, ==, 2000);
  g_assert_cmpuint (fs_annealing_slow_phase (&settings), ==, 200);
  assert_profile (2000);
}

static void
test_stretched_profile (void)
{
  assert_profile (1);
  assert_profile (30);
  assert_profile (12345);
}

/* Follows the run from the file's order, using nothing of the trace but its moves and draws. */
static void
assert_verdicts (FsInstance *instance)
{
  const guint n = instance->n_jobs;
  g_autoptr (FsTrace) trace = anneal (instance, "start=file iterations=300 acceptance=0.9");
  g_autofree guint *order = fs_order_new_identity (n);

  for (guint i = 1; i + 1 < fs_trace_get_length (trace); i++)
    {
      const FsEvent *event = fs_trace_get_event (trace, i);
      const FsTime delta = reference_makespan_after (instance, order, event->move)
                           - reference_makespan (instance, order, n);
      const double chance = exp (-fs_time_to_units (delta) / event->annealing.temperature);
      const gboolean accepted = delta <= 0 || event->annealing.draw < chance;
      g_autoptr (FsSchedule) replayed = fs_trace_rebuild (trace, i);

      g_assert_cmpint (event->annealing.delta, ==, delta);
      g_assert_cmpint (event->kind, ==, accepted ? FS_EVENT_MOVE : FS_EVENT_REJECT);
      g_assert_cmpfloat_with_epsilon (fs_event_acceptance (event), fmin (chance, 1), 1e-9);
      if (accepted)
        reference_apply (order, event->move);
      test_assert_same_order (replayed->order, order, n);
      g_assert_cmpint (event->makespan, ==, replayed->makespan);
    }
}

static void
test_verdicts (void)
{
  for (guint32 seed = 0; seed < 100; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_shop (seed, 12);

      assert_verdicts (instance);
    }
}

static void
test_acceptance_rate (void)
{
  g_autoptr (FsInstance) instance = test_example_c ();
  g_autoptr (FsTrace) trace =
      anneal (instance, "temperature=1 fast-cooling=1 slow-cooling=1 iterations=20000");
  double worsening = 0;
  double accepted = 0;

  for (guint i = 1; i <= 20000; i++)
    if (fs_trace_get_event (trace, i)->annealing.delta > 0)
      {
        worsening++;
        accepted += fs_trace_get_event (trace, i)->kind == FS_EVENT_MOVE;
      }
  g_assert_cmpfloat_with_epsilon (accepted / worsening, 1 / G_E, 0.015);
}

static void
test_tuned_profile (void)
{
  const FsSettings settings = test_settings ("annealing-tuned iterations=1000");
  g_autoptr (FsInstance) instance = test_example_a ();
  g_autoptr (FsTrace) trace = NULL;
  g_autoptr (FsResult) result =
      test_solve (instance, "annealing-tuned iterations=1000 worsening=5", &trace);

  g_assert_cmpuint (result->iterations, ==, 1000);
  g_assert_cmpuint (fs_annealing_slow_phase (&settings), ==, 1000);
  for (guint i = 1; i <= 1000; i++)
    {
      const guint percent = (i - 1) / 10;
      const double expected = -5 / log (0.001) * pow (0.96, percent);

      g_assert_cmpfloat_with_epsilon (fs_trace_get_event (trace, i)->annealing.temperature,
                                      expected, expected * 1e-6);
    }
}

static void
test_tuned_draws_from_ends (void)
{
  g_autoptr (FsInstance) instance = fs_family_generate (FS_FAMILY_F7, 100, 5, 1);
  g_autoptr (FsTrace) trace = NULL;
  guint counts[10] = { 0 };

  fs_result_free (
      test_solve (instance, "annealing-tuned iterations=10000 stop-at-bound=off", &trace));
  for (guint i = 1; i <= 10000; i++)
    {
      const FsMove move = fs_trace_get_event (trace, i)->move;

      g_assert_cmpuint (move.from, !=, move.to);
      counts[move.from / 10]++;
    }
  for (guint tenth = 0; tenth < 10; tenth++)
    g_assert_cmpfloat_with_epsilon (counts[tenth], tenth % 9 == 0 ? 2200.0 : 700.0, 150);
}

static void
test_tuned_ends_lower (void)
{
  for (FsFamily family = FS_FAMILY_F6; family <= FS_FAMILY_F8; family++)
    {
      g_autoptr (FsInstance) instance = fs_family_generate (family, 50, 10, 1);
      g_autoptr (FsResult) thesis = test_solve (instance, "annealing iterations=5000", NULL);
      g_autoptr (FsResult) tuned = test_solve (instance, "annealing-tuned iterations=5000", NULL);

      g_assert_cmpint (tuned->schedule->makespan, <, thesis->schedule->makespan);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/annealing/initial-temperature", test_initial_temperature);
  g_test_add_func ("/annealing/measured-worsening", test_measured_worsening);
  g_test_add_func ("/annealing/profile", test_profile);
  g_test_add_func ("/annealing/stretched-profile", test_stretched_profile);
  g_test_add_func ("/annealing/verdicts", test_verdicts);
  g_test_add_func ("/annealing/acceptance-rate", test_acceptance_rate);
  g_test_add_func ("/annealing/tuned-profile", test_tuned_profile);
  g_test_add_func ("/annealing/tuned-draws-from-ends", test_tuned_draws_from_ends);
  g_test_add_func ("/annealing/tuned-ends-lower", test_tuned_ends_lower);
  return g_test_run ();
}
