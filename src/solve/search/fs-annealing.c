#include "fs-annealing.h"

#include <glib/gi18n-lib.h>

#include "fs-start.h"

/* The temperature falls at each 1 % of the run. */
#define N_STEPS 100
#define WALK_LENGTH 500
#define END_LENGTH 10
/* Far too cold to accept anything, yet a number that a trace can hold and a log scale can show. */
#define MIN_TEMPERATURE 1e-30

#define ITERATIONS_PARAM(value)                                                                    \
  {                                                                                                \
    .id = "iterations", .name = N_ ("Iterations"),                                                 \
    .description = N_ ("Random insertions to try; the cooling stretches to fit"),                  \
    .kind = FS_PARAM_INTEGER, .default_value = (value), .min = 1, .max = FS_MAX_ITERATIONS,        \
  }

static const FsParam iterations_param = ITERATIONS_PARAM (2000);
static const FsParam tuned_iterations_param = ITERATIONS_PARAM (50000);

#define ACCEPTANCE_PARAM(value)                                                                    \
  {                                                                                                \
    .id = "acceptance", .name = N_ ("Initial acceptance"),                                         \
    .description = N_ ("The probability of taking a typical worsening at first"),                  \
    .kind = FS_PARAM_REAL, .default_value = (value), .min = 0.0001, .max = 0.9999,                 \
  }

static const FsParam acceptance_param = ACCEPTANCE_PARAM (0.99);
static const FsParam tuned_acceptance_param = ACCEPTANCE_PARAM (0.001);

