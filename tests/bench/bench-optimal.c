/* The exact method at its limits: how soon it proves 10,000 jobs, in how much memory, and how
 * promptly it gives way to a time limit or a stop. */
#include <sys/resource.h>

#include "fs-family.h"
#include "support.h"

#define N_SEEDS 5

typedef struct
{
  atomic_bool stop;
  double stop_after;
  GTimer *timer;
  double stopped_at;
  double last_report;
  double longest_silence;
} Watch;

/* In seconds. */
typedef struct
{
  double overrun, stop, silence;
} Delays;

static double
get_peak_megabytes (void)
{
  struct rusage usage;

  getrusage (RUSAGE_SELF, &usage);
  return (double) usage.ru_maxrss * 1024 / 1e6;
}

static void
measure_proofs (FsFamily family, guint n_types)
{
  guint n_proved = 0;
  double total = 0;
  double longest = 0;

  for (guint32 seed = 1; seed <= N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = fs_family_generate (family, 10000, n_types, seed);
      g_autoptr (FsTrace) trace = NULL;
      g_autoptr (FsResult) result = test_solve (instance, "optimal", &trace);

      n_proved += fs_proof_judge (result->proved, result->schedule).is_optimal ? 1 : 0;
      total += result->seconds;
      longest = fmax (longest, result->seconds);
    }
  g_print ("%6s  %5u  %u of %u  %7.0f  %10.0f  %14.0f\n", fs_family_name (family), n_types,
           n_proved, N_SEEDS, 1000 * total / N_SEEDS, 1000 * longest, get_peak_megabytes ());
}

/* A run looks at the flag right after each report, so the longest silence is the longest that a
 * stop can go unnoticed, whenever it comes. */
static void
note_report (const FsProgress *progress G_GNUC_UNUSED, gpointer data)
{
  Watch *watch = data;
  const double now = g_timer_elapsed (watch->timer, NULL);

  watch->longest_silence = fmax (watch->longest_silence, now - watch->last_report);
  watch->last_report = now;
  if (now >= watch->stop_after && !watch->stop)
    {
      watch->stopped_at = now;
      watch->stop = TRUE;
    }
}

static void
interrupt (FsInstance *instance, const char *settings, double seconds, gboolean by_stop,
           Delays *worst)
{
  g_autoptr (GTimer) timer = g_timer_new ();
  Watch watch = { .stop_after = by_stop ? seconds : INFINITY, .timer = timer };
  g_autoptr (FsResult) result = fs_solve (&(FsRequest){ .instance = instance,
                                                        .settings = test_settings (settings),
                                                        .time_limit = by_stop ? 1e9 : seconds,
                                                        .stop = &watch.stop,
                                                        .on_progress = note_report,
                                                        .progress_data = &watch });
  const double elapsed = g_timer_elapsed (timer, NULL);

  worst->silence = fmax (worst->silence, watch.longest_silence);
  if (watch.stop)
    worst->stop = fmax (worst->stop, elapsed - watch.stopped_at);
  else if (!by_stop)
    worst->overrun = fmax (worst->overrun, elapsed - seconds);
}

static void
print_delays (const FsInstance *instance, Delays delays)
{
  g_print ("%6s  %5u  %5u  %13.0f  %13.0f  %15.0f\n", fs_family_name (instance->family),
           instance->n_jobs, instance->n_types, 1000 * delays.overrun, 1000 * delays.stop,
           1000 * delays.silence);
}

static void
measure_largest (FsFamily family, guint n_types)
{
  g_autoptr (FsInstance) instance = fs_family_generate (family, FS_MAX_JOBS, n_types, 1);
  Delays worst = { 0 };

  interrupt (instance, "optimal", 0.001, FALSE, &worst);
  interrupt (instance, "optimal", 0.1, TRUE, &worst);
  interrupt (instance, "optimal", 0.6, FALSE, &worst);
  interrupt (instance, "optimal start=random greedy=off", 0.6, TRUE, &worst);
  print_delays (instance, worst);
}

/* A search of middling size goes through the most nodes, and leaves the most dead ends to free. */
static void
measure_long_search (FsFamily family, guint n_jobs, guint32 seed)
{
  g_autoptr (FsInstance) instance = fs_family_generate (family, n_jobs, 10, seed);
  Delays worst = { 0 };

  interrupt (instance, "optimal", 1, TRUE, &worst);
  interrupt (instance, "optimal", 10, FALSE, &worst);
  print_delays (instance, worst);
}

int
main (void)
{
  g_print ("10,000 jobs\nfamily  types  proved  mean ms  longest ms  peak MB so far\n");
  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F5; family++)
    {
      measure_proofs (family, 5);
      measure_proofs (family, 10);
    }

  g_print ("\nLongest delays, in ms\n"
           "family   jobs  types  after a limit   after a stop  between reports\n");
  for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F8; family++)
    {
      measure_largest (family, 1);
      measure_largest (family, FS_MAX_TYPES);
    }
  measure_long_search (FS_FAMILY_F6, 30, 2);
  measure_long_search (FS_FAMILY_F6, 50, 1);
  g_print ("\nPeak memory: %.0f MB\n", get_peak_megabytes ());
  return 0;
}
