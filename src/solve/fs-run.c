#include "fs-run.h"

#include <glib/gi18n-lib.h>

#include "fs-makespan.h"
#include "fs-stop.h"

#define OPERATIONS_BETWEEN_POLLS 200000

const FsParam fs_param_seed = {
  .id = "seed",
  .name = N_ ("Seed"),
  .description = N_ ("The same seed gives the same run"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 1,
  .max = G_MAXUINT32,
};

const FsParam fs_param_stop_at_bound = {
  .id = "stop-at-bound",
  .name = N_ ("Stop at the bound"),
  .description = N_ ("A schedule that meets the bound cannot be improved"),
  .kind = FS_PARAM_SWITCH,
  .default_value = TRUE,
};

const FsParam fs_param_time_limit = {
  .id = "time-limit",
  .name = N_ ("Time limit"),
  .description = N_ ("Seconds after which the search gives its best order and its bound"),
  .kind = FS_PARAM_REAL,
  .default_value = 10,
  .min = 0.001,
  .max = 1e9,
};

const FsParam fs_param_overtaking = {
  .id = "overtaking",
  .name = N_ ("Allow overtaking"),
  .description = N_ ("Each dedicated machine may take its jobs in an order of its own"),
  .kind = FS_PARAM_SWITCH,
};

/* In the order of FsFamily. */
static const FsChoice family_choices[] = {
  { "auto", N_ ("Automatic") },
  { "F1", N_ ("Short jobs (F1)") },
  { "F2", N_ ("Long jobs (F2)") },
  { "F3", N_ ("Balanced stages (F3)") },
  { "F4", N_ ("Slow second stage (F4)") },
  { "F5", N_ ("Linked stages (F5)") },
  { NULL, NULL },
};

const FsParam fs_param_family = {
  .id = "family",
  .name = N_ ("Kind of jobs"),
  .description = N_ ("Automatic values are those that were found to suit such jobs"),
  .kind = FS_PARAM_CHOICE,
  .choices = family_choices,
};

static void
allocate (FsRun *self, const guint *start)
{
  const guint n = self->instance->n_jobs;
  const guint32 key[] = { (guint32) fs_run_get (self, &fs_param_seed), self->round, self->search };

  self->random = g_rand_new_with_seed_array (key, G_N_ELEMENTS (key));
  self->order = start != NULL ? fs_order_copy (start, n) : fs_order_new_identity (n);
  self->best_order = fs_order_copy (self->order, n);
  self->best = FS_TIME_INFINITE;
  self->last_order = NULL;
  self->machine_ends = g_new (FsTime, self->instance->shop->n_machines);
}

static void
set_limits (FsRun *self)
{
  const FsRequest *request = self->request;
  const FsMethod *method = request->settings.method;

  if (!fs_method_is_heuristic (method))
    self->budget_seconds = fs_budget_get_seconds (request->budget, self->instance);
  if (request->budget.kind == FS_BUDGET_EVALUATIONS && !fs_method_is_heuristic (method)
      && !method->is_exact && method->command == NULL)
    self->budget_evaluations = (guint64) request->budget.amount;
  self->time_limit = request->time_limit;
  if (self->time_limit <= 0 && !fs_run_has_budget (self)
      && fs_method_find_param (method, fs_param_time_limit.id) != NULL)
    self->time_limit = fs_run_get (self, &fs_param_time_limit);
}

FsRun *
fs_run_new (const FsRequest *request)
{
  FsRun *self = g_new0 (FsRun, 1);

  self->request = request;
  self->instance = request->instance;
  self->started = g_get_monotonic_time ();
  self->bounds = fs_bounds_compute (request->instance);
  self->proved = fs_bounds_get_proof (self->bounds);
  self->scope = fs_settings_get_scope (&request->settings);
  set_limits (self);
  self->trace = request->trace;
  if (self->trace != NULL)
    fs_trace_set_scope (self->trace, self->scope);
  self->reports_progress = request->on_progress != NULL;
  allocate (self, NULL);
  return self;
}

void
fs_run_free (FsRun *self)
{
  g_free (self->failure);
  g_free (self->machine_ends);
  g_free (self->last_order);
  g_free (self->best_order);
  g_free (self->order);
  g_rand_free (self->random);
  g_free (self);
}

FsRun *
fs_run_fork (const FsRun *self, guint round, guint search, const guint *start)
{
  FsRun *child = g_memdup2 (self, sizeof *self);

  child->parent = self;
  child->round = round;
  child->search = search;
  allocate (child, start);
  child->makespan = fs_run_evaluate (child, start);
  fs_run_record (child, (FsEvent){ .kind = FS_EVENT_START });
  return child;
}

FsRun *
fs_run_fork_detached (const FsRun *self, guint round, guint search, FsRunListener listener)
{
  FsRun *child = g_memdup2 (self, sizeof *self);

  child->trace = NULL;
  child->listener = listener;
  child->reports_progress = FALSE;
  child->round = round;
  child->search = search;
  child->iteration = 0;
  child->evaluations = child->work = child->next_poll = 0;
  allocate (child, self->best_order);
  child->makespan = child->best = self->best;
  return child;
}

FsRun *
fs_run_fork_worker (const FsRun *self, guint index)
{
  FsRun *worker = g_memdup2 (self, sizeof *self);

  worker->trace = NULL;
  worker->reports_progress = self->reports_progress && index == 0;
  worker->search = index + 1;
  worker->evaluations = 0;
  allocate (worker, self->best_order);
  worker->makespan = worker->best = self->best;
  return worker;
}

FsRun *
fs_run_fork_onto (const FsRun *self, const FsInstance *instance, const guint *start)
{
  FsRun *child = g_memdup2 (self, sizeof *self);

  child->instance = instance;
  child->bounds = fs_bounds_compute (instance);
  child->proved = fs_bounds_get_proof (child->bounds);
  child->trace = NULL;
  child->evaluations = 0;
  allocate (child, start);
  child->makespan = child->best = fs_run_evaluate (child, child->order);
  return child;
}

static void
offer_best (FsRun *self, const guint *order, FsTime makespan)
{
  if (makespan < self->best)
    {
      self->best = makespan;
      fs_order_assign (self->best_order, order, self->instance->n_jobs);
    }
}

void
fs_run_join (FsRun *self, const FsRun *child)
{
  offer_best (self, child->best_order, child->best);
  self->iteration = child->iteration;
  self->evaluations = child->evaluations;
  self->work = child->work;
  self->next_poll = child->next_poll;
  self->polled_seconds = child->polled_seconds;
  self->ending = child->ending;
}

double
fs_run_get (const FsRun *self, const FsParam *param)
{
  return fs_settings_get (&self->request->settings, param);
}

guint
fs_run_get_variant (const FsRun *self)
{
  return self->request->settings.method->variant;
}

FsFamily
fs_run_get_family (const FsRun *self)
{
  const FsSettings resolved = fs_settings_resolve (&self->request->settings, self->instance);

  return (FsFamily) fs_settings_get (&resolved, &fs_param_family);
}

guint
fs_run_count_threads (const FsRun *self)
{
  if (fs_run_has_budget (self))
    return 1;
  return self->request->threads > 0 ? MIN (self->request->threads, g_get_num_processors ())
                                    : g_get_num_processors ();
}

double
fs_run_get_seconds (const FsRun *self)
{
  return (double) (g_get_monotonic_time () - self->started) / G_USEC_PER_SEC;
}

double
fs_run_get_seconds_left (const FsRun *self)
{
  return fs_run_get_time_limit (self) - fs_run_get_seconds (self);
}

double
fs_run_get_time_limit (const FsRun *self)
{
  return fmin (self->time_limit > 0 ? self->time_limit : INFINITY,
               self->budget_seconds > 0 ? self->budget_seconds : INFINITY);
}

gboolean
fs_run_has_budget (const FsRun *self)
{
  return self->budget_seconds > 0 || self->budget_evaluations > 0;
}

double
fs_run_get_budget_spent (const FsRun *self)
{
  return self->budget_seconds > 0 ? self->polled_seconds / self->budget_seconds
                                  : (double) self->evaluations / (double) self->budget_evaluations;
}

guint
fs_run_plan (FsRun *self, guint64 iterations)
{
  if (fs_run_has_budget (self))
    return G_MAXUINT - 1;
  self->planned_iterations = (guint) MIN (iterations, G_MAXUINT);
  if (self->trace != NULL)
    fs_trace_set_planned_iterations (self->trace, self->planned_iterations);
  return self->planned_iterations;
}

FsTime
fs_run_evaluate (FsRun *self, const guint *order)
{
  self->evaluations++;
  self->work += self->instance->n_jobs;
  return fs_order_makespan (self->instance, order, self->instance->n_jobs, self->machine_ends);
}

FsMove
fs_run_random_insertion (FsRun *self)
{
  const gint32 n = (gint32) self->instance->n_jobs;
  const guint from = (guint) g_rand_int_range (self->random, 0, n);
  const guint to = (guint) g_rand_int_range (self->random, 0, n - 1);

  return fs_move_insertion (from, to < from ? to : to + 1);
}

void
fs_run_set_last_order (FsRun *self, const guint *last_order)
{
  g_free (self->last_order);
  self->last_order = last_order != NULL ? fs_order_copy (last_order, self->instance->n_jobs) : NULL;
  if (self->trace != NULL)
    fs_trace_set_last_order (self->trace, last_order);
}

void
fs_run_record (FsRun *self, FsEvent event)
{
  const gboolean is_best = self->makespan < self->best;

  offer_best (self, self->order, self->makespan);
  if (self->trace == NULL && self->listener.on_event == NULL)
    return;

  /* A budget lasts for more steps than a trace holds, and recording them would use it up. */
  if (fs_run_has_budget (self) && !self->request->settings.method->is_exact
      && event.kind != FS_EVENT_FINISH)
    {
      if (!is_best)
        return;
      event = (FsEvent){ .kind = FS_EVENT_REBUILD, .proved = self->proved };
    }

  event.makespan = self->makespan;
  event.evaluations = self->evaluations & 0xffffffffffff;
  event.iteration = self->iteration;
  event.round = self->round & 0xff;
  event.search = self->search & 0xf;
  if (self->listener.on_event != NULL)
    self->listener.on_event (self, &event, self->listener.data);
  else
    {
      event.seconds = (float) fs_run_get_seconds (self);
      fs_trace_append (self->trace, &event, self->order);
    }
}

void
fs_run_settle (FsRun *self)
{
  offer_best (self, self->order, self->makespan);
}

gboolean
fs_run_explains (const FsRun *self)
{
  return self->trace != NULL && fs_trace_is_explained (self->trace);
}

gpointer
fs_run_add_detail (FsRun *self, gsize size)
{
  return self->trace != NULL && fs_trace_has_room_for_detail (self->trace)
             ? fs_trace_add_detail (self->trace, size)
             : NULL;
}

void
fs_run_record_step (FsRun *self, FsEvent event, const guint *order)
{
  event.evaluations = self->evaluations & 0xffffffffffff;
  event.iteration = self->iteration++;
  event.seconds = (float) fs_run_get_seconds (self);
  fs_trace_append (self->trace, &event, order);
}

gboolean
fs_run_has_met_bound (const FsRun *self)
{
  return self->best <= self->proved.bounds[self->scope]
         && fs_run_get (self, &fs_param_stop_at_bound) != 0;
}

void
fs_run_fail (FsRun *self, const char *failure)
{
  self->failure = g_strdup (failure);
  if (self->ending != FS_ENDING_STOPPED)
    self->ending = FS_ENDING_FAILED;
  if (self->trace != NULL)
    fs_trace_set_failure (self->trace, failure);
  offer_best (self, self->order, fs_run_evaluate (self, self->order));
}

void
fs_run_finish (FsRun *self)
{
  if (fs_run_has_met_bound (self) && self->ending != FS_ENDING_STOPPED && self->failure == NULL)
    self->ending = FS_ENDING_BOUND;

  fs_order_assign (self->order, self->best_order, self->instance->n_jobs);
  self->makespan = self->best;
  fs_run_record (self, (FsEvent){ .kind = FS_EVENT_FINISH, .ending = self->ending });
}

static gboolean
is_interrupted (const FsRun *self)
{
  return self->ending == FS_ENDING_STOPPED || self->ending == FS_ENDING_TIME_LIMIT
         || self->ending == FS_ENDING_BUDGET;
}

void
fs_run_poll_now (FsRun *self)
{
  const FsRequest *request = self->request;
  const FsProgress progress = {
    .seconds = fs_run_get_seconds (self),
    .iteration = self->iteration,
    .planned_iterations = self->planned_iterations,
    .best = self->parent != NULL ? fs_time_min (self->best, self->parent->best) : self->best,
    .bound = self->proved.bounds[self->scope],
  };

  if (is_interrupted (self))
    return;
  self->polled_seconds = progress.seconds;
  if (self->reports_progress)
    request->on_progress (&progress, request->progress_data);

  if (fs_stop_is_raised (request->stop) || fs_stop_is_raised (self->listener.stop))
    self->ending = FS_ENDING_STOPPED;
  else if (self->budget_seconds > 0 && progress.seconds >= self->budget_seconds)
    self->ending = FS_ENDING_BUDGET;
  else if (self->time_limit > 0 && progress.seconds >= self->time_limit)
    self->ending = FS_ENDING_TIME_LIMIT;
}

gboolean
fs_run_poll (FsRun *self, guint64 work)
{
  self->work += work;
  if (self->work >= self->next_poll)
    {
      self->next_poll = self->work + OPERATIONS_BETWEEN_POLLS / self->instance->shop->n_stages;
      fs_run_poll_now (self);
    }
  if (self->budget_evaluations > 0 && self->evaluations >= self->budget_evaluations
      && !is_interrupted (self))
    self->ending = FS_ENDING_BUDGET;
  return is_interrupted (self);
}

gboolean
fs_run_is_over (FsRun *self)
{
  return fs_run_has_met_bound (self) || self->instance->n_jobs < 2 || fs_run_poll (self, 1);
}
