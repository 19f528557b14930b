#include "fs-comparison-run.h"

#include <glib/gi18n-lib.h>

#include "fs-settings-text.h"
#include "fs-start.h"
#include "fs-stop.h"

/* A milestone holds a whole schedule, so large instances keep fewer. */
#define MILESTONE_JOBS 30000
#define MIN_MILESTONES 4
#define MAX_MILESTONES 64
#define WARM_UP_SECONDS 0.01

typedef struct
{
  const FsComparisonRequest *request;
  FsComparison *comparison;
  guint n_done, n_runs;
  /* The methods that have had no result. */
  guint n_left_out;
} Contest;

/* The exact method reaches the same makespan from any start. */
static guint
count_seeds (const FsComparisonRequest *request, const FsSettings *settings)
{
  const FsMethod *method = settings->method;
  const gboolean starts_at_random = fs_settings_get (settings, &fs_param_start) == FS_START_RANDOM;
  const gboolean is_random = method->is_random || (starts_at_random && !method->is_exact);

  return is_random ? CLAMP (request->n_seeds, 1, FS_MAX_SEEDS) : 1;
}

static GArray *
list_new_bests (const FsTrace *trace)
{
  GArray *events = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint i = 0; i < fs_trace_get_length (trace); i++)
    if (fs_trace_get_event (trace, i)->best_event == i)
      g_array_append_val (events, i);
  return events;
}

/* Thinning keeps the first and the last. */
static void
take_milestones (FsComparisonEntry *entry, const FsTrace *trace)
{
  g_autoptr (GArray) events = list_new_bests (trace);
  const guint most = CLAMP (MILESTONE_JOBS / fs_trace_get_instance (trace)->n_jobs, MIN_MILESTONES,
                            MAX_MILESTONES);
  const guint count = MIN (events->len, most);

  g_array_set_size (entry->milestones, 0);
  for (guint i = 0; i < count; i++)
    {
      const guint index =
          g_array_index (events, guint, count > 1 ? i * (events->len - 1) / (count - 1) : 0);
      const FsEvent *event = fs_trace_get_event (trace, index);
      g_autoptr (FsSchedule) schedule = fs_trace_rebuild (trace, index);

      fs_comparison_entry_add_milestone (
          entry, schedule, round ((double) event->seconds * G_USEC_PER_SEC) / G_USEC_PER_SEC,
          event->evaluations);
    }
}

/* A first run pays for cold caches and fresh memory, which would be most of a short one. */
static FsResult *
solve_warm (FsRequest *request, gboolean is_first)
{
  request->trace = fs_trace_new (request->instance, FS_TRACE_DEFAULT_BUDGET);

  FsResult *result = fs_solve (request);
  if (!is_first || result->seconds > WARM_UP_SECONDS || result->ending == FS_ENDING_STOPPED)
    return result;

  fs_result_free (result);
  fs_trace_unref (request->trace);
  request->trace = fs_trace_new (request->instance, FS_TRACE_DEFAULT_BUDGET);
  return fs_solve (request);
}

static void
note_failure (Contest *self, const FsSettings *settings, const char *failure)
{
  g_autofree char *name = fs_settings_name (settings);

  /* Translators: a method, and why it failed. */
  g_ptr_array_add (self->comparison->failures, g_strdup_printf (_ ("%s: %s"), name, failure));
}

/* Returns FALSE if the method has failed. */
static gboolean
run_once (Contest *self, FsComparisonEntry *entry)
{
  FsInstance *instance = self->comparison->instance;
  FsRequest request = {
    .instance = instance,
    .settings = entry->settings,
    .current_order = self->request->current_order,
    .time_limit = self->request->time_limit,
    .budget = self->request->budget,
    .threads = 1,
    .stop = self->request->stop,
  };

  fs_settings_set (&request.settings, &fs_param_seed,
                   (guint32) fs_settings_get (&entry->settings, &fs_param_seed)
                       + entry->makespans->len);

  g_autoptr (FsResult) result =
      solve_warm (&request, entry->makespans->len == 0 && entry->settings.method->command == NULL);
  g_autoptr (FsTrace) trace = request.trace;
  const FsTime makespan = result->schedule->makespan;

  /* A seed that is stopped halfway would pass for a bad one. */
  if (result->ending == FS_ENDING_STOPPED && (entry->makespans->len > 0 || result->failure != NULL))
    return TRUE;
  if (result->failure != NULL)
    {
      note_failure (self, &request.settings, result->failure);
      entry->is_cut_short = TRUE;
      return FALSE;
    }

  if (entry->makespans->len == 0
      || makespan < fs_comparison_entry_get_result (entry)->schedule->makespan)
    {
      take_milestones (entry, trace);
      entry->seconds = fmax (result->seconds, fs_comparison_entry_get_result (entry)->seconds);
      entry->evaluations = result->evaluations;
    }
  entry->is_cut_short |=
      result->ending == FS_ENDING_STOPPED || result->ending == FS_ENDING_TIME_LIMIT;
  g_array_append_val (entry->makespans, makespan);
  fs_comparison_learn (self->comparison, result->proved,
                       result->schedule->overtakes ? FS_TIME_INFINITE : makespan);
  return TRUE;
}

static void
run_method (Contest *self, const FsSettings *settings, guint place)
{
  const FsComparisonRequest *request = self->request;
  g_autoptr (FsComparisonEntry) entry = fs_comparison_entry_new ();

  entry->settings = *settings;
  for (gboolean is_last = FALSE; !is_last;)
    {
      is_last = !run_once (self, entry) || entry->makespans->len == count_seeds (request, settings)
                || fs_stop_is_raised (request->stop);
      if (is_last && entry->makespans->len > 0)
        fs_comparison_insert (self->comparison, place, entry);
      if (request->on_progress != NULL)
        request->on_progress (self->comparison, ++self->n_done, self->n_runs,
                              request->progress_data);
    }
  self->n_left_out += entry->makespans->len == 0;
}

FsComparison *
fs_comparison_run (const FsComparisonRequest *request)
{
  Contest contest = { .request = request, .comparison = fs_comparison_copy (request->start) };

  contest.comparison->budget = request->budget;
  contest.comparison->time_limit = request->time_limit;
  for (guint i = 0; i < request->n_methods; i++)
    contest.n_runs += count_seeds (request, &request->methods[i]);
  /* Heuristics run first, so that there is something to see at once, but keep their place in the
   * list. */
  for (guint i = 0; i < request->n_methods && !fs_stop_is_raised (request->stop); i++)
    if (fs_method_is_heuristic (request->methods[i].method))
      run_method (&contest, &request->methods[i], contest.comparison->entries->len);
  for (guint i = 0; i < request->n_methods && !fs_stop_is_raised (request->stop); i++)
    if (!fs_method_is_heuristic (request->methods[i].method))
      run_method (&contest, &request->methods[i],
                  request->start->entries->len + i - contest.n_left_out);
  return contest.comparison;
}
