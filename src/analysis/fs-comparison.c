#include "fs-comparison.h"

#include "fs-run.h"

static FsComparison *
create (FsInstance *instance, FsProof proof)
{
  FsComparison *self = g_atomic_rc_box_new (FsComparison);

  *self = (FsComparison){
    .instance = fs_instance_ref (instance),
    .proof = proof,
    .shortest = FS_TIME_INFINITE,
    .entries = g_ptr_array_new_with_free_func ((GDestroyNotify) fs_comparison_entry_unref),
    .failures = g_ptr_array_new_null_terminated (0, g_free, TRUE),
  };
  return self;
}

FsComparison *
fs_comparison_new (FsInstance *instance)
{
  return create (instance, fs_bounds_get_proof (fs_bounds_compute (instance)));
}

FsComparison *
fs_comparison_copy (const FsComparison *self)
{
  FsComparison *copy = create (self->instance, self->proof);

  copy->shortest = self->shortest;
  copy->is_outdated = self->is_outdated;
  copy->budget = self->budget;
  copy->time_limit = self->time_limit;
  for (guint i = 0; i < self->failures->len; i++)
    g_ptr_array_add (copy->failures, g_strdup (self->failures->pdata[i]));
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

  g_ptr_array_unref (self->failures);
  g_ptr_array_unref (self->entries);
  fs_instance_unref (self->instance);
}

void
fs_comparison_unref (FsComparison *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

void
fs_comparison_add (FsComparison *self, FsComparisonEntry *entry)
{
  fs_comparison_insert (self, self->entries->len, entry);
}

void
fs_comparison_insert (FsComparison *self, guint index, FsComparisonEntry *entry)
{
  const FsSchedule *result = fs_comparison_entry_get_result (entry)->schedule;

  g_return_if_fail (result->instance == self->instance);

  g_ptr_array_insert (self->entries, (int) index, fs_comparison_entry_ref (entry));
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
      const FsComparisonEntry *entry = fs_comparison_get_entry (self, i);
      const FsSchedule *result = fs_comparison_entry_get_result (entry)->schedule;

      if (entry->name == NULL && entry->settings.method->is_exact)
        return;
      shortest = result->overtakes ? shortest : fs_time_min (shortest, result->makespan);
    }
  self->proof = fs_bounds_get_proof (fs_bounds_compute (self->instance));
  self->shortest = shortest;
}

const FsComparisonEntry *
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
fs_comparison_is_won_by_overtaking (const FsComparison *self)
{
  const FsTime *bounds = self->proof.bounds;

  for (guint i = 0; i < self->entries->len; i++)
    if (fs_comparison_entry_get_result (fs_comparison_get_entry (self, i))->schedule->makespan
        == bounds[FS_SCOPE_ALL])
      return bounds[FS_SCOPE_ALL] < bounds[FS_SCOPE_PERMUTATIONS];
  return FALSE;
}

FsSettings
fs_comparison_resolve (const FsComparison *self, const FsSettings *settings)
{
  FsSettings resolved = fs_settings_resolve (settings, self->instance);

  if (self->time_limit > 0)
    fs_settings_set (&resolved, &fs_param_time_limit, self->time_limit);
  return resolved;
}

gboolean
fs_comparison_has_seeds (const FsComparison *self)
{
  for (guint i = 0; i < self->entries->len; i++)
    if (fs_comparison_get_entry (self, i)->makespans->len > 1)
      return TRUE;
  return FALSE;
}
