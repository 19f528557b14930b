/* Workers take the searches in order, and each search queues its steps in a lane of its own. The
 * calling thread replays one lane after the other, so it alone writes the trace and reports
 * progress. A search whose lane is full waits for its turn. That cannot deadlock: the search being
 * replayed was taken before any that is waiting. */
#include "fs-parallel-round.h"

#include <pthread.h>
#include <time.h>

/* A lane is full at whichever comes first. */
#define LANE_STEPS 4096
#define LANE_BYTES ((gsize) 4 << 20)
#define PAUSE_NANOSECONDS 1000000
#define NANOSECONDS_IN_SECOND 1000000000

typedef struct Round Round;

/* A ring of steps, each an event and the order after it, with one writer and one reader. */
typedef struct
{
  Round *round;
  FsRun *search;
  FsEvent *events;
  guint *orders;
  _Atomic guint n_written;
  _Atomic guint n_read;
  _Atomic guint iteration;
  atomic_bool is_done;
  /* The writer's alone. */
  FsTime best_written;
} Lane;

struct Round
{
  FsSearchFunc func;
  Lane *lanes;
  guint capacity;
  atomic_bool is_abandoned;

  pthread_mutex_t lock;
  /* A search is done, room has been made in a lane, or the round is abandoned. */
  pthread_cond_t changed;
  guint n_taken;
  /* Falls to @n_taken once a search has ended the round. */
  _Atomic guint n_wanted;
};

static void
announce_change (Round *self)
{
  pthread_mutex_lock (&self->lock);
  pthread_cond_broadcast (&self->changed);
  pthread_mutex_unlock (&self->lock);
}

static gboolean
is_full (const Lane *lane)
{
  return lane->n_written - lane->n_read == lane->round->capacity;
}

/* Returns FALSE if nobody will read the lane. */
static gboolean
wait_for_room (Lane *lane)
{
  Round *round = lane->round;

  pthread_mutex_lock (&round->lock);
  while (is_full (lane) && !round->is_abandoned)
    pthread_cond_wait (&round->changed, &round->lock);
  pthread_mutex_unlock (&round->lock);
  return !round->is_abandoned;
}

static void
queue_step (const FsRun *search, const FsEvent *event, gpointer data)
{
  Lane *lane = data;
  const FsTrace *trace = search->request->trace;
  const guint n = search->instance->n_jobs;
  const gsize slot = lane->n_written % lane->round->capacity;

  lane->iteration = search->iteration;
  /* With no trace to take the steps, only a new best matters. */
  if ((trace == NULL || fs_trace_is_full (trace)) && event->makespan >= lane->best_written)
    return;
  if (is_full (lane) && !wait_for_room (lane))
    return;

  lane->events[slot] = *event;
  fs_order_assign (lane->orders + slot * n, search->order, n);
  lane->best_written = search->best;
  lane->n_written++;
}

static gpointer
work (gpointer data)
{
  Round *self = data;

  pthread_mutex_lock (&self->lock);
  while (self->n_taken < self->n_wanted && !self->is_abandoned)
    {
      const guint index = self->n_taken++;
      Lane *lane = &self->lanes[index];

      pthread_mutex_unlock (&self->lock);
      self->func (lane->search, index);
      pthread_mutex_lock (&self->lock);

      if (fs_run_is_over (lane->search))
        self->n_wanted = self->n_taken;
      lane->is_done = TRUE;
      pthread_cond_broadcast (&self->changed);
    }
  pthread_mutex_unlock (&self->lock);
  return NULL;
}

/* Waits a moment at most, and returns whether the search is done. */
static gboolean
wait_for_search (Lane *lane)
{
  Round *round = lane->round;
  struct timespec until;

  clock_gettime (CLOCK_MONOTONIC, &until);
  until.tv_nsec += PAUSE_NANOSECONDS;
  until.tv_sec += until.tv_nsec / NANOSECONDS_IN_SECOND;
  until.tv_nsec %= NANOSECONDS_IN_SECOND;

  pthread_mutex_lock (&round->lock);
  while (!lane->is_done && pthread_cond_timedwait (&round->changed, &round->lock, &until) == 0)
    continue;
  pthread_mutex_unlock (&round->lock);
  return lane->is_done;
}

