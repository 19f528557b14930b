#include "fs-neighbourhood.h"

#include "fs-insertion.h"
#include "fs-swap.h"

/* A whole row of swaps could keep a stop waiting, so it is cut into pieces of this many operations.
 */
#define OPERATIONS_AT_ONCE 512000
#define MOST_SWAPS_AT_ONCE 256
/* In jobs visited: a filter may go through a long list before it refuses a move. */
#define REFUSAL_WORK 50

struct FsNeighbourhood
{
  FsNeighbourhoodKind kind;
  FsRun *run;
  FsInsertion *insertion;
  FsSwap *swap;
};

typedef struct
{
  FsRun *run;
  FsMoveFilter allows;
  gconstpointer data;
  FsNeighbour best;
  /* Not yet reported to the run. */
  guint64 work;
} Scan;

FsNeighbourhood *
fs_neighbourhood_new (FsNeighbourhoodKind kind, FsRun *run)
{
  const FsInstance *instance = run->instance;
  FsNeighbourhood *self = g_new0 (FsNeighbourhood, 1);

  self->kind = kind;
  self->run = run;
  if (kind == FS_NEIGHBOURHOOD_INSERT)
    self->insertion = fs_insertion_new (instance);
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

/* Considers @move with each target from its own up to @end. Without @makespans, none is better. */
static void
consider (Scan *scan, FsMove move, guint end, const FsTime *makespans)
{
  FsTime best = scan->best.makespan;

  for (guint to = makespans != NULL ? move.to : end; to < end; to++)
    if (G_UNLIKELY (makespans[to] < best))
      {
        const FsNeighbour neighbour = { { move.from, to & FS_POSITION_MASK, move.is_swap },
                                        makespans[to] };

        if (scan->allows == NULL || scan->allows (neighbour, scan->data))
          {
            scan->best = neighbour;
            best = neighbour.makespan;
          }
        else
          scan->work += REFUSAL_WORK;
      }
  scan->run->evaluations += end - move.to;
}

static gboolean
is_interrupted (Scan *scan, guint64 work)
{
  work += scan->work;
  scan->work = 0;
  return fs_run_poll (scan->run, work);
}

/* This and scan_swaps() take the moves from position @i, and return FALSE if interrupted. */
static gboolean
scan_insertions (FsNeighbourhood *self, Scan *scan, guint i)
{
  const guint n = self->run->instance->n_jobs;
  const FsTime *makespans = fs_insertion_next_row (self->insertion, scan->best.makespan);

  /* Moving back by one is left out: moving the job before forward gives the same order. */
  consider (scan, fs_move_insertion (i, 0), i > 0 ? i - 1 : 0, makespans);
  consider (scan, fs_move_insertion (i, i + 1), n, makespans);
  return !is_interrupted (scan, n + self->run->instance->n_types);
}

static gboolean
scan_swaps (FsNeighbourhood *self, Scan *scan, guint i)
{
  const FsInstance *instance = self->run->instance;
  const guint n = instance->n_jobs;
  const guint row_end = self->kind == FS_NEIGHBOURHOOD_ADJACENT ? MIN (i + 2, n) : n;
  const guint work = fs_swap_get_work (self->swap);
  const guint at_once =
      CLAMP (OPERATIONS_AT_ONCE / (work * instance->shop->n_stages), 1, MOST_SWAPS_AT_ONCE);

  for (guint j = i + 1; j < row_end; j += at_once)
    {
      const guint end = MIN (j + at_once, row_end);
      const FsTime *makespans = j == i + 1
                                    ? fs_swap_next_row (self->swap, end, scan->best.makespan)
                                    : fs_swap_extend_row (self->swap, end, scan->best.makespan);

      consider (scan, fs_move_swap (i, j), end, makespans);
      if (is_interrupted (scan, (guint64) (end - j + 1) * work))
        return FALSE;
    }
  return TRUE;
}

static void
begin_scan (FsNeighbourhood *self)
{
  if (self->swap != NULL)
    fs_swap_begin (self->swap, self->run->order);
  else
    fs_insertion_begin (self->insertion, self->run->order, self->run->instance->n_jobs);
}

gboolean
fs_neighbourhood_find_best (FsNeighbourhood *self, FsMoveFilter allows, gconstpointer data,
                            FsNeighbour *best)
{
  Scan scan = { self->run, allows, data, { .makespan = FS_TIME_INFINITE }, 0 };

  begin_scan (self);
  for (guint i = 0; i < self->run->instance->n_jobs; i++)
    if (!(self->swap != NULL ? scan_swaps (self, &scan, i) : scan_insertions (self, &scan, i)))
      return FALSE;

  *best = scan.best;
  return scan.best.makespan < FS_TIME_INFINITE;
}

void
fs_neighbourhood_survey (FsNeighbourhood *self, FsTime *makespans)
{
  const guint n = self->run->instance->n_jobs;

  begin_scan (self);

  for (guint i = 0; i < (self->swap != NULL ? n - 1 : n); i++)
    {
      const guint end = self->kind == FS_NEIGHBOURHOOD_ADJACENT ? i + 2 : n;
      const FsTime *row = self->swap != NULL
                              ? fs_swap_next_row (self->swap, end, FS_TIME_INFINITE)
                              : fs_insertion_next_row (self->insertion, FS_TIME_INFINITE);

      for (guint j = 0; j < end; j++)
        if (j > i || (self->swap == NULL && j + 1 < i))
          makespans[i * n + j] = row[j];
    }
}
