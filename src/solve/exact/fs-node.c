#include "fs-node.h"

#include <string.h>

#include "fs-ranking.h"

FsNode *
fs_node_new (const FsInstance *instance)
{
  FsNode *self = g_new (FsNode, 1);
  const guint n_machines = instance->n_types + 1;

  *self = (FsNode){
    .instance = instance,
    .jobs = g_new (guint, instance->n_jobs),
    .tasks = { g_new (FsTask, instance->n_jobs), g_new (FsTask, instance->n_jobs) },
    .type_starts = g_new0 (guint, n_machines),
    .taken = { g_new0 (FsTime, n_machines), g_new0 (FsTime, n_machines) },
    .settled = g_new0 (guint64, n_machines),
  };
  return self;
}

gsize
fs_node_size (const FsInstance *instance)
{
  return instance->n_jobs * (sizeof (guint) + 2 * sizeof (FsTask))
         + (instance->n_types + 1) * (sizeof (guint) + 3 * sizeof (FsTime));
}

void
fs_node_free (FsNode *self)
{
  g_free (self->settled);
  g_free (self->taken[FS_END_BACK]);
  g_free (self->taken[FS_END_FRONT]);
  g_free (self->type_starts);
  g_free (self->tasks[FS_ON_DEDICATED]);
  g_free (self->tasks[FS_ON_COMMON]);
  g_free (self->jobs);
  g_free (self);
}

void
fs_node_make_root (FsNode *self)
{
  const FsInstance *instance = self->instance;
  g_autofree FsRank *ranks = g_new (FsRank, instance->n_jobs);
  g_autofree guint *counts = g_new0 (guint, instance->n_types);

  self->length = instance->n_jobs;
  for (guint job = 0; job < self->length; job++)
    {
      ranks[job] = (FsRank){ fs_johnson_key (instance->jobs[job].a, instance->jobs[job].b), job };
      counts[instance->jobs[job].type]++;
    }
  fs_ranks_sort (ranks, self->length);
  for (guint type = 0; type < instance->n_types; type++)
    self->type_starts[type + 1] = self->type_starts[type] + counts[type];

  for (guint i = 0; i < self->length; i++)
    {
      const FsJob *job = &instance->jobs[ranks[i].index];
      const guint index = self->type_starts[job->type + 1] - counts[job->type]--;

      self->jobs[index] = ranks[i].index;
      self->tasks[FS_ON_COMMON][index] = (FsTask){ job->r, job->a, job->b + job->q };
      self->tasks[FS_ON_DEDICATED][index] = (FsTask){ job->r + job->a, job->b, job->q };
    }
}

static void
copy_without (gpointer to, gconstpointer from, gsize size, guint length, guint index)
{
  memcpy (to, from, index * size);
  if (index < length)
    memcpy ((char *) to + index * size, (const char *) from + (index + 1) * size,
            (length - index - 1) * size);
}

/* Leaves out the job at @index, if there is one. */
static void
inherit (FsNode *self, const FsNode *parent, guint index)
{
  const guint n_machines = self->instance->n_types + 1;

  self->length = parent->length - (index < parent->length ? 1 : 0);
  copy_without (self->jobs, parent->jobs, sizeof (guint), parent->length, index);
  for (FsTwoStage stage = 0; stage < FS_BOTH_STAGES; stage++)
    copy_without (self->tasks[stage], parent->tasks[stage], sizeof (FsTask), parent->length, index);

  for (guint machine = 0; machine < n_machines; machine++)
    {
      self->type_starts[machine] =
          parent->type_starts[machine] - (parent->type_starts[machine] > index ? 1 : 0);
      self->taken[FS_END_FRONT][machine] = parent->taken[FS_END_FRONT][machine];
      self->taken[FS_END_BACK][machine] = parent->taken[FS_END_BACK][machine];
      self->settled[machine] = parent->settled[machine];
    }
}

void
fs_node_assign (FsNode *self, const FsNode *source)
{
  inherit (self, source, source->length);
}

/* The head, or from the back the tail, of each operation if the job is placed next and nothing
 * waits. */
static void
find_leads (const FsNode *self, const FsJob *job, FsEnd end, FsTime *leads)
{
  const FsTime common = self->taken[end][self->instance->n_types];
  const FsTime own = self->taken[end][job->type];

  if (end == FS_END_FRONT)
    {
      leads[FS_ON_COMMON] = fs_time_max (common, job->r);
      leads[FS_ON_DEDICATED] = fs_time_max (own, leads[FS_ON_COMMON] + job->a);
    }
  else
    {
      leads[FS_ON_DEDICATED] = fs_time_max (own, job->q);
      leads[FS_ON_COMMON] = fs_time_max (common, leads[FS_ON_DEDICATED] + job->b);
    }
}

/* Heads hold for every timing within the target, the earliest included. So a job that would start
 * before its head cannot be placed, rather than having to wait. */
gboolean
fs_node_can_place (const FsNode *self, guint index, FsEnd end)
{
  FsTime leads[FS_BOTH_STAGES];

  find_leads (self, &self->instance->jobs[self->jobs[index]], end, leads);
  return leads[FS_ON_COMMON] >= *fs_task_lead (&self->tasks[FS_ON_COMMON][index], end)
         && leads[FS_ON_DEDICATED] >= *fs_task_lead (&self->tasks[FS_ON_DEDICATED][index], end);
}

static void
raise_leads (FsTask *tasks, guint first, guint last, FsEnd end, FsTime least)
{
  for (guint i = first; i < last; i++)
    *fs_task_lead (&tasks[i], end) = fs_time_max (*fs_task_lead (&tasks[i], end), least);
}

void
fs_node_make_child (FsNode *self, const FsNode *parent, guint index, FsEnd end)
{
  const FsJob *job = &self->instance->jobs[parent->jobs[index]];
  FsTime *common = &self->taken[end][self->instance->n_types];
  FsTime *own = &self->taken[end][job->type];
  FsTime leads[FS_BOTH_STAGES];

  find_leads (parent, job, end, leads);
  inherit (self, parent, index);
  *common = leads[FS_ON_COMMON] + job->a;
  *own = leads[FS_ON_DEDICATED] + job->b;
  raise_leads (self->tasks[FS_ON_COMMON], 0, self->length, end, *common);
  raise_leads (self->tasks[FS_ON_DEDICATED], self->type_starts[job->type],
               self->type_starts[job->type + 1], end, *own);
}
