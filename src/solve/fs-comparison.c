#include "fs-comparison.h"

#include "fs-run.h"
#include "fs-settings-text.h"

#define CLOCK_RESOLUTION 1e-6

static void
clear_milestone (gpointer data)
{
  fs_schedule_unref (((FsMilestone *) data)->schedule);
}

FsEntry *
fs_entry_new (void)
{
  FsEntry *self = g_atomic_rc_box_new0 (FsEntry);

  self->milestones = g_array_new (FALSE, FALSE, sizeof (FsMilestone));
  self->makespans = g_array_new (FALSE, FALSE, sizeof (FsTime));
  g_array_set_clear_func (self->milestones, clear_milestone);
  return self;
}

FsEntry *
fs_entry_new_kept (const char *name, FsSchedule *schedule)
{
  FsEntry *self = fs_entry_new ();

  self->name = g_strdup (name);
  fs_entry_add_milestone (self, schedule, 0, 0);
  return self;
}

static void
clear_entry (gpointer data)
{
  FsEntry *self = data;

  g_array_unref (self->makespans);
  g_array_unref (self->milestones);
  g_free (self->name);
}

void
fs_entry_unref (FsEntry *self)
{
  g_atomic_rc_box_release_full (self, clear_entry);
}

void
fs_entry_add_milestone (FsEntry *self, FsSchedule *schedule, double seconds, guint64 evaluations)
{
  const FsMilestone milestone = { fs_schedule_ref (schedule), seconds, evaluations };

  g_array_append_val (self->milestones, milestone);
}

const FsMilestone *
fs_entry_get_result (const FsEntry *self)
{
  return &g_array_index (self->milestones, FsMilestone, self->milestones->len - 1);
}

FsSettings
fs_entry_get_best_settings (const FsEntry *self)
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
fs_entry_find_schedule (const FsEntry *self, FsEffort effort, double amount)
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

char *
fs_entry_name (const FsEntry *self)
{
  return self->name != NULL ? g_strdup (self->name) : fs_settings_name (&self->settings);
}

char *
fs_entry_short_name (const FsEntry *self)
{
  return self->name != NULL ? g_strdup (self->name) : fs_settings_short_name (&self->settings);
}

static FsComparison *
create (FsInstance *instance, FsProof proof)
{
  FsComparison *self = g_atomic_rc_box_new (FsComparison);

  *self = (FsComparison){
    .instance = fs_instance_ref (instance),
    .proof = proof,
    .shortest = FS_TIME_INFINITE,
    .entries = g_ptr_array_new_with_free_func ((GDestroyNotify) fs_entry_unref),
  };
  return self;
}

FsComparison *
fs_comparison_new (FsInstance *instance)
{
  return create (instance, fs_proof_from_bound (fs_bounds_compute (instance).best));
}

FsComparison *
fs_comparison_copy (const FsComparison *self)
{
  FsComparison *copy = create (self->instance, self->proof);

  copy->shortest = self->shortest;
  copy->is_outdated = self->is_outdated;
  for (guint i = 0; i < self->entries->len; i++)
    fs_comparison_add (copy, self->entries->pdata[i]);
  return copy;
}

FsComparison *
fs_comparison_ref (FsComparison *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  FsComparison *self = data;

  g_ptr_array_unref (self->entries);
  fs_instance_unref (self->instance);
}

void
fs_comparison_unref (FsComparison *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

void
fs_comparison_add (FsComparison *self, FsEntry *entry)
{
  fs_comparison_insert (self, self->entries->len, entry);
}

void
fs_comparison_insert (FsComparison *self, guint index, FsEntry *entry)
{
  const FsSchedule *result = fs_entry_get_result (entry)->schedule;

  g_return_if_fail (result->instance == self->instance);

  g_ptr_array_insert (self->entries, (int) index, g_atomic_rc_box_acquire (entry));
  if (!result->overtakes)
    self->shortest = fs_time_min (self->shortest, result->makespan);
}

void
fs_comparison_learn (FsComparison *self, FsProof proof, FsTime makespan)
{
  self->proof = fs_proof_join (self->proof, proof);
  self->shortest = fs_time_min (self->shortest, makespan);
}

void
fs_comparison_forget_proof (FsComparison *self)
{
  FsTime shortest = FS_TIME_INFINITE;

  for (guint i = 0; i < self->entries->len; i++)
    {
      const FsEntry *entry = fs_comparison_get_entry (self, i);
      const FsSchedule *result = fs_entry_get_result (entry)->schedule;

      if (entry->name == NULL && entry->settings.method->kind == FS_KIND_EXACT)
        return;
      shortest = result->overtakes ? shortest : fs_time_min (shortest, result->makespan);
    }
  self->proof = fs_proof_from_bound (fs_bounds_compute (self->instance).best);
  self->shortest = shortest;
}

const FsEntry *
fs_comparison_get_entry (const FsComparison *self, guint index)
{
  return self->entries->pdata[index];
}

gboolean
fs_comparison_knows_optimum (const FsComparison *self, const FsSchedule *schedule)
{
  const FsVerdict verdict = fs_proof_judge (self->proof, schedule);

  return verdict.is_optimal || verdict.bound == self->shortest;
}

gboolean
fs_comparison_has_seeds (const FsComparison *self)
{
  for (guint i = 0; i < self->entries->len; i++)
    if (fs_comparison_get_entry (self, i)->makespans->len > 1)
      return TRUE;
  return FALSE;
}
