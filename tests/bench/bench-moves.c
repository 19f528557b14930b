/* Finding the best move of a whole neighbourhood, against one plain evaluation for each of its
 * moves. The plain side is not charged for making the moves, so the ratios err low. */
#include <time.h>

#include "fs-family.h"
#include "fs-neighbourhood.h"
#include "fs-start.h"
#include "support.h"

#define N_JOBS 150
#define N_INSTANCES 5
#define N_TRIALS 7
#define EVALUATIONS_IN_TRIAL 1000
#define MOVES_IN_TRIAL 100000
#define N_KINDS 3

static const guint sizes[N_KINDS] = {
  [FS_NEIGHBOURHOOD_ADJACENT] = N_JOBS - 1,
  [FS_NEIGHBOURHOOD_SWAP] = (N_JOBS - 1) * N_JOBS / 2,
  [FS_NEIGHBOURHOOD_INSERT] = (N_JOBS - 1) * (N_JOBS - 1),
};

static double
thread_nanoseconds (void)
{
  struct timespec now;

  clock_gettime (CLOCK_THREAD_CPUTIME_ID, &now);
  return 1e9 * (double) now.tv_sec + (double) now.tv_nsec;
}

/* This and time_fast() give nanoseconds a move. */
static double
time_plain (FsRun *run)
{
  const double start = thread_nanoseconds ();

  for (guint i = 0; i < EVALUATIONS_IN_TRIAL; i++)
    fs_run_evaluate (run, run->order);
  return (thread_nanoseconds () - start) / EVALUATIONS_IN_TRIAL;
}

static double
time_fast (FsRun *run, FsNeighbourhoodKind kind)
{
  g_autoptr (FsNeighbourhood) neighbourhood = fs_neighbourhood_new (kind, run);
  const double start = thread_nanoseconds ();
  FsNeighbour best;
  guint moves = 0;

  for (; moves < MOVES_IN_TRIAL; moves += sizes[kind])
    fs_neighbourhood_find_best (neighbourhood, NULL, NULL, &best);
  return (thread_nanoseconds () - start) / moves;
}

/* Adds the best of several trials to each total. */
static void
time_instance (FsInstance *instance, const char *settings, double *plain, double *fast)
{
  const FsRequest request = { .instance = instance, .settings = test_settings (settings) };
  g_autoptr (FsRun) run = fs_run_new (&request);
  double least_plain = INFINITY;
  double least_fast[N_KINDS] = { INFINITY, INFINITY, INFINITY };

  fs_start_search (run);
  for (guint trial = 0; trial < N_TRIALS; trial++)
    {
      least_plain = fmin (least_plain, time_plain (run));
      for (FsNeighbourhoodKind kind = 0; kind < N_KINDS; kind++)
        least_fast[kind] = fmin (least_fast[kind], time_fast (run, kind));
    }
  *plain += least_plain;
  for (guint kind = 0; kind < N_KINDS; kind++)
    fast[kind] += least_fast[kind];
}

static void
measure (FsFamily family, guint n_machines, const char *start)
{
  g_autofree char *settings = g_strconcat ("descent start=", start, NULL);
  double plain = 0;
  double fast[N_KINDS] = { 0 };

  for (guint32 seed = 1; seed <= N_INSTANCES; seed++)
    {
      g_autoptr (FsInstance) instance = fs_family_generate (family, N_JOBS, n_machines, seed);

      time_instance (instance, settings, &plain, fast);
    }
  g_print ("%-6s  %2u  %-6s  %8.0f  %8.0fx  %5.0fx  %7.0fx\n", fs_family_name (family), n_machines,
           start, plain / N_INSTANCES, plain / fast[FS_NEIGHBOURHOOD_INSERT],
           plain / fast[FS_NEIGHBOURHOOD_SWAP], plain / fast[FS_NEIGHBOURHOOD_ADJACENT]);
}

/* NEH, against the plain evaluations of half-built orders that its insertions stand for. */
static void
measure_neh (void)
{
  g_autoptr (FsInstance) line = fs_family_generate (FS_FAMILY_TAILLARD, 500, 20, 1);
  const FsRequest request = { .instance = line, .settings = test_settings ("neh") };
  g_autoptr (FsRun) run = fs_run_new (&request);
  double least = INFINITY;

  for (guint trial = 0; trial < N_TRIALS; trial++)
    {
      const double start = thread_nanoseconds ();

      fs_result_free (fs_solve (&request));
      least = fmin (least, thread_nanoseconds () - start);
    }
  /* The k-th insertion tries k orders of k jobs. */
  g_print ("NEH on 500 x 20, with its bounds: %.1f ms, %.0fx plain evaluation\n", least / 1e6,
           time_plain (run) * 500 * 500 / 3 / least);
}

int
main (void)
{
  g_print ("family   m  order   plain ns  insertion    swap  adjacent\n");
  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_LINE; family++)
    for (guint n_machines = 5; n_machines <= 10; n_machines += 5)
      {
        measure (family, n_machines, "best");
        measure (family, n_machines, "random");
      }
  measure_neh ();
  return 0;
}
