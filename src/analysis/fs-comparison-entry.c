#include "fs-comparison-entry.h"

#include "fs-run.h"
#include "fs-settings-text.h"

#define CLOCK_RESOLUTION 1e-6

static void
clear_milestone (gpointer data)
{
  fs_schedule_unref (((FsMilestone *) data)->schedule);
}

FsComparisonEntry *
fs_comparison_entry_new (void)
{
  FsComparisonEntry *self = g_atomic_rc_box_new0 (FsComparisonEntry);

  self->milestones = g_array_new (FALSE, FALSE, sizeof (FsMilestone));
  self->makespans = g_array_new (FALSE, FALSE, sizeof (FsTime));
  g_array_set_clear_func (self->milestones, clear_milestone);
  return self;
}

FsComparisonEntry *
fs_comparison_entry_new_kept (const char *name, FsSchedule *schedule)
{
  FsComparisonEntry *self = fs_comparison_entry_new ();

  self->name = g_strdup (name);
  fs_comparison_entry_add_milestone (self, schedule, 0, 0);
  return self;
}

FsComparisonEntry *
fs_comparison_entry_ref (FsComparisonEntry *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  FsComparisonEntry *self = data;

  g_array_unref (self->makespans);
  g_array_unref (self->milestones);
  g_free (self->name);
}

void
fs_comparison_entry_unref (FsComparisonEntry *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

void
fs_comparison_entry_add_milestone (FsComparisonEntry *self, FsSchedule *schedule, double seconds,
                                   guint64 evaluations)
{
  const FsMilestone milestone = { fs_schedule_ref (schedule), seconds, evaluations };

  g_array_append_val (self->milestones, milestone);
}

const FsMilestone *
fs_comparison_entry_get_result (const FsComparisonEntry *self)
{
  return &g_array_index (self->milestones, FsMilestone, self->milestones->len - 1);
}

FsSettings
fs_comparison_entry_get_best_settings (const FsComparisonEntry *self)
{
  const FsTime *makespans = (const FsTime *) self->makespans->data;
  FsSettings settings = self->settings;
  guint best = 0;

  for (guint i = 1; i < self->makespans->len; i++)
    best = makespans[i] < makespans[best] ? i : best;
  fs_settings_set (&settings, &fs_param_seed,
                   (guint32) fs_settings_get (&settings, &fs_param_seed) + best);
  return settings;
}

double
fs_effort_measure (FsEffort effort, double seconds, guint64 evaluations)
{
  return effort == FS_EFFORT_TIME ? 1000 * fmax (seconds, CLOCK_RESOLUTION)
                                  : (double) MAX (evaluations, 1);
}

FsSchedule *
fs_comparison_entry_find_schedule (const FsComparisonEntry *self, FsEffort effort, double amount)
{
  for (guint i = self->milestones->len; i-- > 0;)
    {
      const FsMilestone *milestone = &g_array_index (self->milestones, FsMilestone, i);

      if (self->name != NULL
          || fs_effort_measure (effort, milestone->seconds, milestone->evaluations) <= amount)
        return milestone->schedule;
    }
  return NULL;
}

FsStatistics
fs_comparison_entry_sum_up (const FsComparisonEntry *self)
{
  const guint count = MAX (self->makespans->len, 1);
  g_autofree double *values = g_new (double, count);

  values[0] = fs_time_to_units (fs_comparison_entry_get_result (self)->schedule->makespan);
  for (guint i = 0; i < self->makespans->len; i++)
    values[i] = fs_time_to_units (g_array_index (self->makespans, FsTime, i));
  return fs_statistics_compute (values, count);
}

char *
fs_comparison_entry_name (const FsComparisonEntry *self)
{
  if (self->name != NULL)
    return g_strdup (self->name);

  const FsSettings resolved = fs_settings_resolve (
      &self->settings, fs_comparison_entry_get_result (self)->schedule->instance);
  return fs_settings_name (&resolved);
}
