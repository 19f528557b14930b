/* The combined search of Hajji (2012) runs the five tabu searches in rounds, each of which starts
 * from the best order so far. */
#include <glib/gi18n-lib.h>

#include "fs-parallel-round.h"
#include "fs-tabu.h"

#define MAX_REPEATS 50

static const FsParam min_repeats_param = {
  .id = "min-repeats",
  .name = N_ ("Fewest repeats"),
  .description = N_ ("Rounds after the first that run whatever the gap"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 1,
  .max = MAX_REPEATS,
};

static const FsParam max_repeats_param = {
  .id = "max-repeats",
  .name = N_ ("Most repeats"),
  .description = N_ ("The limit on rounds after the first"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 5,
  .max = MAX_REPEATS,
};

static const FsParam target_gap_param = {
  .id = "target-gap",
  .name = N_ ("Target gap"),
  .description = N_ ("Repeats end once the gap to the bound is under this percentage"),
  .kind = FS_PARAM_REAL,
  .default_value = 1,
  .max = 100,
};

static const FsParam *const params[] = {
  FS_TABU_PARAMS, &min_repeats_param, &max_repeats_param, &target_gap_param, NULL,
};

static const char *const searches[FS_N_TABU_VARIANTS] = { "ts1", "ts2", "ts3", "ts4", "ts5" };

static void
run_search (FsRun *search, guint index)
{
  fs_tabu_search (search, (FsTabuVariant) index,
                  fs_tabu_count_iterations (search, (FsTabuVariant) index));
}

static void
solve (FsRun *run)
{
  const guint most_rounds = 1 + (guint) fs_run_get (run, &max_repeats_param);
  const guint fewest_rounds = MIN (most_rounds, 1 + (guint) fs_run_get (run, &min_repeats_param));
  guint64 round_length = 0;

  for (FsTabuVariant search = 0; search < FS_N_TABU_VARIANTS; search++)
    round_length += fs_tabu_count_iterations (run, search);

  fs_start_search (run);
  for (guint round = 1; (round <= most_rounds || fs_run_has_budget (run)) && !fs_run_is_over (run);
       round++)
    {
      fs_run_plan (run, round_length * MAX (round, fewest_rounds));
      fs_parallel_round_run (run, round, FS_N_TABU_VARIANTS, run_search);
      if (round >= fewest_rounds && !fs_run_has_budget (run)
          && fs_gap (run->best, run->bounds.thesis) < fs_run_get (run, &target_gap_param))
        break;
    }
}

const FsMethod fs_method_ts_combined = {
  .id = "ts-combined",
  .variant_of = "ts4",
  .thesis_name = "RTG",
  .name = N_ ("Tabu search, all five"),
  .description = N_ ("Runs the five searches, then again from the best order"),
  FS_TABU_ROW,
  .params = params,
  .solve = solve,
  .searches = searches,
};
