#include "fs-solve-async.h"

#include <gio/gio.h>

#include "fs-start.h"

#define MOST_JOBS_TO_SEARCH_IN_TURN 200

struct FsSolveTask
{
  FsRequest request;
  FsSchedule *current;
  atomic_bool stop;
};

static void
clear (gpointer data)
{
  FsSolveTask *self = data;

  fs_trace_unref (self->request.trace);
  fs_schedule_unref (self->current);
}

static void
solve (GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
       GCancellable *cancellable G_GNUC_UNUSED)
{
  FsSolveTask *self = data;

  fs_result_free (fs_solve (&self->request));
  g_atomic_rc_box_release_full (self, clear);
  g_task_return_boolean (task, TRUE);
}

FsSolveTask *
fs_solve_task_start (const FsSettings *settings, FsSchedule *current)
{
  FsSolveTask *self = g_atomic_rc_box_new0 (FsSolveTask);
  g_autoptr (GTask) task = g_task_new (NULL, NULL, NULL, NULL);

  self->current = fs_schedule_new (current->instance, current->order);
  self->request = (FsRequest){
    .instance = current->instance,
    .settings = *settings,
    .current_order = self->current->order,
    /* Searches that run side by side leave no details. */
    .threads =
        settings->method->kind == FS_KIND_TABU && current->length <= MOST_JOBS_TO_SEARCH_IN_TURN
            ? 1
            : 0,
    .stop = &self->stop,
    .trace = fs_trace_new (current->instance, FS_TRACE_DEFAULT_BUDGET),
  };
  fs_trace_ask_for_details (self->request.trace);
  g_task_set_task_data (task, g_atomic_rc_box_acquire (self), NULL);
  g_task_run_in_thread (task, solve);
  return self;
}

FsTrace *
fs_solve_task_get_trace (const FsSolveTask *self)
{
  return self->request.trace;
}

const FsSettings *
fs_solve_task_get_settings (const FsSolveTask *self)
{
  return &self->request.settings;
}

FsSchedule *
fs_solve_task_get_start (const FsSolveTask *self)
{
  return fs_settings_get (&self->request.settings, &fs_param_start) == FS_START_CURRENT
             ? self->current
             : NULL;
}

void
fs_solve_task_stop (FsSolveTask *self)
{
  self->stop = TRUE;
}

void
fs_solve_task_abandon (FsSolveTask *self)
{
  fs_solve_task_stop (self);
  g_atomic_rc_box_release_full (self, clear);
}
