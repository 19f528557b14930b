/* Another thread, or a signal handler, ends a long computation by raising a stop flag. */
#pragma once

#include <glib.h>
#include <stdatomic.h>

/* A NULL flag is never raised. */
static inline gboolean
fs_stop_is_raised (const atomic_bool *stop)
{
  return stop != NULL && *stop;
}
