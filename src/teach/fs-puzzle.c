#include "fs-puzzle.h"

#include <glib/gi18n-lib.h>

#include "fs-order.h"
#include "fs-solve.h"

#define N_JOBS 7
#define N_TYPES 3
/* So that there is room between beating the heuristics and reaching the optimum. */
#define LEAST_LEAD (2 * FS_TIME_UNIT)

static FsInstance *
draw_jobs (GRand *random)
{
  static const char *const names[N_JOBS] = { "J1", "J2", "J3", "J4", "J5", "J6", "J7" };
  static const char *const types[N_TYPES] = { "1", "2", "3" };
  FsJobRow rows[N_JOBS];
  FsTime times[N_JOBS][G_N_ELEMENTS (fs_thesis_stages)];

  for (guint job = 0; job < N_JOBS; job++)
    {
      rows[job] =
          (FsJobRow){ .name = names[job], .times = times[job], .type = types[job % N_TYPES] };
      rows[job].r = g_rand_int_range (random, 0, 15) * FS_TIME_UNIT;
      times[job][0] = g_rand_int_range (random, 3, 9) * FS_TIME_UNIT;
      times[job][1] = g_rand_int_range (random, 4, 19) * FS_TIME_UNIT;
      rows[job].q = g_rand_int_range (random, 1, 16) * FS_TIME_UNIT;
    }
  return fs_instance_new (rows, N_JOBS, FS_FAMILY_NONE, NULL, NULL);
}

static FsResult *
solve (FsInstance *instance, const FsMethod *method)
{
  return fs_solve (
      &(FsRequest){ .instance = instance, .settings = fs_settings_default (method), .threads = 1 });
}

static FsTime
run_heuristics (FsInstance *instance)
{
  FsTime best = FS_TIME_INFINITE;

  for (guint i = 0; i < fs_method_count (); i++)
    if (fs_method_is_heuristic (fs_method_at (i)))
      {
        g_autoptr (FsResult) result = solve (instance, fs_method_at (i));

        best = fs_time_min (best, result->schedule->makespan);
      }
  return best;
}

FsPuzzle *
fs_puzzle_new (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  for (;;)
    {
      g_autoptr (FsInstance) instance = draw_jobs (random);
      g_autoptr (FsSchedule) start = fs_schedule_new_in_file_order (instance);
      g_autoptr (FsResult) best = solve (instance, fs_method_find ("optimal"));
      const FsTime rival = run_heuristics (instance);

      if (fs_proof_judge (best->proved, best->schedule).is_optimal
          && best->schedule->makespan + LEAST_LEAD <= rival && start->makespan > rival)
        return g_memdup2 (&(FsPuzzle){ fs_schedule_ref (best->schedule), rival },
                          sizeof (FsPuzzle));
    }
}

void
fs_puzzle_free (FsPuzzle *self)
{
  fs_schedule_unref (self->solution);
  g_free (self);
}

char *
fs_puzzle_judge (const FsPuzzle *self, const FsSchedule *attempt)
{
  const FsTimeText own = fs_time_label (attempt->makespan);
  const FsTimeText rival = fs_time_label (self->best_heuristic);

  if (attempt->makespan < self->solution->makespan)
    return g_strdup_printf (
        _ ("%s! By letting jobs overtake, you have beaten the best possible order, which gives %s."),
        own.str, fs_time_label (self->solution->makespan).str);
  if (attempt->makespan == self->solution->makespan)
    return g_strdup_printf (
        _ ("%s is the optimum: no order does better. The heuristics only reach %s."), own.str,
        rival.str);
  if (attempt->makespan < self->best_heuristic)
    return g_strdup_printf (
        _ ("With %s you have beaten every heuristic, but there is a better order yet."), own.str);
  return g_strdup_printf (
      _ ("You have %s. The best of the heuristics gives %s, and it can be beaten."), own.str,
      rival.str);
}

char *
fs_puzzle_hint (const FsPuzzle *self, const FsSchedule *attempt, guint level)
{
  const FsInstance *instance = self->solution->instance;
  const FsSegment *path = attempt->path;
  const guint n_first = MIN (level / 2 + level % 2, instance->n_jobs - 1);
  g_autofree char *first = fs_order_to_text (instance, self->solution->order, n_first);
  g_autofree char *last =
      fs_order_to_text (instance, self->solution->order + instance->n_jobs - 1, 1);

  if (level == 0)
    return g_strdup_printf (
        _ ("Only the critical path counts. It starts with the release of %s and ends with the delivery of %s: drag one of them, and read the strip."),
        instance->rows[path[0].first].name,
        instance->rows[path[attempt->n_segments - 1].first].name);
  if (level == 1)
    return g_strdup_printf (_ ("One best order begins with %s."), first);
  return g_strdup_printf (_ ("One best order begins with %s, and ends with %s."), first, last);
}
