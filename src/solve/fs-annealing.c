#include "fs-annealing.h"

#include <glib/gi18n-lib.h>

#include "fs-start.h"

/* The temperature falls at each 1 % of the run. */
#define N_STEPS 100
#define WALK_LENGTH 500
/* Far too cold to accept anything, yet a number that a trace can hold and a log scale can show. */
#define MIN_TEMPERATURE 1e-30

static const FsParam iterations_param = {
  .id = "iterations",
  .name = N_ ("Iterations"),
  .description = N_ ("Random insertions to try; the cooling stretches to fit"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 2000,
  .min = 1,
  .max = FS_MAX_ITERATIONS,
};

static const FsParam acceptance_param = {
  .id = "acceptance",
  .name = N_ ("Initial acceptance"),
  .description = N_ ("The probability of taking a typical worsening at first"),
  .kind = FS_PARAM_REAL,
  .default_value = 0.99,
  .min = 0.0001,
  .max = 0.9999,
};

static const FsParam worsening_param = {
  .id = "worsening",
  .name = N_ ("Typical worsening"),
  .description = N_ ("Automatic: the family’s, or else measured on a random walk"),
  .kind = FS_PARAM_REAL,
  .default_value = FS_AUTO,
  .min = 0.001,
  .max = 1e12,
};

static const FsParam temperature_param = {
  .id = "temperature",
  .name = N_ ("Initial temperature"),
  .description = N_ ("Automatic: −worsening / ln acceptance"),
  .kind = FS_PARAM_REAL,
  .default_value = FS_AUTO,
  .min = 0.001,
  .max = 1e12,
};

static const FsParam fast_cooling_param = {
  .id = "fast-cooling",
  .name = N_ ("Fast cooling"),
  .description = N_ ("The factor on the temperature at each early step"),
  .kind = FS_PARAM_REAL,
  .default_value = 0.6,
  .min = 0.01,
  .max = 1,
};

static const FsParam slow_cooling_param = {
  .id = "slow-cooling",
  .name = N_ ("Slow cooling"),
  .description = N_ ("The factor on the temperature at each later step"),
  .kind = FS_PARAM_REAL,
  .default_value = 0.989,
  .min = 0.01,
  .max = 1,
};

static const FsParam fast_share_param = {
  .id = "fast-share",
  .name = N_ ("Fast share"),
  .description = N_ ("The percentage of the run that cools fast"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 10,
  .max = N_STEPS,
};

const FsParam *const fs_annealing_params[] = {
  &fs_param_start,    &iterations_param,       &acceptance_param,   &worsening_param,
  &temperature_param, &fast_cooling_param,     &slow_cooling_param, &fast_share_param,
  &fs_param_family,   &fs_param_stop_at_bound, &fs_param_seed,      NULL,
};

guint
fs_annealing_slow_phase (const FsSettings *settings)
{
  return (guint) (fs_settings_get (settings, &iterations_param)
                  * fs_settings_get (settings, &fast_share_param) / N_STEPS);
}

/* The mean rise of the makespan over the worsening moves of a random walk, in the user's units. */
static double
measure_worsening (FsRun *run)
{
  g_autofree guint *order = fs_order_copy (run->order, run->instance->n_jobs);
  FsTime before = run->makespan;
  double sum = 0;
  guint count = 0;

  for (guint i = 0; i < WALK_LENGTH && !fs_run_is_over (run); i++)
    {
      fs_order_apply (order, fs_run_random_insertion (run));

      const FsTime after = fs_run_evaluate (run, order);
      if (after > before)
        {
          sum += fs_time_to_units (after - before);
          count++;
        }
      before = after;
    }
  return count > 0 ? sum / count : 1;
}

static double
initial_temperature (FsRun *run)
{
  static const double by_family[] = { 8, 32, 84, 40, 7 };
  const FsFamily family = fs_run_get_family (run);
  double worsening = fs_run_get (run, &worsening_param);

  if (!isnan (fs_run_get (run, &temperature_param)))
    return fs_run_get (run, &temperature_param);
  if (isnan (worsening))
    worsening =
        family != FS_FAMILY_NONE ? by_family[family - FS_FAMILY_F1] : measure_worsening (run);
  return -worsening / log (fs_run_get (run, &acceptance_param));
}

/* The step between the two phases leaves the temperature as it is. */
static double
cooling_factor (const FsRun *run, guint64 step)
{
  const guint64 fast_share = (guint64) fs_run_get (run, &fast_share_param);

  if (step == fast_share)
    return 1;
  return fs_run_get (run, step < fast_share ? &fast_cooling_param : &slow_cooling_param);
}

static void
try_move (FsRun *run, double temperature)
{
  FsEvent event = { .kind = FS_EVENT_MOVE, .move = fs_run_random_insertion (run) };

  fs_order_apply (run->order, event.move);
  event.annealing.delta = fs_run_evaluate (run, run->order) - run->makespan;
  event.annealing.temperature = (float) temperature;

  if (event.annealing.delta > 0)
    {
      /* The verdict uses the recorded numbers, so that it always agrees with them. */
      event.annealing.draw = (float) g_rand_double (run->random);
      if (event.annealing.draw >= fs_event_acceptance (&event))
        event.kind = FS_EVENT_REJECT;
    }

  if (event.kind == FS_EVENT_MOVE)
    run->makespan += event.annealing.delta;
  else
    fs_order_revert (run->order, event.move);
  run->iteration++;
  fs_run_record (run, event);
}

void
fs_annealing_solve (FsRun *run, guint variant G_GNUC_UNUSED)
{
  const guint64 iterations = (guint64) fs_run_get (run, &iterations_param);
  guint64 step = 1;

  fs_run_plan (run, iterations);
  fs_start_search (run);

  double temperature = initial_temperature (run);
  for (guint64 done = 1; done <= iterations && !fs_run_is_over (run); done++)
    {
      try_move (run, temperature);
      for (; step < N_STEPS && step * iterations <= done * N_STEPS; step++)
        temperature = fmax (temperature * cooling_factor (run, step), MIN_TEMPERATURE);
    }
}
