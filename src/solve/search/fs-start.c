#include "fs-start.h"

#include <glib/gi18n-lib.h>

/* The heuristics follow in the order of the table. */
static gpointer
gather_choices (gpointer data G_GNUC_UNUSED)
{
  static const FsChoice fixed[FS_START_FIRST_HEURISTIC] = {
    [FS_START_BEST] = { "best", N_ ("Best heuristic") },
    [FS_START_CURRENT] = { "current", N_ ("Schedule on screen") },
    [FS_START_FILE] = { "file", N_ ("File order") },
    [FS_START_RANDOM] = { "random", N_ ("Random order") },
  };
  GArray *choices = g_array_new (TRUE, FALSE, sizeof (FsChoice));

  g_array_append_vals (choices, fixed, G_N_ELEMENTS (fixed));
  for (guint i = 0; i < fs_method_count (); i++)
    {
      const FsMethod *method = fs_method_at (i);
      const FsChoice choice = { method->id, method->name };

      if (fs_method_is_heuristic (method))
        g_array_append_val (choices, choice);
    }
  return g_array_free (choices, FALSE);
}

static const FsChoice *
list_choices (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, gather_choices, NULL);
}

const FsParam fs_param_start = {
  .id = "start",
  .name = N_ ("Start"),
  .description = N_ ("The order that the search begins with"),
  .kind = FS_PARAM_CHOICE,
  .default_value = FS_START_BEST,
  .list_choices = list_choices,
};

const FsMethod *
fs_start_get_heuristic (guint start)
{
  return start >= FS_START_FIRST_HEURISTIC ? fs_method_find (list_choices ()[start].id) : NULL;
}

gboolean
fs_start_fits (guint start, FsShopFit fit)
{
  return start < FS_START_FIRST_HEURISTIC || fs_start_get_heuristic (start)->shops >= fit;
}

FsSettings
fs_settings_from_current (const FsMethod *method)
{
  FsSettings settings = fs_settings_default (method);

  if (!method->is_exact)
    fs_settings_set (&settings, &fs_param_start, FS_START_CURRENT);
  return settings;
}

static gboolean
is_tried_by_default (const FsMethod *method, const FsShop *shop)
{
  return fs_shop_is_thesis_shop (shop)
             ? method->is_default_start
             : fs_method_is_heuristic (method) && fs_method_fits (method, shop);
}

/* Returns the id of the first best among those that had time to finish. */
static const char *
take_best_heuristic (FsRun *run, guint most_jobs_if_slow)
{
  const guint n = run->instance->n_jobs;
  g_autofree guint *order = fs_order_new_identity (n);
  FsTime best = FS_TIME_INFINITE;
  const char *winner = NULL;

  /* Nothing that comes later can beat an order that meets the bound. */
  for (guint i = 0; i < fs_method_count () && best > run->bounds.best; i++)
    {
      const FsMethod *method = fs_method_at (i);

      if (!is_tried_by_default (method, run->instance->shop)
          || (method->is_slow && n > most_jobs_if_slow))
        continue;
      if (!method->build (run, method, order, FALSE))
        break;

      const FsTime makespan = fs_run_evaluate (run, order);
      if (makespan < best)
        {
          best = makespan;
          winner = method->id;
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
fs_start_search_within (FsRun *run, guint most_jobs_if_slow)
{
  const guint start = (guint) fs_run_get (run, &fs_param_start);
  const guint n = run->instance->n_jobs;
  FsEvent event = { .kind = FS_EVENT_START };

  if (start == FS_START_BEST)
    event.heuristic = take_best_heuristic (run, most_jobs_if_slow);
  else if (start == FS_START_RANDOM)
    fs_order_shuffle (run->order, n, run->random);
  else if (start == FS_START_CURRENT && run->request->current_order != NULL)
    fs_order_assign (run->order, run->request->current_order, n);
  else if (start >= FS_START_FIRST_HEURISTIC)
    {
      const FsMethod *method = fs_start_get_heuristic (start);

      /* An order that was cut short is not the heuristic's, and does not take its name. */
      if (method->build (run, method, run->order, FALSE))
        event.heuristic = method->id;
    }

  run->makespan = fs_run_evaluate (run, run->order);
  fs_run_record (run, event);
}
