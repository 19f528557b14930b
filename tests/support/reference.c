#include "reference.h"

/* @order2 is the order at the last stage. */
static FsTime
evaluate (const FsInstance *instance, const guint *order, const guint *order2, guint length,
          gboolean delivers)
{
  const FsShop *shop = instance->shop;
  g_autofree FsTime *ready = g_new0 (FsTime, instance->n_jobs + instance->n_types);
  FsTime *free_at = ready + instance->n_jobs;
  FsTime last = 0;

  for (guint i = 0; i < length; i++)
    ready[order[i]] = instance->rows[order[i]].r;
  for (guint stage = 0; stage < shop->n_stages; stage++)
    {
      for (guint type = 0; type < instance->n_types; type++)
        free_at[type] = 0;
      for (guint i = 0; i < length; i++)
        {
          const guint job = stage + 1 < shop->n_stages ? order[i] : order2[i];
          const guint machine =
              shop->stages[stage].kind == FS_STAGE_COMMON ? 0 : instance->types[job];

          ready[job] = free_at[machine] =
              fs_time_max (ready[job], free_at[machine]) + instance->rows[job].times[stage];
        }
    }
  for (guint i = 0; i < length; i++)
    last = fs_time_max (last, ready[order[i]] + (delivers ? instance->rows[order[i]].q : 0));
  return last;
}

FsTime
reference_makespan (const FsInstance *instance, const guint *order, guint length)
{
  return evaluate (instance, order, order, length, TRUE);
}

FsTime
reference_last_end (const FsInstance *instance, const guint *order, guint length)
{
  return evaluate (instance, order, order, length, FALSE);
}

static void
exchange (guint *order, guint i, guint j)
{
  const guint job = order[i];

  order[i] = order[j];
  order[j] = job;
}

/* Steps to the next order in the dictionary. After the last it is back at the first. */
static gboolean
next_permutation (guint *order, guint length)
{
  guint falling = length - 1;

  while (falling > 0 && order[falling - 1] > order[falling])
    falling--;
  for (guint i = falling, j = length - 1; i < j; i++, j--)
    exchange (order, i, j);
  if (falling == 0)
    return FALSE;

  guint next = falling;
  while (order[next] < order[falling - 1])
    next++;
  exchange (order, falling - 1, next);
  return TRUE;
}

FsTime
reference_optimum (const FsInstance *instance, gboolean overtaking)
{
  const guint n = instance->n_jobs;
  g_autofree guint *order = fs_order_new_identity (n);
  g_autofree guint *order2 = fs_order_new_identity (n);
  FsTime best = FS_TIME_INFINITE;

  do
    best = fs_time_min (best, evaluate (instance, order, overtaking ? order2 : order, n, TRUE));
  while (next_permutation (order, n) || (overtaking && next_permutation (order2, n)));
  return best;
}

FsTime
reference_schedule_makespan (const FsSchedule *schedule)
{
  g_autofree guint *order2 = fs_order_new_identity (schedule->length);
  const FsShop *shop = schedule->instance->shop;
  guint length = 0;

  for (guint machine = fs_shop_get_machine (shop, shop->n_stages - 1, 0);
       machine < shop->n_machines; machine++)
    for (guint i = 0; i < schedule->queues[machine].length; i++)
      order2[length++] = schedule->queues[machine].jobs[i];
  g_assert_cmpuint (length, ==, schedule->length);
  return evaluate (schedule->instance, schedule->order, order2, length, TRUE);
}

FsTime
reference_best_overtaking (const FsInstance *instance, const guint *order)
{
  const guint n = instance->n_jobs;
  g_autofree guint *order2 = fs_order_new_identity (n);
  FsTime best = FS_TIME_INFINITE;

  do
    best = fs_time_min (best, evaluate (instance, order, order2, n, TRUE));
  while (next_permutation (order2, n));
  return best;
}

/* For every set of tasks, the soonest that they can all end with none of them late. */
gboolean
reference_one_machine_beats (const FsTask *tasks, guint n_tasks, FsTime limit)
{
  const guint all = (1U << n_tasks) - 1;
  g_autofree FsTime *ends = g_new0 (FsTime, all + 1);

  for (guint set = 1; set <= all; set++)
    {
      ends[set] = FS_TIME_INFINITE;
      for (guint last = 0; last < n_tasks; last++)
        if ((set & (1U << last)) != 0)
          {
            const FsTime end =
                fs_time_max (ends[set ^ (1U << last)], tasks[last].head) + tasks[last].length;

            if (end + tasks[last].tail < limit)
              ends[set] = fs_time_min (ends[set], end);
          }
    }
  return ends[all] < FS_TIME_INFINITE;
}

void
reference_apply (guint *order, FsMove move)
{
  if (move.is_swap)
    {
      exchange (order, move.from, move.to);
      return;
    }
  for (guint at = move.from; at < move.to; at++)
    exchange (order, at, at + 1);
  for (guint at = move.from; at > move.to; at--)
    exchange (order, at, at - 1);
}

FsTime
reference_makespan_after (const FsInstance *instance, const guint *order, FsMove move)
{
  g_autofree guint *moved = fs_order_copy (order, instance->n_jobs);

  reference_apply (moved, move);
  return reference_makespan (instance, moved, instance->n_jobs);
}

static gboolean
is_move (FsNeighbourhoodKind kind, guint i, guint j)
{
  if (kind == FS_NEIGHBOURHOOD_ADJACENT)
    return j == i + 1;
  if (kind == FS_NEIGHBOURHOOD_SWAP)
    return j > i;
  return j != i && j + 1 != i;
}

GArray *
reference_neighbours (const FsInstance *instance, const guint *order, FsNeighbourhoodKind kind)
{
  GArray *neighbours = g_array_new (FALSE, FALSE, sizeof (FsNeighbour));

  for (guint i = 0; i < instance->n_jobs; i++)
    for (guint j = 0; j < instance->n_jobs; j++)
      if (is_move (kind, i, j))
        {
          const FsMove move =
              kind == FS_NEIGHBOURHOOD_INSERT ? fs_move_insertion (i, j) : fs_move_swap (i, j);
          const FsNeighbour neighbour = { move, reference_makespan_after (instance, order, move) };

          g_array_append_val (neighbours, neighbour);
        }
  return neighbours;
}

FsNeighbour
reference_best_neighbour (const FsInstance *instance, const guint *order, FsNeighbourhoodKind kind)
{
  g_autoptr (GArray) neighbours = reference_neighbours (instance, order, kind);
  FsNeighbour best = { .makespan = FS_TIME_INFINITE };

  for (guint i = 0; i < neighbours->len; i++)
    if (g_array_index (neighbours, FsNeighbour, i).makespan < best.makespan)
      best = g_array_index (neighbours, FsNeighbour, i);
  return best;
}
