/* Iterative beam search as a method: passes of twice the width each time. */
#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-beam.h"
#include "fs-start.h"

#define MEMORY ((gsize) 256 << 20)

static const FsParam width_param = {
  .id = "width",
  .name = N_ ("Greatest width"),
  .description = N_ ("How many partial orders the last pass keeps at each step"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 256,
  .min = 1,
  .max = 10000000,
};

static const FsParam *const params[] = { &fs_param_start,      &width_param,
                                         &fs_param_time_limit, &fs_param_stop_at_bound,
                                         &fs_param_seed,       NULL };

/* The current order is the leader's, with its free jobs as the best order had them. */
static void
record_level (FsRun *run, guint width, const FsBeamLevel *level)
{
  FsEvent event = {
    .kind = level->leader != NULL ? FS_EVENT_REBUILD : FS_EVENT_DISCARD,
    .beam = { .width = width,
              .n_alive = (guint32) MIN (level->n_alive, G_MAXUINT32),
              .n_kept = level->n_kept },
  };

  if (level->leader != NULL)
    {
      event.beam.n_front = level->leader->n_fixed[FS_END_FRONT];
      event.beam.n_back = level->leader->n_fixed[FS_END_BACK];
      memcpy (run->order, level->order, run->instance->n_jobs * sizeof *run->order);
      run->makespan = fs_run_evaluate (run, run->order);
    }
  run->iteration++;
  fs_run_record (run, event);
}

/* Returns whether it has proved the best order optimal. */
static gboolean
make_pass (FsRun *run, FsBeam *beam, guint width)
{
  FsBeamLevel level;
  gboolean goes_on;

  fs_beam_begin (beam, run->best_order, FS_USUAL_BEAM_STYLE);
  do
    {
      goes_on = fs_beam_advance (beam, width, run->best, &level);
      if (fs_run_poll (run, 0) && !goes_on)
        return FALSE;
      record_level (run, width, &level);
    }
  while (goes_on && !fs_run_is_over (run));
  return !goes_on && fs_beam_is_proof (beam);
}

static void
solve (FsRun *run)
{
  g_autoptr (FsBeam) beam = fs_beam_new (run, fs_scale_choose (run->instance), MEMORY);
  const guint asked =
      (guint) (fs_run_has_budget (run) ? width_param.max : fs_run_get (run, &width_param));
  const guint widest = MIN (asked, fs_beam_get_widest (beam));

  fs_start_search (run);
  for (guint width = 0; width < widest && !fs_run_is_over (run);)
    {
      width = CLAMP (2 * width, 1, widest);
      if (make_pass (run, beam, width))
        {
          run->proved.bounds[FS_SCOPE_PERMUTATIONS] = run->best;
          run->ending = FS_ENDING_BOUND;
          return;
        }
    }
}

const FsMethod fs_method_beam = {
  .id = "beam",
  .name = N_ ("Beam search"),
  .description = N_ ("Builds orders from both ends, and keeps only the most promising"),
  .group = &fs_group_tree_search,
  .shops = FS_FITS_ANY_SHOP,
  .params = params,
  .solve = solve,
  .n_plots = 1,
  .plots = { FS_PLOT_MAKESPAN },
  .wording = FS_WORDING_BEAM,
};
