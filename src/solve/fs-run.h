/* A run is the state of a method at work: its current order, its best so far, a random stream and
 * counters. The method records its steps and notices a stop through it. */
#pragma once

#include "fs-solve.h"

#define FS_MAX_ITERATIONS 100000000

extern const FsParam fs_param_seed;
extern const FsParam fs_param_stop_at_bound;
extern const FsParam fs_param_family;
extern const FsParam fs_param_overtaking;
/* For a method that has no end of its own. A request's limit takes its place. */
extern const FsParam fs_param_time_limit;

/* Ties a sub-search on another thread to the thread that follows it. */
typedef struct
{
  /* Takes each event in place of the trace, on the thread of the sub-search. */
  void (*on_event) (const FsRun *run, const FsEvent *event, gpointer data);
  gpointer data;
  /* Stops the sub-search alone. */
  const atomic_bool *stop;
} FsRunListener;

struct FsRun
{
  const FsRequest *request;
  const FsInstance *instance;
  FsBounds bounds;
  FsProof proved;
  /* The schedules that it looks among. */
  FsScope scope;
  GRand *random;

  guint *order;
  FsTime makespan;
  guint *best_order;
  FsTime best;
  /* NULL unless jobs overtake in the best schedule. */
  guint *last_order;

  guint iteration;
  guint64 evaluations;
  /* In jobs visited. Effort is limited by this rather than by time, so that a seed repeats. */
  guint64 work;
  FsEnding ending;
  /* See FsResult. */
  char *failure;
  guint32 code;

  /*< private >*/
  const FsRun *parent;
  FsTrace *trace;
  FsRunListener listener;
  gboolean reports_progress;
  guint round, search;
  guint planned_iterations;
  gint64 started;
  double time_limit;
  /* The budget, of which one at most is not 0, and the time when the clock was last read. */
  double budget_seconds;
  guint64 budget_evaluations;
  double polled_seconds;
  guint64 next_poll;
  FsTime *machine_ends;
};

FsRun *fs_run_new (const FsRequest *request);
void fs_run_free (FsRun *self);
/* A sub-search from @start, with a best order and a random stream of its own. */
FsRun *fs_run_fork (const FsRun *self, guint round, guint search, const guint *start);
/* The same from the best order of @self, but fit for another thread: it counts from 0, reports no
 * progress, and tells only @listener of its steps. */
FsRun *fs_run_fork_detached (const FsRun *self, guint round, guint search, FsRunListener listener);
/* A worker from the best order of @self, which records nothing and shares nothing with it, and so
 * can go to another thread. Only the one of index 0, which must stay on this one, reports progress.
 */
FsRun *fs_run_fork_worker (const FsRun *self, guint index);
/* The same on other jobs, from their order @start and with their bounds. It can fork workers in
 * turn. */
FsRun *fs_run_fork_onto (const FsRun *self, const FsInstance *instance, const guint *start);
/* Takes over what @child found. An equal makespan does not replace the best. */
void fs_run_join (FsRun *self, const FsRun *child);

double fs_run_get (const FsRun *self, const FsParam *param);
guint fs_run_get_variant (const FsRun *self);
/* The thesis's family whose parameters apply, or FS_FAMILY_NONE. */
FsFamily fs_run_get_family (const FsRun *self);
guint fs_run_count_threads (const FsRun *self);
double fs_run_get_seconds (const FsRun *self);
/* INFINITY without a time limit. */
double fs_run_get_seconds_left (const FsRun *self);
/* The shorter of the limit and the budget, or INFINITY. */
double fs_run_get_time_limit (const FsRun *self);
/* Says how many iterations the parameters ask for, and returns how many to make: with a budget,
 * more than it can last for. */
guint fs_run_plan (FsRun *self, guint64 iterations);
gboolean fs_run_has_budget (const FsRun *self);
/* From 0 to 1, or a little more. It needs a budget. */
double fs_run_get_budget_spent (const FsRun *self);

FsTime fs_run_evaluate (FsRun *self, const guint *order);
/* Uniform over all pairs of different positions. Needs two jobs. */
FsMove fs_run_random_insertion (FsRun *self);
/* For a new best that is about to be recorded: the order of its dedicated machines, or NULL. */
void fs_run_set_last_order (FsRun *self, const guint *last_order);
/* Notes that the current order and its makespan are now the outcome of @event. */
void fs_run_record (FsRun *self, FsEvent event);
/* The same, where the trace has told of the order already. */
void fs_run_settle (FsRun *self);
/* Whether anybody listens for explanations. */
gboolean fs_run_explains (const FsRun *self);
/* Zeroed memory to go with the next event, or NULL if no more detail is wanted. */
gpointer fs_run_add_detail (FsRun *self, gsize size);
/* One step in the building of @order. Only for a run that explains. */
void fs_run_record_step (FsRun *self, FsEvent event, const guint *order);
/* The run has no result, for a reason that is fit to show. */
void fs_run_fail (FsRun *self, const char *failure);
void fs_run_finish (FsRun *self);

/* Counts @work, in jobs visited, and returns whether the run has been stopped or is out of time.
 * It is cheap: the clock is read only now and then. */
gboolean fs_run_poll (FsRun *self, guint64 work);
/* Reports progress and notices a stop at once, for a thread that waits rather than works. */
void fs_run_poll_now (FsRun *self);
/* FALSE if the run is not to stop there. */
gboolean fs_run_has_met_bound (const FsRun *self);
/* Whether a search has to end: interrupted, at the bound, or with nothing to reorder. */
gboolean fs_run_is_over (FsRun *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsRun, fs_run_free)
