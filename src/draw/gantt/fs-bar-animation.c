#include "fs-bar-animation.h"

struct FsBarAnimation
{
  const FsSchedule *target;
  FsPose *from;
  FsPose *now;
};

FsBarAnimation *
fs_bar_animation_new (const FsGantt *gantt, const FsSchedule *target)
{
  const FsInstance *instance = target->instance;
  const guint n_stages = instance->shop->n_stages;
  const gsize n_poses = (gsize) instance->n_jobs * n_stages;
  FsBarAnimation *self = g_new (FsBarAnimation, 1);

  *self = (FsBarAnimation){ target, g_new (FsPose, n_poses), g_new (FsPose, n_poses) };
  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const guint before = fs_instance_find_id (gantt->schedule->instance, instance->rows[job].id);
      const guint n_shown = fs_schedule_has_job (gantt->schedule, before)
                                ? gantt->schedule->instance->shop->n_stages
                                : 0;

      for (guint stage = 0; stage < n_stages; stage++)
        self->from[job * n_stages + stage] = stage < n_shown
                                                 ? fs_gantt_get_pose (gantt, before, stage)
                                                 : fs_pose_of (target, job, stage);
    }
  return self;
}

void
fs_bar_animation_free (FsBarAnimation *self)
{
  g_free (self->now);
  g_free (self->from);
  g_free (self);
}

static double
between (double from, double to, double progress)
{
  return from + (to - from) * progress;
}

const FsPose *
fs_bar_animation_advance (FsBarAnimation *self, double progress)
{
  const guint n_stages = self->target->instance->shop->n_stages;

  for (guint job = 0, i = 0; job < self->target->instance->n_jobs; job++)
    for (guint stage = 0; stage < n_stages; stage++, i++)
      {
        const FsPose to = fs_pose_of (self->target, job, stage);

        self->now[i] = (FsPose){ between (self->from[i].start, to.start, progress),
                                 between (self->from[i].position, to.position, progress) };
      }
  return self->now;
}
