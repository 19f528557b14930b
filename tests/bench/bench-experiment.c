/* The thesis's study, with its measurements. The time on the clock needs idle cores; the processor
 * time does not. */
#include <time.h>

#include "fs-experiment-run.h"

static void
measure (guint threads)
{
  g_autoptr (FsExperiment) experiment = fs_experiment_new (fs_experiment_design_new_thesis ());
  g_autoptr (GTimer) timer = g_timer_new ();
  const clock_t start = clock ();
  guint n_proved = 0;

  fs_experiment_run (experiment, &(FsExperimentRequest){ .threads = threads });
  for (guint i = 0; i < experiment->n_trials; i++)
    n_proved += experiment->trials[i].optimum != FS_NOT_PROVED;
  g_print ("%7u  %8.1f  %12.1f  %u of %u\n", threads, g_timer_elapsed (timer, NULL),
           (double) (clock () - start) / CLOCKS_PER_SEC, n_proved, experiment->n_trials);
}

int
main (void)
{
  g_print ("threads  clock, s  processor, s  proved\n");
  measure (1);
  measure (g_get_num_processors ());
  return 0;
}
