#include "fs-experiment.h"

#include <glib/gi18n-lib.h>

#include "fs-error.h"
#include "fs-family.h"
#include "fs-taillard.h"

#define SECONDS_BEFORE_ESTIMATE 1
#define MOST_SECONDS_SHOWN 90

static FsExperiment *
allocate (FsExperimentDesign *design, guint n_trials)
{
  FsExperiment *self = g_atomic_rc_box_new0 (FsExperiment);

  self->design = design;
  self->trials = g_new0 (FsTrial, n_trials);
  self->n_trials = n_trials;
  self->turns = g_ptr_array_sized_new (n_trials);
  self->versions = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < n_trials; i++)
    fs_trial_init (&self->trials[i], design->methods->len);
  return self;
}

static char *
name_trial (const FsTrial *trial)
{
  if (trial->family == FS_FAMILY_TAILLARD)
    return g_strdup (
        fs_taillard_describe (fs_taillard_find (trial->n_jobs, trial->n_machines, trial->seed))
            .name);
  return g_strdup_printf ("%s-n%u-m%u-s%u", fs_family_name (trial->family), trial->n_jobs,
                          trial->n_machines, trial->seed);
}

/* Every cell has its first instance before any has its second. So the tables fill evenly, and the
 * pace so far tells the time that is left. */
static int
compare_turns (gconstpointer x, gconstpointer y, gpointer design)
{
  const guint32 first_seed = ((const FsExperimentDesign *) design)->seed;
  const guint32 x_turn = (*(const FsTrial *const *) x)->seed - first_seed;
  const guint32 y_turn = (*(const FsTrial *const *) y)->seed - first_seed;

  return (x_turn > y_turn) - (x_turn < y_turn);
}

FsExperiment *
fs_experiment_new (FsExperimentDesign *design)
{
  g_return_val_if_fail (design->folder == NULL && fs_experiment_design_check (design, NULL), NULL);

  FsExperiment *self = allocate (design, fs_experiment_design_count_generated (design));
  FsTrial *trial = self->trials;

  for (guint cell = 0;
       cell < design->families.length * design->machines.length * design->sizes.length; cell++)
    {
      const guint shop = cell / design->sizes.length;
      const FsFamily family = (FsFamily) design->families.values[shop / design->machines.length];
      const guint n_machines = design->machines.values[shop % design->machines.length];
      const guint n_jobs = design->sizes.values[cell % design->sizes.length];

      for (guint i = 0; i < fs_experiment_design_count_cell (design, family, n_jobs, n_machines);
           i++, trial++)
        {
          trial->family = family;
          trial->n_jobs = n_jobs;
          trial->n_machines = n_machines;
          trial->seed = design->seed + i;
          trial->name = name_trial (trial);
        }
    }
  fs_experiment_settle (self);
  return self;
}

static gboolean
repeats_path (const GPtrArray *paths, guint index)
{
  return index > 0 && index < paths->len
         && g_str_equal (paths->pdata[index], paths->pdata[index - 1]);
}

FsExperiment *
fs_experiment_new_for_files (FsExperimentDesign *design, const GPtrArray *paths, FsLoadFunc load,
                             GBytes *load_data)
{
  g_return_val_if_fail (design->folder != NULL && fs_experiment_design_check (design, NULL), NULL);

  FsExperiment *self = allocate (design, paths->len);
  self->load = load;
  self->load_data = g_bytes_ref (load_data);
  for (guint i = 0; i < paths->len; i++)
    {
      FsTrial *trial = &self->trials[i];
      g_autofree char *name = g_filename_display_basename (paths->pdata[i]);

      if (repeats_path (paths, i))
        trial->number = self->trials[i - 1].number + 1;
      else if (repeats_path (paths, i + 1))
        trial->number = 1;
      trial->path = g_strdup (paths->pdata[i]);
      trial->name =
          trial->number > 0 ? g_strdup_printf ("%s:%u", name, trial->number) : g_strdup (name);
      trial->seed = design->seed;
    }
  fs_experiment_settle (self);
  return self;
}

FsExperiment *
fs_experiment_new_like (FsExperimentDesign *design, const FsExperiment *model)
{
  if (design->folder == NULL)
    return fs_experiment_new (design);

  g_autoptr (GPtrArray) paths = g_ptr_array_sized_new (model->n_trials);

  for (guint i = 0; i < model->n_trials; i++)
    g_ptr_array_add (paths, model->trials[i].path);
  return fs_experiment_new_for_files (design, paths, model->load, model->load_data);
}

