/* Descent, the textbook's steepest local search, takes the best move for as long as it improves. */
#include <glib/gi18n-lib.h>

#include "fs-neighbourhood.h"
#include "fs-start.h"

/* In the order of FsNeighbourhoodKind. */
static const FsChoice neighbourhoods[] = {
  { "adjacent", N_ ("Adjacent swaps") },
  { "swap", N_ ("Swaps") },
  { "insert", N_ ("Insertions") },
  { NULL, NULL },
};

static const FsParam neighbourhood_param = {
  .id = "neighbourhood",
  .name = N_ ("Neighbourhood"),
  .description = N_ ("The moves to choose from"),
  .kind = FS_PARAM_CHOICE,
  .default_value = FS_NEIGHBOURHOOD_INSERT,
  .choices = neighbourhoods,
};

static const FsParam *const params[] = {
  &fs_param_start, &neighbourhood_param, &fs_param_stop_at_bound, &fs_param_seed, NULL,
};

static void
solve (FsRun *run)
{
  const FsNeighbourhoodKind kind = (FsNeighbourhoodKind) fs_run_get (run, &neighbourhood_param);
  g_autoptr (FsNeighbourhood) neighbourhood = fs_neighbourhood_new (kind, run);
  FsNeighbour best;

  fs_start_search (run);
  while (!fs_run_is_over (run) && fs_neighbourhood_find_best (neighbourhood, NULL, NULL, &best))
    {
      if (best.makespan >= run->makespan)
        {
          run->ending = FS_ENDING_LOCAL_OPTIMUM;
          return;
        }
      fs_order_apply (run->order, best.move);
      run->makespan = best.makespan;
      run->iteration++;
      fs_run_record (run, (FsEvent){ .kind = FS_EVENT_MOVE, .move = best.move });
    }
}

const FsMethod fs_method_descent = {
  .id = "descent",
  .name = N_ ("Descent"),
  .description = N_ ("Takes the best move until none improves"),
  .group = &fs_group_local_search,
  .shops = FS_FITS_ANY_SHOP,
  .params = params,
  .solve = solve,
  .n_plots = 1,
  .plots = { FS_PLOT_MAKESPAN },
  .wording = FS_WORDING_SEARCH,
};