/* Takes @copy through the steps of the search, whose counters began at 0. */
static void
replay (Lane *lane, FsRun *copy)
{
  const guint n = copy->instance->n_jobs;
  const guint iterations_before = copy->iteration;
  const guint64 evaluations_before = copy->evaluations;

  for (gboolean is_done = FALSE; !is_done;)
    {
      is_done = wait_for_search (lane);
      for (const guint end = lane->n_written; lane->n_read != end; lane->n_read++)
        {
          const gsize slot = lane->n_read % lane->round->capacity;
          const FsEvent *event = &lane->events[slot];

          fs_order_assign (copy->order, lane->orders + slot * n, n);
          copy->makespan = event->makespan;
          copy->iteration = iterations_before + event->iteration;
          copy->evaluations = evaluations_before + event->evaluations;
          fs_run_record (copy, *event);
        }
      announce_change (lane->round);
      copy->iteration = iterations_before + lane->iteration;
      if (!is_done)
        fs_run_poll_now (copy);
    }

  copy->evaluations = evaluations_before + lane->search->evaluations;
  if (copy->ending == FS_ENDING_COMPLETE)
    copy->ending = lane->search->ending;
  /* Searches that are always done within the pause must still be reported now and then. */
  fs_run_poll (copy, lane->search->work);
}

static void
round_init (Round *self, const FsRun *run, guint round, guint n_searches, FsSearchFunc func)
{
  const gsize n = run->instance->n_jobs;
  pthread_condattr_t attributes;

  *self = (Round){
    .func = func,
    .lanes = g_new0 (Lane, n_searches),
    .capacity = (guint) MIN (LANE_STEPS, LANE_BYTES / (n * sizeof (guint))),
    .n_wanted = n_searches,
  };
  pthread_mutex_init (&self->lock, NULL);
  pthread_condattr_init (&attributes);
  pthread_condattr_setclock (&attributes, CLOCK_MONOTONIC);
  pthread_cond_init (&self->changed, &attributes);
  pthread_condattr_destroy (&attributes);

  for (guint i = 0; i < n_searches; i++)
    {
      Lane *lane = &self->lanes[i];

      lane->round = self;
      lane->search = fs_run_fork_detached (
          run, round, i + 1, (FsRunListener){ queue_step, lane, &self->is_abandoned });
      lane->events = g_new (FsEvent, self->capacity);
      lane->orders = g_new (guint, self->capacity * n);
      lane->best_written = run->best;
    }
}

static void
round_clear (Round *self, guint n_searches)
{
  for (guint i = 0; i < n_searches; i++)
    {
      g_free (self->lanes[i].orders);
      g_free (self->lanes[i].events);
      fs_run_free (self->lanes[i].search);
    }
  pthread_cond_destroy (&self->changed);
  pthread_mutex_destroy (&self->lock);
  g_free (self->lanes);
}

/* Returns FALSE, having done nothing, if no thread could be started. */
static gboolean
run_in_parallel (FsRun *run, guint round, guint n_searches, FsSearchFunc func, const guint *start)
{
  const guint most_threads = MIN (fs_run_count_threads (run), n_searches);
  g_autofree pthread_t *threads = g_new (pthread_t, most_threads);
  guint n_threads = 0;
  Round self;

  round_init (&self, run, round, n_searches, func);
  while (n_threads < most_threads && pthread_create (&threads[n_threads], NULL, work, &self) == 0)
    n_threads++;

  /* After a stop this goes on through the searches that had begun: one may hold the best order. */
  for (guint i = 0; n_threads > 0 && i < self.n_wanted && !fs_run_has_met_bound (run); i++)
    {
      g_autoptr (FsRun) copy = fs_run_fork (run, round, i + 1, start);

      replay (&self.lanes[i], copy);
      fs_run_join (run, copy);
    }

  self.is_abandoned = TRUE;
  announce_change (&self);
  for (guint i = 0; i < n_threads; i++)
    pthread_join (threads[i], NULL);
  round_clear (&self, n_searches);
  return n_threads > 0;
}

void
fs_parallel_round_run (FsRun *run, guint round, guint n_searches, FsSearchFunc func)
{
  g_autofree guint *start = fs_order_copy (run->best_order, run->instance->n_jobs);

  if (fs_run_count_threads (run) > 1 && run_in_parallel (run, round, n_searches, func, start))
    return;

  for (guint i = 0; i < n_searches && !fs_run_is_over (run); i++)
    {
      g_autoptr (FsRun) search = fs_run_fork (run, round, i + 1, start);

      func (search, i);
      fs_run_join (run, search);
    }
}
