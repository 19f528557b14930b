#include "fs-start.h"

#include <glib/gi18n-lib.h>

#include "fs-heuristics.h"

/* In the order of FsStart, then of FsHeuristic. */
static const FsChoice choices[] = {
  { "best", N_ ("Best of seven heuristics") },
  { "current", N_ ("Schedule on screen") },
  { "file", N_ ("File order") },
  { "random", N_ ("Random order") },
  { "h1", "H1" },
  { "h2", "H2" },
  { "h3", "H3" },
  { "h4", "H4" },
  { "h5", "H5" },
  { "h6", "H6" },
  { "h7", "H7" },
  { "johnson", "Johnson" },
  { "palmer", "Palmer" },
  { "neh", "NEH" },
  { "neh-full", N_ ("NEH with delivery") },
  { NULL, NULL },
};

const FsParam fs_param_start = {
  .id = "start",
  .name = N_ ("Start"),
  .description = N_ ("The order that the search begins with"),
  .kind = FS_PARAM_CHOICE,
  .default_value = FS_START_BEST,
  .choices = choices,
};

/* Returns the id of the first best among those that had time to finish. */
static const char *
take_best_heuristic (FsRun *run, guint most_jobs_for_neh)
{
  static const FsHeuristic candidates[] = {
    FS_HEURISTIC_H1, FS_HEURISTIC_H3, FS_HEURISTIC_H4,  FS_HEURISTIC_H5,
    FS_HEURISTIC_H6, FS_HEURISTIC_H7, FS_HEURISTIC_NEH,
  };
  const guint n = run->instance->n_jobs;
  g_autofree guint *order = fs_order_new_identity (n);
  FsTime best = FS_TIME_INFINITE;
  const char *winner = NULL;

  /* Nothing that comes later can beat an order that meets the bound. */
  for (gsize i = 0; i < G_N_ELEMENTS (candidates) && best > run->bounds.best; i++)
    {
      if ((candidates[i] == FS_HEURISTIC_NEH && n > most_jobs_for_neh)
          || !fs_heuristic_build (run, candidates[i], order))
        break;

      const FsTime makespan = fs_run_evaluate (run, order);
      if (makespan < best)
        {
          best = makespan;
          winner = choices[FS_START_FIRST_HEURISTIC + candidates[i]].id;
          fs_order_assign (run->order, order, n);
        }
      if (fs_run_poll (run, (guint64) n * g_bit_storage (n)))
        break;
    }
  return winner;
}

void
fs_start_search (FsRun *run)
{
  fs_start_search_within (run, FS_MAX_JOBS);
}

void
fs_start_search_within (FsRun *run, guint most_jobs_for_neh)
{
  const guint start = (guint) fs_run_get (run, &fs_param_start);
  const guint n = run->instance->n_jobs;
  FsEvent event = { .kind = FS_EVENT_START };

  if (start == FS_START_BEST)
    event.heuristic = take_best_heuristic (run, most_jobs_for_neh);
  else if (start == FS_START_RANDOM)
    fs_order_shuffle (run->order, n, run->random);
  else if (start == FS_START_CURRENT && run->request->current_order != NULL)
    fs_order_assign (run->order, run->request->current_order, n);
  else if (start >= FS_START_FIRST_HEURISTIC)
    {
      /* An order that was cut short is not the heuristic's, and does not take its name. */
      if (fs_heuristic_build (run, (FsHeuristic) (start - FS_START_FIRST_HEURISTIC), run->order))
        event.heuristic = choices[start].id;
    }

  run->makespan = fs_run_evaluate (run, run->order);
  fs_run_record (run, event);
}
