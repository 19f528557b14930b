#include "fs-neighbourhood.h"

#include "fs-insertion.h"
#include "fs-swap.h"

struct FsNeighbourhood
{
  FsNeighbourhoodKind kind;
  FsRun *run;
  FsInsertion *insertion;
  FsSwap *swap;
};

typedef struct
{
  FsMoveFilter allows;
  gconstpointer data;
  FsNeighbour best;
} Scan;

FsNeighbourhood *
fs_neighbourhood_new (FsNeighbourhoodKind kind, FsRun *run)
{
  const FsInstance *instance = run->instance;
  FsNeighbourhood *self = g_new0 (FsNeighbourhood, 1);

  self->kind = kind;
  self->run = run;
  if (kind == FS_NEIGHBOURHOOD_INSERT)
    self->insertion = fs_insertion_new (instance->jobs, instance->n_jobs, instance->n_types);
  else
    self->swap = fs_swap_new (instance);
  return self;
}

void
fs_neighbourhood_free (FsNeighbourhood *self)
{
  g_clear_pointer (&self->insertion, fs_insertion_free);
  g_clear_pointer (&self->swap, fs_swap_free);
  g_free (self);
}

/* Considers @move with each target from its own up to @end, and returns how many those are. */
static guint
consider (Scan *scan, FsMove move, guint end, const FsTime *makespans)
{
  const guint first = move.to;
  FsTime best = scan->best.makespan;

  for (guint to = first; to < end; to++)
    if (G_UNLIKELY (makespans[to] < best))
      {
        const FsNeighbour neighbour = { { move.from, (guint16) to, move.is_swap }, makespans[to] };

        if (scan->allows == NULL || scan->allows (neighbour, scan->data))
          {
            scan->best = neighbour;
            best = neighbour.makespan;
          }
      }
  return end - first;
}

/* Returns the work done, in jobs and machines visited. */
static guint64
scan_row (FsNeighbourhood *self, Scan *scan, guint i)
{
  FsRun *run = self->run;
  const guint n = run->instance->n_jobs;
  const guint64 n_types = run->instance->n_types;

  if (self->kind == FS_NEIGHBOURHOOD_INSERT)
    {
      const FsTime *makespans = fs_insertion_move (self->insertion, run->order, n, i);

      /* Moving back by one is left out: moving the job before forward gives the same order. */
      run->evaluations += consider (scan, fs_move_insertion (i, 0), i > 0 ? i - 1 : 0, makespans);
      run->evaluations += consider (scan, fs_move_insertion (i, i + 1), n, makespans);
      return n + n_types;
    }

  const guint end = self->kind == FS_NEIGHBOURHOOD_ADJACENT ? MIN (i + 2, n) : n;
  const FsTime *makespans = fs_swap_next_row (self->swap, end, scan->best.makespan);

  run->evaluations += consider (scan, fs_move_swap (i, i + 1), end, makespans);
  return (end - i) * n_types;
}

gboolean
fs_neighbourhood_find_best (FsNeighbourhood *self, FsMoveFilter allows, gconstpointer data,
                            FsNeighbour *best)
{
  Scan scan = { allows, data, { .makespan = FS_TIME_INFINITE } };

  if (self->swap != NULL)
    fs_swap_begin (self->swap, self->run->order);
  for (guint i = 0; i < self->run->instance->n_jobs; i++)
    if (fs_run_poll (self->run, scan_row (self, &scan, i)))
      return FALSE;

  *best = scan.best;
  return scan.best.makespan < FS_TIME_INFINITE;
}