static const FsParam worsening_param = {
  .id = "worsening",
  .name = N_ ("Typical worsening"),
  .description = N_ ("Automatic: by the kind of jobs, or else measured on a random walk"),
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

static const FsParam cooling_param = {
  .id = "cooling",
  .name = N_ ("Cooling"),
  .description = N_ ("The factor on the temperature at each hundredth of the run"),
  .kind = FS_PARAM_REAL,
  .default_value = 0.96,
  .min = 0.01,
  .max = 1,
};

static const FsParam end_share_param = {
  .id = "end-share",
  .name = N_ ("Share of the ends"),
  .description = N_ ("The percentage of positions drawn near the first or the last job"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 30,
  .max = 100,
};

static const FsParam *const params[] = {
  &fs_param_start,    &iterations_param,       &acceptance_param,   &worsening_param,
  &temperature_param, &fast_cooling_param,     &slow_cooling_param, &fast_share_param,
  &fs_param_family,   &fs_param_stop_at_bound, &fs_param_seed,      NULL,
};

static const FsParam *const tuned_params[] = {
  &fs_param_start,         &tuned_iterations_param,
  &tuned_acceptance_param, &worsening_param,
  &temperature_param,      &cooling_param,
  &end_share_param,        &fs_param_stop_at_bound,
  &fs_param_seed,          NULL,
};

typedef enum
{
  THESIS_COOLING,
  TUNED_COOLING,
} Variant;

/* The settings of either variant. */
typedef struct
{
  guint64 iterations;
  double acceptance;
  guint64 fast_share;
  double fast_cooling;
  double slow_cooling;
  gint32 end_share;
} Plan;

static Plan
read_plan (const FsSettings *settings)
{
  if (settings->method->variant == TUNED_COOLING)
    return (Plan){
      .iterations = (guint64) fs_settings_get (settings, &tuned_iterations_param),
      .acceptance = fs_settings_get (settings, &tuned_acceptance_param),
      .slow_cooling = fs_settings_get (settings, &cooling_param),
      .end_share = (gint32) fs_settings_get (settings, &end_share_param),
    };
  return (Plan){
    .iterations = (guint64) fs_settings_get (settings, &iterations_param),
    .acceptance = fs_settings_get (settings, &acceptance_param),
    .fast_share = (guint64) fs_settings_get (settings, &fast_share_param),
    .fast_cooling = fs_settings_get (settings, &fast_cooling_param),
    .slow_cooling = fs_settings_get (settings, &slow_cooling_param),
  };
}

guint
fs_annealing_slow_phase (const FsSettings *settings)
{
  const Plan plan = read_plan (settings);

  return (guint) (plan.fast_share > 0 ? plan.iterations * plan.fast_share / N_STEPS
                                      : plan.iterations);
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
initial_temperature (FsRun *run, FsFamily family, double acceptance)
{
  static const double by_family[] = { 8, 32, 84, 40, 7 };
  double worsening = fs_run_get (run, &worsening_param);

  if (!isnan (fs_run_get (run, &temperature_param)))
    return fs_run_get (run, &temperature_param);
  if (isnan (worsening))
    worsening =
        family != FS_FAMILY_NONE ? by_family[family - FS_FAMILY_F1] : measure_worsening (run);
  return -worsening / log (acceptance);
}

/* The step between the two phases leaves the temperature as it is. */
static double
cooling_factor (const Plan *plan, guint64 step)
{
  if (step == plan->fast_share)
    return 1;
  return step < plan->fast_share ? plan->fast_cooling : plan->slow_cooling;
}

/* Most of what a schedule loses, it loses in filling the machines and in emptying them. */
static guint
draw_position (FsRun *run, gint32 end_share)
{
  const gint32 n = (gint32) run->instance->n_jobs;

  if (g_rand_int_range (run->random, 0, 100) >= end_share)
    return (guint) g_rand_int_range (run->random, 0, n);

  const gint32 reach = g_rand_int_range (run->random, 0, MIN (n, END_LENGTH)) + 1;
  const gint32 depth = g_rand_int_range (run->random, 0, reach);
  return (guint) (g_rand_boolean (run->random) ? depth : n - 1 - depth);
}

static FsMove
draw_move (FsRun *run, gint32 end_share)
{
  if (end_share == 0)
    return fs_run_random_insertion (run);

  const guint from = draw_position (run, end_share);
  guint to = from;

  while (to == from)
    to = draw_position (run, end_share);
  return fs_move_insertion (from, to);
}

static void
try_move (FsRun *run, FsMove move, double temperature)
{
  FsEvent event = { .kind = FS_EVENT_MOVE, .move = move };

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

/* The same cooling is stretched over the iterations, or over a budget. */
static gboolean
is_step_due (const FsRun *run, guint64 step, guint64 done, guint64 iterations)
{
  return step * iterations <= done * N_STEPS
         || (fs_run_has_budget (run) && (double) step <= fs_run_get_budget_spent (run) * N_STEPS);
}

static void
solve (FsRun *run)
{
  const Plan plan = read_plan (&run->request->settings);
  const FsFamily family =
      fs_run_get_variant (run) == THESIS_COOLING ? fs_run_get_family (run) : FS_FAMILY_NONE;
  const guint64 iterations = fs_run_plan (run, plan.iterations);
  guint64 step = 1;

  fs_start_search (run);

  double temperature = initial_temperature (run, family, plan.acceptance);
  for (guint64 done = 1; done <= iterations && !fs_run_is_over (run); done++)
    {
      try_move (run, draw_move (run, plan.end_share), temperature);
      for (; step < N_STEPS && is_step_due (run, step, done, iterations); step++)
        temperature = fmax (temperature * cooling_factor (&plan, step), MIN_TEMPERATURE);
    }
}

#define ANNEALING_ROW                                                                              \
  .group = &fs_group_annealing, .shops = FS_FITS_ANY_SHOP, .solve = solve, .is_random = TRUE,      \
  .n_plots = 3, .plots = { FS_PLOT_MAKESPAN, FS_PLOT_TEMPERATURE, FS_PLOT_ACCEPTANCE },            \
  .wording = FS_WORDING_ANNEALING, .event_data = FS_EVENT_DATA_ANNEALING

const FsMethod fs_method_annealing = {
  .id = "annealing",
  .thesis_name = "RS",
  .name = N_ ("Simulated annealing"),
  .description = N_ ("Tries random moves, and takes fewer bad ones as it cools"),
  ANNEALING_ROW,
  .params = params,
  .variant = THESIS_COOLING,
};

const FsMethod fs_method_annealing_tuned = {
  .id = "annealing-tuned",
  .variant_of = "annealing",
  .name = N_ ("Simulated annealing, tuned"),
  .description = N_ ("Starts cooler, runs longer, and favours moves at both ends of the order"),
  ANNEALING_ROW,
  .params = tuned_params,
  .variant = TUNED_COOLING,
};
