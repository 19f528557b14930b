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
  FsBarAnimation *self = g_new (FsBarAnimation, 1);

  *self = (FsBarAnimation){ target, g_new (FsPose, instance->n_jobs),
                            g_new (FsPose, instance->n_jobs) };
  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const guint before = fs_instance_find_id (gantt->schedule->instance, instance->rows[job].id);
      const gboolean was_shown = fs_schedule_has_job (gantt->schedule, before);

      self->from[job] = was_shown ? fs_gantt_get_pose (gantt, before) : fs_pose_of (target, job);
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
  for (guint job = 0; job < self->target->instance->n_jobs; job++)
    {
      const FsPose to = fs_pose_of (self->target, job);

      for (FsStage stage = 0; stage < FS_N_STAGES; stage++)
        self->now[job].starts[stage] =
            between (self->from[job].starts[stage], to.starts[stage], progress);
      self->now[job].position = between (self->from[job].position, to.position, progress);
    }
  return self->now;
}
