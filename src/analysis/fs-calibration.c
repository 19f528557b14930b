#include "fs-calibration.h"

#include "fs-tabu.h"

const FsMethod *
fs_calibration_get_search (guint index)
{
  static const char *const ids[FS_N_CALIBRATED_SEARCHES] = { "ts1", "ts2", "ts4" };

  g_return_val_if_fail (index < FS_N_CALIBRATED_SEARCHES, NULL);
  return fs_method_find (ids[index]);
}

static FsSettings
settings_for (guint search, guint32 seed)
{
  FsSettings settings = fs_settings_default (fs_calibration_get_search (search));

  fs_settings_set (&settings, &fs_param_start, FS_START_RANDOM);
  fs_settings_set (&settings, &fs_param_kicks, FALSE);
  fs_settings_set (&settings, &fs_param_tabu_iterations, FS_CALIBRATION_ITERATIONS);
  fs_settings_set (&settings, &fs_param_seed, seed);
  return settings;
}

static guint
find_first_best (FsRequest request)
{
  g_autoptr (FsTrace) trace = fs_trace_new (request.instance, FS_TRACE_DEFAULT_BUDGET);

  request.trace = trace;
  fs_result_free (fs_solve (&request));

  const FsEvent *last = fs_trace_get_event (trace, fs_trace_get_length (trace) - 1);
  return fs_trace_get_event (trace, last->best_event)->iteration;
}

static void
walk (FsCalibration *self, const FsRequest *request)
{
  g_autoptr (FsRun) run = fs_run_new (request);

  fs_start_search (run);
  for (guint i = 0; i < FS_CALIBRATION_WALK && !fs_run_poll (run, 1); i++)
    {
      const FsTime before = run->makespan;

      if (run->instance->n_jobs > 1)
        fs_order_apply (run->order, fs_run_random_insertion (run));
      run->makespan = fs_run_evaluate (run, run->order);
      self->n_level += run->makespan == before;
      self->n_worse += run->makespan > before;
      self->total_worsening += fs_time_to_units (fs_time_max (0, run->makespan - before));
    }
}

FsCalibration
fs_calibration_take (FsInstance *instance, guint32 seed, const atomic_bool *stop)
{
  FsRequest request = { .instance = instance, .threads = 1, .stop = stop };
  FsCalibration self = { 0 };

  for (guint search = 0; search < FS_N_CALIBRATED_SEARCHES; search++)
    {
      request.settings = settings_for (search, seed);
      self.first_best[search] = find_first_best (request);
    }
  walk (&self, &request);
  return self;
}
