#include "fs-work.h"

typedef struct
{
  FsWork work;
  GAsyncReadyCallback callback;
  gpointer user_data;
  atomic_bool stop;
  /* Cancelled with either of the caller's two, and sets the flag. */
  GCancellable *ending;
  guint poll_source;
} Call;

static void
raise_flag (Call *call)
{
  call->stop = TRUE;
}

static void
end_with (Call *call, GCancellable *cancellable)
{
  if (g_cancellable_is_cancelled (cancellable))
    raise_flag (call);
  else if (cancellable != NULL)
    g_signal_connect_object (cancellable, "cancelled", G_CALLBACK (g_cancellable_cancel),
                             call->ending, G_CONNECT_SWAPPED);
}

static void
run_in_thread (GTask *task, gpointer source G_GNUC_UNUSED, gpointer data,
               GCancellable *cancellable G_GNUC_UNUSED)
{
  Call *call = data;

  call->work.run (call->work.data, &call->stop);
  g_task_return_pointer (task, call->work.data, NULL);
}

static gboolean
poll_work (gpointer task)
{
  const Call *call = g_task_get_task_data (task);

  if (!g_cancellable_is_cancelled (g_task_get_cancellable (task)))
    call->work.poll (call->work.data, call->user_data);
  return G_SOURCE_CONTINUE;
}

/* The task itself may be finalized on either thread, so it owns nothing of the caller's. */
static void
on_returned (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autofree Call *call = data;

  g_clear_handle_id (&call->poll_source, g_source_remove);
  g_object_unref (call->ending);
  if (call->callback != NULL)
    call->callback (source, result, call->user_data);
  call->work.free_data (call->work.data);
}

void
fs_work_run_async (const FsWork *work, GCancellable *cancellable, GAsyncReadyCallback callback,
                   gpointer user_data)
{
  Call *call = g_new (Call, 1);
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, on_returned, call);

  *call = (Call){ *work, callback, user_data, .ending = g_cancellable_new () };
  g_signal_connect_swapped (call->ending, "cancelled", G_CALLBACK (raise_flag), call);
  end_with (call, cancellable);
  end_with (call, work->stop);
  /* Below redrawing in priority, so that a slow display drops polls rather than frames. */
  if (work->poll != NULL)
    call->poll_source = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, work->poll_milliseconds,
                                            poll_work, task, NULL);
  g_task_set_task_data (task, call, NULL);
  g_task_run_in_thread (task, run_in_thread);
}

gpointer
fs_work_finish (GAsyncResult *result)
{
  return g_task_propagate_pointer (G_TASK (result), NULL);
}

void
fs_cancellable_abandon (GCancellable **cancellable)
{
  g_cancellable_cancel (*cancellable);
  g_clear_object (cancellable);
}

GCancellable *
fs_cancellable_renew (GCancellable **cancellable)
{
  fs_cancellable_abandon (cancellable);
  return *cancellable = g_cancellable_new ();
}
