#include "fs-solve.h"

#include "fs-run.h"

FsResult *
fs_solve (const FsRequest *request)
{
  g_return_val_if_fail (request != NULL && request->instance != NULL, NULL);
  g_return_val_if_fail (request->instance->n_jobs > 0 && request->settings.method != NULL, NULL);
  g_return_val_if_fail (fs_settings_check_fit (&request->settings, request->instance->shop, NULL),
                        NULL);

  g_autoptr (FsRun) run = fs_run_new (request);
  FsResult *result = g_new (FsResult, 1);

  request->settings.method->solve (run);
  fs_run_finish (run);

  *result = (FsResult){
    .schedule = fs_schedule_new_full (request->instance, run->best_order, run->last_order,
                                      request->instance->n_jobs),
    .bounds = run->bounds,
    .proved = run->proved,
    .ending = run->ending,
    .iterations = run->iteration,
    .evaluations = run->evaluations,
    .seconds = fs_run_get_seconds (run),
    .failure = g_steal_pointer (&run->failure),
    .code = run->code,
  };
  return result;
}

void
fs_result_free (FsResult *self)
{
  fs_schedule_unref (self->schedule);
  g_free (self->failure);
  g_free (self);
}