FsExperiment *
fs_experiment_ref (FsExperiment *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
clear (gpointer data)
{
  FsExperiment *self = data;

  for (guint i = 0; i < self->n_trials; i++)
    fs_trial_clear (&self->trials[i]);
  g_ptr_array_unref (self->versions);
  g_ptr_array_unref (self->turns);
  g_free (self->trials);
  g_clear_pointer (&self->load_data, g_bytes_unref);
  fs_experiment_design_free (self->design);
}

void
fs_experiment_unref (FsExperiment *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

const FsSettings *
fs_experiment_get_method (const FsExperiment *self, guint index)
{
  return &g_array_index (self->design->methods, FsSettings, index);
}

void
fs_experiment_settle (FsExperiment *self)
{
  const gboolean needs_calibration = fs_experiment_design_needs_calibration (self->design);

  g_ptr_array_set_size (self->turns, 0);
  for (FsTrial *trial = self->trials; trial < self->trials + self->n_trials; trial++)
    if (((needs_calibration && !trial->is_calibrated) || !fs_trial_finish (trial))
        && trial->state != FS_TRIAL_UNREADABLE)
      g_ptr_array_add (self->turns, trial);
  g_ptr_array_sort_with_data (self->turns, compare_turns, self->design);
  self->n_settled = self->n_taken_over = self->n_trials - self->turns->len;
}

void
fs_experiment_limit_to_part (FsExperiment *self, guint part, guint n_parts)
{
  guint n_kept = 0;

  for (guint i = 0; i < self->turns->len; i++)
    if ((guint) ((FsTrial *) self->turns->pdata[i] - self->trials) % n_parts + 1 == part)
      self->turns->pdata[n_kept++] = self->turns->pdata[i];
  g_ptr_array_set_size (self->turns, (int) n_kept);
}

void
fs_experiment_add_version (FsExperiment *self, const char *version)
{
  if (!g_ptr_array_find_with_equal_func (self->versions, version, g_str_equal, NULL))
    g_ptr_array_add (self->versions, g_strdup (version));
}

static gboolean
check_same_trials (const FsExperiment *self, const FsExperiment *other, GError **error)
{
  if (!fs_experiment_design_check_alike (self->design, other->design, error))
    return FALSE;
  for (guint i = 0; i < MAX (self->n_trials, other->n_trials); i++)
    {
      const FsTrial *ours = &self->trials[MIN (i, self->n_trials - 1)];
      const FsTrial *theirs = &other->trials[MIN (i, other->n_trials - 1)];

      if (self->n_trials != other->n_trials || !g_str_equal (ours->name, theirs->name))
        return fs_fail (error, FS_ERROR_INVALID,
                        _ ("It is of another design: its folder has other files"));
      if (ours->is_described && theirs->is_described
          && g_strcmp0 (ours->checksum, theirs->checksum) != 0)
        return fs_fail (error, FS_ERROR_INVALID,
                        _ ("It is of another design: its “%s” has other jobs"), ours->name);
    }
  return TRUE;
}

static void
take_over_trial (FsTrial *trial, const FsTrial *other, gboolean keeps_unreadable)
{
  if (keeps_unreadable && other->state == FS_TRIAL_UNREADABLE && trial->state == FS_TRIAL_WAITING)
    fs_trial_give_up (trial, other->failure);
  if (!trial->is_described && other->is_described)
    fs_trial_describe (trial, other);
  if (!trial->is_calibrated && other->is_calibrated)
    {
      trial->calibration = other->calibration;
      trial->is_calibrated = TRUE;
    }
}

static void
take_over_method (FsExperiment *self, guint method, const FsExperiment *other,
                  gboolean keeps_failures)
{
  const guint source =
      fs_experiment_design_find_method (other->design, fs_experiment_get_method (self, method));

  for (guint i = 0; source != FS_NO_METHOD && i < self->n_trials; i++)
    if (other->trials[i].has_outcome[source]
        && (keeps_failures || other->trials[i].outcomes[source].failure == NULL))
      fs_trial_set_outcome (&self->trials[i], method, &other->trials[i].outcomes[source]);
}

gboolean
fs_experiment_take_over (FsExperiment *self, const FsExperiment *other,
                         gboolean (*retries) (const FsMethod *method), GError **error)
{
  if (!check_same_trials (self, other, error))
    return FALSE;
  for (guint i = 0; i < self->n_trials; i++)
    take_over_trial (&self->trials[i], &other->trials[i], retries == NULL);
  for (guint i = 0; i < self->design->methods->len; i++)
    take_over_method (self, i, other,
                      retries == NULL || !retries (fs_experiment_get_method (self, i)->method));
  for (guint i = 0; i < other->versions->len; i++)
    fs_experiment_add_version (self, other->versions->pdata[i]);
  fs_experiment_settle (self);
  return TRUE;
}

GPtrArray *
fs_experiment_list (const FsExperiment *self, FsTrialState state)
{
  GPtrArray *trials = g_ptr_array_new ();

  for (guint i = 0; i < self->n_trials; i++)
    if (self->trials[i].state == state)
      g_ptr_array_add (trials, &self->trials[i]);
  return trials;
}

GPtrArray *
fs_experiment_list_noted (const FsExperiment *self)
{
  GPtrArray *trials = g_ptr_array_new ();

  for (guint i = 0; i < self->n_trials; i++)
    if (self->trials[i].state == FS_TRIAL_FINISHED && self->trials[i].notes != NULL)
      g_ptr_array_add (trials, &self->trials[i]);
  return trials;
}

gboolean
fs_experiment_has_turns_left (const FsExperiment *self)
{
  return self->n_settled < self->n_taken_over + self->turns->len;
}

char *
fs_experiment_describe_progress (const FsExperiment *self, double seconds)
{
  const guint done = self->n_settled;
  const guint total = self->n_taken_over + self->turns->len;
  g_autofree char *count =
      g_strdup_printf (ngettext ("%u of %u instance", "%u of %u instances", total), done, total);

  if (done == self->n_taken_over || seconds < SECONDS_BEFORE_ESTIMATE)
    return g_steal_pointer (&count);

  const double left = seconds * (total - done) / (done - self->n_taken_over);
  return left < MOST_SECONDS_SHOWN
             ? g_strdup_printf (_ ("%s, about %.0f s left"), count, ceil (left))
             : g_strdup_printf (_ ("%s, about %.0f min left"), count, left / 60);
}
