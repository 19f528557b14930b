#include "fs-work.h"

typedef struct
{
  GCancellable *cancellable;
  GCancellable *stop;
  guint n_polls;
  gboolean has_result;
} Owner;

static gboolean is_freed;
static gboolean was_dropped;
static GThread *main_thread;

static void
wait_for_stop (gpointer data, const atomic_bool *stop)
{
  g_assert_true (g_thread_self () != main_thread);
  while (!*stop)
    g_usleep (100);
  *(gboolean *) data = TRUE;
}

static void
free_data (gpointer data)
{
  g_assert_true (g_thread_self () == main_thread);
  g_free (data);
  is_freed = TRUE;
}

static void
count_poll (gpointer data G_GNUC_UNUSED, gpointer user_data)
{
  Owner *owner = user_data;

  g_assert_false (g_cancellable_is_cancelled (owner->cancellable));
  owner->n_polls++;
}

static void
on_done (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer user_data)
{
  const gboolean *outcome = fs_work_finish (result);

  was_dropped = outcome == NULL;
  if (outcome != NULL)
    ((Owner *) user_data)->has_result = *outcome;
}

static Owner *
new_owner (void)
{
  Owner *owner = g_new0 (Owner, 1);

  fs_cancellable_renew (&owner->cancellable);
  fs_cancellable_renew (&owner->stop);
  return owner;
}

static void
free_owner (Owner *owner)
{
  fs_cancellable_abandon (&owner->cancellable);
  g_object_unref (owner->stop);
  g_free (owner);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Owner, free_owner)

static void
start (Owner *owner)
{
  is_freed = was_dropped = FALSE;
  fs_work_run_async (
      &(FsWork){ wait_for_stop, g_new0 (gboolean, 1), free_data, owner->stop, count_poll, 1 },
      owner->cancellable, on_done, owner);
}

static void
wait_for_end (void)
{
  while (!is_freed)
    g_main_context_iteration (NULL, TRUE);
}

static void
test_stop_keeps_the_result (void)
{
  g_autoptr (Owner) owner = new_owner ();

  start (owner);
  while (owner->n_polls < 2)
    g_main_context_iteration (NULL, TRUE);
  g_cancellable_cancel (owner->stop);
  wait_for_end ();
  g_assert_true (owner->has_result);
}

static void
test_cancel_drops_the_result (void)
{
  g_autoptr (Owner) owner = new_owner ();

  start (owner);
  g_cancellable_cancel (owner->cancellable);
  wait_for_end ();
  g_assert_true (was_dropped);
}

static void
test_cancelled_before_the_start (void)
{
  g_autoptr (Owner) owner = new_owner ();

  g_cancellable_cancel (owner->cancellable);
  start (owner);
  wait_for_end ();
  g_assert_true (was_dropped);
}

/* The result is already on its way back when the owner goes. */
static void
test_owner_goes_first (void)
{
  Owner *owner = new_owner ();

  start (owner);
  g_cancellable_cancel (owner->stop);
  g_usleep (20000);
  free_owner (owner);
  wait_for_end ();
  g_assert_true (was_dropped);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  main_thread = g_thread_self ();
  g_test_add_func ("/work/stop-keeps-the-result", test_stop_keeps_the_result);
  g_test_add_func ("/work/cancel-drops-the-result", test_cancel_drops_the_result);
  g_test_add_func ("/work/cancelled-before-the-start", test_cancelled_before_the_start);
  g_test_add_func ("/work/owner-goes-first", test_owner_goes_first);
  return g_test_run ();
}
