/* Count time back from the last delivery. Jobs that leave Mc within the last x must also fit on
 * their own machines within x, which caps the work that Mc can have left for then: a knapsack for
 * each type, solved for every x at once. All the rest of Mc's work has to be done before. */
#include "fs-feeding-bound.h"

#include <string.h>

#include "fs-ranking.h"

/* With more jobs to a type, the knapsacks cost more than they prune. */
#define MAX_JOBS_OF_TYPE 40
#define MAX_STEPS 512

/* Within @time of the end, Mc can do at most @work for the type. */
typedef struct
{
  FsTime time, work;
} Step;

typedef struct
{
  FsTime a, b, tail;
} Item;

/* A type's steps, rising in both, and the jobs that they were worked out for. */
typedef struct
{
  Item items[MAX_JOBS_OF_TYPE];
  guint n_items;
  Step *steps;
  guint n_steps;
  guint reached;
} Stair;

struct FsFeedingBound
{
  FsRun *run;
  guint n_types;
  Stair *stairs;
  Step merged[2 * MAX_STEPS];
};

FsFeedingBound *
fs_feeding_bound_new (FsRun *run)
{
  FsFeedingBound *self = g_new (FsFeedingBound, 1);

  self->run = run;
  self->n_types = run->instance->n_types;
  self->stairs = g_new0 (Stair, self->n_types);
  return self;
}

void
fs_feeding_bound_free (FsFeedingBound *self)
{
  for (guint type = 0; type < self->n_types; type++)
    g_free (self->stairs[type].steps);
  g_free (self->stairs);
  g_free (self);
}

/* Merges the steps without @item and those with it, keeping only those that no other beats. */
static guint
merge (const Step *steps, guint n_steps, Item item, Step *merged)
{
  guint length = 0;

  for (guint without = 0, with = 0; with < n_steps;)
    {
      Step next = { fs_time_max (steps[with].time, item.tail) + item.b, steps[with].work + item.a };

      if (without < n_steps && steps[without].time <= next.time)
        next = steps[without++];
      else
        with++;

      if (length == 0 || next.work > merged[length - 1].work)
        {
          length -= length > 0 && next.time == merged[length - 1].time;
          merged[length++] = next;
        }
    }
  return length;
}

static void
build (FsFeedingBound *self, Stair *stair)
{
  FsRank by_tail[MAX_JOBS_OF_TYPE];

  for (guint i = 0; i < stair->n_items; i++)
    by_tail[i] = (FsRank){ stair->items[i].tail, i };
  fs_ranks_sort (by_tail, stair->n_items);

  if (stair->steps == NULL)
    stair->steps = g_new (Step, MAX_STEPS);
  stair->steps[0] = (Step){ 0, 0 };
  stair->n_steps = 1;

  for (guint i = 0; i < stair->n_items; i++)
    {
      const guint length =
          merge (stair->steps, stair->n_steps, stair->items[by_tail[i].index], self->merged);
      /* Two steps in one, with the earlier time and the greater work, only allow more. */
      const guint stride = length > MAX_STEPS ? 2 : 1;

      stair->n_steps = 0;
      for (guint first = 0; first < length; first += stride)
        stair->steps[stair->n_steps++] =
            (Step){ self->merged[first].time, self->merged[MIN (first + stride, length) - 1].work };
      fs_run_poll (self->run, length);
    }
}

static void
update (FsFeedingBound *self, const FsNode *node, guint type)
{
  Stair *stair = &self->stairs[type];
  Item items[MAX_JOBS_OF_TYPE];
  guint n_items = 0;

  for (guint i = node->type_starts[type]; i < node->type_starts[type + 1]; i++)
    items[n_items++] =
        (Item){ node->tasks[FS_ON_COMMON][i].length, node->tasks[FS_ON_DEDICATED][i].length,
                node->tasks[FS_ON_DEDICATED][i].tail };

  if (stair->steps == NULL || n_items != stair->n_items
      || memcmp (items, stair->items, n_items * sizeof *items) != 0)
    {
      memcpy (stair->items, items, n_items * sizeof *items);
      stair->n_items = n_items;
      build (self, stair);
    }
  stair->reached = 0;
}

/* The work that fits near the end frees that much more time for the next look, until all of it fits
 * or no more does. */
static gboolean
fits (FsFeedingBound *self, const FsNode *node, FsTime target)
{
  FsTime start = FS_TIME_INFINITE;
  FsTime load = 0;

  for (guint i = 0; i < node->length; i++)
    {
      start = fs_time_min (start, node->tasks[FS_ON_COMMON][i].head);
      load += node->tasks[FS_ON_COMMON][i].length;
    }
  for (guint type = 0; type < self->n_types; type++)
    {
      update (self, node, type);
      if (fs_run_poll (self->run, 0))
        return TRUE;
    }

  const FsTime slack = target - start - load;
  for (FsTime fitted = 0, before = -1; fitted < load;)
    {
      if (fitted == before)
        return FALSE;

      before = fitted;
      fitted = 0;
      for (Stair *stair = self->stairs; stair < self->stairs + self->n_types; stair++)
        {
          while (stair->reached + 1 < stair->n_steps
                 && stair->steps[stair->reached + 1].time <= before + slack)
            stair->reached++;
          fitted += stair->steps[stair->reached].work;
        }
      if (fs_run_poll (self->run, self->n_types))
        break;
    }
  return TRUE;
}

gboolean
fs_feeding_bound_is_possible (FsFeedingBound *self, const FsNode *node, FsTime target)
{
  for (guint type = 0; type < self->n_types; type++)
    if (node->type_starts[type + 1] - node->type_starts[type] > MAX_JOBS_OF_TYPE)
      return TRUE;
  return fits (self, node, target);
}
