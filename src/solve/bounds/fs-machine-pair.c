#include "fs-machine-pair.h"

#include "fs-ranking.h"

typedef struct
{
  const FsInstance *instance;
  /* By stage, and one more, then by job: the sum of its times before that stage. */
  FsTime *sums;
  /* By stage: the least head, the load and the least tail. */
  FsTask *stages;
  FsRank *ranks;
} Line;

/* One job on a pair. Each time has the lag added to it. */
typedef struct
{
  FsTime first, second, lag;
} Passage;

static inline FsTime
get_sum (const Line *self, gsize stage, guint job)
{
  return self->sums[stage * self->instance->n_jobs + job];
}

static inline Passage
get_passage (const Line *self, guint first, guint second, guint job)
{
  const FsTime leaves = get_sum (self, first + 1, job);
  const FsTime arrives = get_sum (self, second, job);

  return (Passage){ arrives - get_sum (self, first, job), get_sum (self, second + 1, job) - leaves,
                    arrives - leaves };
}

static void
measure_stages (Line *self)
{
  const gsize n = self->instance->n_jobs;
  const guint n_stages = self->instance->shop->n_stages;

  for (guint stage = 0; stage < n_stages; stage++)
    self->stages[stage] = (FsTask){ FS_TIME_INFINITE, 0, FS_TIME_INFINITE };
  for (guint job = 0; job < n; job++)
    {
      const FsJobRow *row = &self->instance->rows[job];

      for (guint stage = 0; stage < n_stages; stage++)
        self->sums[(stage + 1) * n + job] = get_sum (self, stage, job) + row->times[stage];
      for (guint stage = 0; stage < n_stages; stage++)
        {
          const FsTime later = get_sum (self, n_stages, job) - get_sum (self, stage + 1, job);
          FsTask *all = &self->stages[stage];

          all->head = fs_time_min (all->head, row->r + get_sum (self, stage, job));
          all->length += row->times[stage];
          all->tail = fs_time_min (all->tail, later + row->q);
        }
    }
}

/* The time that Johnson's two groups take if neither is sorted. The best order takes no longer, so
 * most pairs are ruled out without a sort. */
static FsTime
estimate (const Line *self, guint first, guint second)
{
  FsTime early_gain = 0;
  FsTime late_gain = 0;
  FsTime early_wait = 0;
  FsTime late_wait = 0;

  for (guint job = 0; job < self->instance->n_jobs; job++)
    {
      const Passage passage = get_passage (self, first, second, job);
      const FsTime gain = passage.second - passage.first;
      /* A mask, as a branch on the group cannot be predicted. */
      const FsTime is_early = -(FsTime) (gain >= 0);

      early_wait = fs_time_max (early_wait, (passage.first - early_gain) & is_early);
      late_wait = fs_time_max (late_wait, (passage.second - late_gain) & ~is_early);
      early_gain += gain & is_early;
      late_gain -= gain & ~is_early;
    }
  return fs_time_max (self->stages[second].length + early_wait,
                      self->stages[first].length + late_wait);
}

/* Leaves the best order in the ranks. */
static FsTime
solve (Line *self, guint first, guint second)
{
  const guint n = self->instance->n_jobs;
  FsTime end1 = 0;
  FsTime end2 = 0;

  for (guint job = 0; job < n; job++)
    {
      const Passage passage = get_passage (self, first, second, job);

      self->ranks[job] = (FsRank){ fs_johnson_key (passage.first, passage.second), job };
    }
  fs_ranks_sort (self->ranks, n);
  for (guint i = 0; i < n; i++)
    {
      const Passage passage = get_passage (self, first, second, self->ranks[i].index);

      end1 += passage.first - passage.lag;
      end2 = fs_time_max (end2, end1 + passage.lag) + passage.second - passage.lag;
    }
  return end2;
}

/* The stages that have one machine, the most loaded first, so that a long span is met early. */
static guint
rank_stages (const Line *self, FsRank *ranks)
{
  const FsShop *shop = self->instance->shop;
  guint count = 0;

  for (guint stage = 0; stage < shop->n_stages; stage++)
    if (fs_shop_has_one_machine (shop, stage))
      ranks[count++] = (FsRank){ -self->stages[stage].length, stage };
  fs_ranks_sort (ranks, count);
  return count;
}

FsMachinePair
fs_machine_pair_find_tightest (const FsInstance *instance, guint *order)
{
  const gsize n_stages = instance->shop->n_stages;
  g_autofree FsTime *sums = g_new0 (FsTime, (n_stages + 1) * instance->n_jobs);
  g_autofree FsTask *stages = g_new0 (FsTask, n_stages);
  g_autofree FsRank *ranks = g_new (FsRank, instance->n_jobs);
  g_autofree FsRank *by_load = g_new (FsRank, n_stages);
  Line self = { instance, sums, stages, ranks };
  FsMachinePair tightest = { 0 };
  FsTime longest = -1;

  measure_stages (&self);
  for (guint count = rank_stages (&self, by_load), i = 0; i < count; i++)
    for (guint j = i + 1; j < count; j++)
      {
        const guint first = MIN (by_load[i].index, by_load[j].index);
        const guint second = MAX (by_load[i].index, by_load[j].index);
        const FsTime margins = stages[first].head + stages[second].tail;

        if (margins + estimate (&self, first, second) <= longest)
          continue;

        const FsTime length = solve (&self, first, second);
        if (margins + length <= longest)
          continue;
        longest = margins + length;
        tightest =
            (FsMachinePair){ first, second, { stages[first].head, length, stages[second].tail } };
        for (guint p = 0; p < instance->n_jobs; p++)
          order[p] = ranks[p].index;
      }
  return tightest;
}
