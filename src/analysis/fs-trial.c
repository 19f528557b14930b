#include "fs-trial.h"

void
fs_trial_init (FsTrial *self, guint n_methods)
{
  self->n_methods = n_methods;
  self->has_outcome = g_new0 (atomic_bool, n_methods);
  self->outcomes = g_new0 (FsOutcome, n_methods);
}

void
fs_trial_clear (FsTrial *self)
{
  for (guint i = 0; i < self->n_methods; i++)
    g_free (self->outcomes[i].failure);
  g_free (self->outcomes);
  g_free (self->has_outcome);
  g_free (self->failure);
  g_free (self->notes);
  g_free (self->checksum);
  g_free (self->path);
  g_free (self->name);
}

void
fs_trial_describe (FsTrial *self, const FsTrial *description)
{
  g_return_if_fail (!self->is_described);

  if (self->path != NULL)
    {
      self->family = description->family;
      self->n_jobs = description->n_jobs;
      self->n_machines = description->n_machines;
    }
  self->checksum = g_strdup (description->checksum);
  self->notes = g_strdup (description->notes);
  self->best_known = description->best_known;
  self->bounds = description->bounds;
  self->is_described = TRUE;
}

void
fs_trial_set_outcome (FsTrial *self, guint method, const FsOutcome *outcome)
{
  g_return_if_fail (self->is_described);

  if (self->has_outcome[method] && self->outcomes[method].failure == NULL)
    return;
  g_free (self->outcomes[method].failure);
  self->outcomes[method] =
      outcome->failure == NULL
          ? *outcome
          : (FsOutcome){ .seconds = outcome->seconds, .failure = g_strdup (outcome->failure) };
  self->has_outcome[method] = TRUE;
}

void
fs_trial_give_up (FsTrial *self, const char *failure)
{
  g_free (self->failure);
  self->failure = g_strdup (failure);
  self->state = FS_TRIAL_UNREADABLE;
}

gboolean
fs_trial_finish (FsTrial *self)
{
  FsTime best_order = FS_TIME_INFINITE;
  FsTime bound = 0;

  self->best_found = FS_TIME_INFINITE;
  for (guint i = 0; i < self->n_methods; i++)
    {
      const FsOutcome *outcome = &self->outcomes[i];

      if (!self->has_outcome[i])
        return FALSE;
      if (outcome->failure != NULL)
        continue;
      self->best_found = fs_time_min (self->best_found, outcome->makespan);
      best_order = outcome->overtakes ? best_order : fs_time_min (best_order, outcome->makespan);
      bound = fs_time_max (bound, outcome->bound);
    }
  self->optimum = best_order <= bound ? best_order : FS_NOT_PROVED;
  self->state = FS_TRIAL_FINISHED;
  return TRUE;
}

static double
find_gap (const FsOutcome *outcome, FsTime reference)
{
  return outcome->failure == NULL ? fs_gap (outcome->makespan, reference) : NAN;
}

double
fs_trial_get_thesis_gap (const FsTrial *self, guint method)
{
  return find_gap (&self->outcomes[method], self->bounds.thesis);
}

double
fs_trial_get_distance (const FsTrial *self, guint method)
{
  return find_gap (&self->outcomes[method],
                   self->best_known > 0 ? self->best_known : self->best_found);
}
