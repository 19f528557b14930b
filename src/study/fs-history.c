#include "fs-history.h"

/* A step costs about 100 bytes an operation at worst. This allows 50 steps on the most jobs that
 * two stages can have. */
#define MAX_OPERATIONS_IN_ALL_STEPS (50 * FS_MIN_STAGES * FS_MAX_JOBS)

typedef struct
{
  FsStudy *study;
  const char *what;
} Step;

struct FsHistory
{
  GArray *steps;
  guint now;
};

static void
clear_step (gpointer step)
{
  fs_study_unref (((Step *) step)->study);
}

static const Step *
step_at (const FsHistory *self, guint index)
{
  return &g_array_index (self->steps, Step, index);
}

FsHistory *
fs_history_new (FsStudy *first)
{
  FsHistory *self = g_new0 (FsHistory, 1);
  const Step step = { fs_study_ref (first), NULL };

  self->steps = g_array_new (FALSE, FALSE, sizeof (Step));
  g_array_set_clear_func (self->steps, clear_step);
  g_array_append_val (self->steps, step);
  return self;
}

void
fs_history_free (FsHistory *self)
{
  g_array_unref (self->steps);
  g_free (self);
}

void
fs_history_push (FsHistory *self, FsStudy *study, const char *what)
{
  const Step step = { fs_study_ref (study), what };
  guint oldest = self->now + 1;

  g_array_set_size (self->steps, self->now + 1);
  g_array_append_val (self->steps, step);

  for (guint operations = 0; oldest > 0 && operations < MAX_OPERATIONS_IN_ALL_STEPS; oldest--)
    {
      const FsInstance *instance = step_at (self, oldest)->study->schedule->instance;

      operations += instance->n_jobs * instance->shop->n_stages;
    }
  g_array_remove_range (self->steps, 0, oldest);
  self->now = self->steps->len - 1;
}

const char *
fs_history_peek_undo (const FsHistory *self)
{
  return self->now > 0 ? step_at (self, self->now)->what : NULL;
}

const char *
fs_history_peek_redo (const FsHistory *self)
{
  return self->now + 1 < self->steps->len ? step_at (self, self->now + 1)->what : NULL;
}

FsStudy *
fs_history_undo (FsHistory *self)
{
  return fs_history_peek_undo (self) != NULL ? step_at (self, --self->now)->study : NULL;
}

FsStudy *
fs_history_redo (FsHistory *self)
{
  return fs_history_peek_redo (self) != NULL ? step_at (self, ++self->now)->study : NULL;
}
