/* Annealing presets by their mean distance from the proved optimum, in percent.
 *
 *   bench-annealing                      the presets, on seeds that played no part in the tuning
 *   bench-annealing tune [SETTINGS...]   a grid of candidates, or those given, on the tuning seeds
 */
#include "fs-family.h"
#include "support.h"

#define FIRST_TUNING_SEED 1
#define FIRST_REPORT_SEED 1001
#define SEEDS_IN_CELL 4
#define PROOF_SECONDS 0.5

typedef struct
{
  FsInstance *instance;
  FsTime optimum;
} Case;

static void
clear_case (gpointer data)
{
  fs_instance_unref (((Case *) data)->instance);
}

/* Returns FALSE, adding nothing, if the optimum is not proved in time. */
static gboolean
add_case (GArray *cases, FsFamily family, guint n_jobs, guint n_machines, guint32 seed)
{
  g_autoptr (FsInstance) instance = fs_family_generate (family, n_jobs, n_machines, seed);
  g_autoptr (FsResult) result = fs_solve (&(FsRequest){
      .instance = instance,
      .settings = test_settings ("optimal"),
      .time_limit = PROOF_SECONDS,
      .threads = 1,
  });

  if (result->schedule->makespan > result->proved.bounds[FS_SCOPE_PERMUTATIONS])
    return FALSE;
  g_array_append_vals (cases, &(Case){ fs_instance_ref (instance), result->schedule->makespan }, 1);
  return TRUE;
}

static GArray *
make_cases (guint32 first_seed)
{
  static const guint sizes[] = { 20, 50, 100, 150 };
  GArray *cases = g_array_new (FALSE, FALSE, sizeof (Case));
  guint32 seed = first_seed;
  guint n_unproved = 0;

  g_array_set_clear_func (cases, clear_case);
  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F8; family++)
    for (gsize size = 0; size < G_N_ELEMENTS (sizes); size++)
      for (guint i = 0; i < 2 * SEEDS_IN_CELL; i++)
        n_unproved += !add_case (cases, family, sizes[size], i % 2 ? 10 : 5, seed++);

  g_print ("Seeds %u to %u: %u instances, and %u left out for want of a proof\n", first_seed,
           seed - 1, cases->len, n_unproved);
  return cases;
}

static void
measure (const GArray *cases, const char *settings)
{
  double sums[FS_N_FAMILIES] = { 0 };
  guint counts[FS_N_FAMILIES] = { 0 };
  double total = 0;
  double seconds = 0;
  guint n_optimal = 0;

  for (guint i = 0; i < cases->len; i++)
    {
      const Case *one = &g_array_index (cases, Case, i);
      g_autoptr (FsResult) result = test_solve (one->instance, settings, NULL);
      const double distance = fs_gap (result->schedule->makespan, one->optimum);

      sums[one->instance->family] += distance;
      counts[one->instance->family]++;
      total += distance;
      seconds += result->seconds;
      n_optimal += result->schedule->makespan == one->optimum;
    }

  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F8; family++)
    g_print ("%5.2f ", sums[family] / MAX (counts[family], 1));
  g_print ("%6.3f  %7u  %5.1f  %s\n", total / cases->len, n_optimal, 1000 * seconds / cases->len,
           settings);
}

static void
measure_grid (const GArray *cases)
{
  static const char *const acceptances[] = { "0.0001", "0.001", "0.01", "0.1" };
  static const char *const coolings[] = { "0.94", "0.96", "0.98" };

  for (gsize i = 0; i < G_N_ELEMENTS (acceptances); i++)
    for (gsize j = 0; j < G_N_ELEMENTS (coolings); j++)
      for (guint end_share = 0; end_share <= 60; end_share += 30)
        {
          g_autofree char *settings =
              g_strdup_printf ("annealing-tuned acceptance=%s cooling=%s end-share=%u",
                               acceptances[i], coolings[j], end_share);

          measure (cases, settings);
        }
}

int
main (int argc, char **argv)
{
  static const char *const presets[] = {
    "annealing",
    "annealing-tuned iterations=2000",
    "annealing iterations=50000",
    "annealing iterations=50000 acceptance=0.1",
    "annealing-tuned end-share=0",
    "annealing-tuned",
  };
  const gboolean is_tuning = argc > 1 && g_str_equal (argv[1], "tune");
  g_autoptr (GArray) cases = make_cases (is_tuning ? FIRST_TUNING_SEED : FIRST_REPORT_SEED);

  g_print ("   F1    F2    F3    F4    F5    F6    F7    F8    all  optimal     ms  settings\n");
  if (!is_tuning)
    for (gsize i = 0; i < G_N_ELEMENTS (presets); i++)
      measure (cases, presets[i]);
  else if (argc == 2)
    measure_grid (cases);
  else
    for (int i = 2; i < argc; i++)
      measure (cases, argv[i]);
  return 0;
}
