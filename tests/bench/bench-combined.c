/* ts-combined on every core against one thread, with and without a trace. The speed-up needs idle
 * cores; the ratio of processor times, which is what the threads cost, does not. */
#include <time.h>

#include "fs-family.h"
#include "support.h"

#define N_MACHINES 5
#define N_TRIALS 3

typedef struct
{
  double wall_ms;
  double processor_ticks;
} Cost;

static void
time_run (FsInstance *instance, guint threads, gboolean is_traced, Cost *least)
{
  const clock_t start = clock ();
  g_autoptr (FsTrace) trace = is_traced ? fs_trace_new (instance, FS_TRACE_DEFAULT_BUDGET) : NULL;
  g_autoptr (FsResult) result = fs_solve (&(FsRequest){
      .instance = instance,
      .settings = test_settings ("ts-combined stop-at-bound=off"),
      .threads = threads,
      .trace = trace,
  });

  least->wall_ms = fmin (least->wall_ms, 1000 * result->seconds);
  least->processor_ticks = fmin (least->processor_ticks, (double) (clock () - start));
}

static void
measure (FsFamily family, guint n_jobs, gboolean is_traced)
{
  g_autoptr (FsInstance) instance = fs_family_generate (family, n_jobs, N_MACHINES, 1);
  Cost serial = { INFINITY, INFINITY };
  Cost parallel = serial;

  for (guint trial = 0; trial < N_TRIALS; trial++)
    {
      time_run (instance, 1, is_traced, &serial);
      time_run (instance, 0, is_traced, &parallel);
    }
  g_print ("%-6s  %4u  %-5s  %12.1f  %13.1f  %7.2fx  %13.2fx\n", fs_family_name (family), n_jobs,
           is_traced ? "yes" : "no", serial.wall_ms, parallel.wall_ms,
           serial.wall_ms / parallel.wall_ms, parallel.processor_ticks / serial.processor_ticks);
}

int
main (void)
{
  static const guint sizes[] = { 20, 150, 300 };

  g_print ("%u cores\n", g_get_num_processors ());
  g_print ("family  jobs  trace  1 thread, ms  all cores, ms  speed-up  processor time\n");
  for (FsFamily family = FS_FAMILY_F2; family <= FS_FAMILY_F3; family++)
    for (gsize i = 0; i < G_N_ELEMENTS (sizes); i++)
      {
        measure (family, sizes[i], FALSE);
        measure (family, sizes[i], TRUE);
      }
  return 0;
}
