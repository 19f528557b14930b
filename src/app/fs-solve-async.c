#include "fs-solve-async.h"

#include "fs-order.h"

typedef struct
{
  FsRequest request;
  guint *current_order;
  FsResult *result;
} Run;

static void
free_run (gpointer data)
{
  Run *run = data;

  fs_instance_unref (run->request.instance);
  g_clear_pointer (&run->request.trace, fs_trace_unref);
  g_clear_pointer (&run->result, fs_result_free);
  g_free (run->current_order);
  g_free (run);
}

static void
solve (gpointer data, const atomic_bool *stop)
{
  Run *run = data;

  run->request.current_order = run->current_order;
  run->request.stop = stop;
  run->result = fs_solve (&run->request);
}

void
fs_solve_async (const FsRequest *request, GCancellable *cancellable, GAsyncReadyCallback callback,
                gpointer user_data)
{
  Run *run = g_new0 (Run, 1);

  run->request = *request;
  fs_instance_ref (request->instance);
  if (request->trace != NULL)
    fs_trace_ref (request->trace);
  if (request->current_order != NULL)
    run->current_order = fs_order_copy (request->current_order, request->instance->n_jobs);
  fs_work_run_async (&(FsWork){ solve, run, .free_data = free_run }, cancellable, callback,
                     user_data);
}

FsResult *
fs_solve_finish (GAsyncResult *result)
{
  Run *run = fs_work_finish (result);

  return run != NULL ? g_steal_pointer (&run->result) : NULL;
}
