#include "fs-interrupt.h"

#include <signal.h>

G_STATIC_ASSERT (ATOMIC_BOOL_LOCK_FREE == 2);

static atomic_bool is_interrupted;
static struct sigaction previous_action;

static void
on_interrupt (G_GNUC_UNUSED int number)
{
  is_interrupted = TRUE;
}

const atomic_bool *
fs_interrupt_catch (void)
{
  /* A write that is under way carries on, so that no result is cut in half. */
  const struct sigaction action = { .sa_handler = on_interrupt, .sa_flags = SA_RESTART };

  sigaction (SIGINT, &action, &previous_action);
  return &is_interrupted;
}

gboolean
fs_interrupt_release (void)
{
  if (is_interrupted)
    return TRUE;

  sigaction (SIGINT, &previous_action, NULL);
  return is_interrupted;
}

gboolean
fs_interrupt_has_come (void)
{
  return is_interrupted;
}
