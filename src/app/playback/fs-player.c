#include "fs-player.h"

#include <glib/gi18n.h>

#include "fs-object.h"
#include "fs-series.h"
#include "fs-solve-async.h"
#include "fs-start.h"

#define MOST_JOBS_TO_SEARCH_IN_TURN 200
#define TICK_MILLISECONDS 16
#define SECONDS_PER_RUN 10.0
#define MIN_EVENTS_PER_SECOND 0.8
#define MIN_SECONDS_PER_FRAME 0.2

struct _FsPlayer
{
  GObject parent_instance;

  FsDocument *document;
  double speed;
  gboolean shows_best;

  /* The run */
  FsPlayback now;
  FsSettings settings;
  /* The schedule that was on screen, if the search started from it. */
  FsSchedule *start;
  GCancellable *cancellable;
  FsSeries *makespans;
  double position;
  /* Where the playhead has been, though it may have gone back since. */
  guint furthest;
  double frame_age;
  gboolean follows_end;
  gboolean committing;
  guint tick_source;
  gint64 last_tick;
};

G_DEFINE_FINAL_TYPE (FsPlayer, fs_player, G_TYPE_OBJECT)

static guint changed_signal;
static guint interrupted_signal;
static guint failed_signal;

gboolean
fs_playback_has_steps (const FsPlayback *self)
{
  return self->length > 0 && fs_trace_get_event (self->trace, self->length - 1)->iteration > 0;
}

gboolean
fs_playback_shows_result (const FsPlayback *self)
{
  return self->complete && self->frame + 1 == self->length;
}

const FsPlayback *
fs_player_get_playback (FsPlayer *self)
{
  return &self->now;
}

static void
clear_run (FsPlayer *self)
{
  g_clear_handle_id (&self->tick_source, g_source_remove);
  g_clear_pointer (&self->makespans, fs_series_free);
  fs_cancellable_abandon (&self->cancellable);
  g_clear_pointer (&self->start, fs_schedule_unref);
  g_clear_pointer (&self->now.trace, fs_trace_unref);
  self->now = (FsPlayback){ 0 };
  self->position = 0;
  self->furthest = 0;
  self->follows_end = FALSE;
}

static double
events_per_second (const FsPlayer *self)
{
  return self->speed
         * fmax (MAX (self->now.length, self->now.last_iteration) / SECONDS_PER_RUN,
                 MIN_EVENTS_PER_SECOND);
}

static guint
find_shown_event (const FsPlayer *self)
{
  const FsEvent *event = fs_trace_get_event (self->now.trace, self->now.frame);

  return self->shows_best || fs_playback_shows_result (&self->now) ? event->best_event
                                                                   : self->now.frame;
}

/* Records the run as far as @last, where its best was @best. @schedule becomes the document's. */
static void
take_result (FsPlayer *self, const FsEvent *last, FsSchedule *best, FsSchedule *schedule)
{
  const FsRecord run = {
    .schedule = best,
    .settings = *self->now.settings,
    .start = self->start,
    .makespan = best->makespan,
    .iterations = last->iteration,
    .evaluations = last->evaluations,
    .seconds = last->seconds,
    .stopped = last->kind != FS_EVENT_FINISH || last->ending == FS_ENDING_STOPPED,
  };
  g_autoptr (FsStudy) scheduled =
      fs_study_with_schedule (fs_document_get_study (self->document), schedule);
  g_autoptr (FsStudy) recorded = fs_study_with_record (scheduled, &run);

  self->now.running = FALSE;
  self->committing = TRUE;
  fs_document_set_study (self->document, recorded, _ ("Run"));
  self->committing = FALSE;
}

static void
show_frame (FsPlayer *self)
{
  FsPlayback *now = &self->now;

  now->frame = now->playhead;
  self->frame_age = 0;

  const gboolean is_result = fs_playback_shows_result (now);
  const guint index = find_shown_event (self);
  const FsEvent *event = fs_trace_get_event (now->trace, index);
  g_autoptr (FsSchedule) schedule = fs_trace_rebuild (now->trace, index);
  const gboolean is_step =
      fs_trace_get_event (now->trace, now->frame)->kind != FS_EVENT_FINISH && !is_result;
  g_autoptr (FsStep) step = is_step ? fs_step_new (now->trace, now->settings, now->frame) : NULL;
  FsPreview preview = {
    .schedule = schedule,
    .step = step,
    .moved = step != NULL && index == now->frame && event->kind != FS_EVENT_REJECT ? step->subject
                                                                                   : FS_NO_JOB,
    .horizon = llround (fs_series_get_range (self->makespans, 0, now->length).max * FS_TIME_UNIT),
    .seconds = now->playing ? fmax (1 / events_per_second (self), MIN_SECONDS_PER_FRAME) : 0,
  };

  const gboolean is_proof = now->settings->method->is_exact
                            && fs_trace_find_proof (now->trace, now->frame, &preview.proof);

  preview.has_own_proof = is_proof && !is_result;
  if (is_result && now->running)
    take_result (self, fs_trace_get_event (now->trace, now->frame), schedule, schedule);
  if (is_result && is_proof)
    fs_document_add_proof (self->document, preview.proof, schedule->makespan, schedule->overtakes);
  fs_document_set_preview (self->document, &preview);
}

static void
take_new_events (FsPlayer *self)
{
  FsPlayback *now = &self->now;

  if (now->complete)
    return;
  now->length = fs_trace_get_length (now->trace);
  if (now->length == 0)
    return;

  const FsEvent *last = fs_trace_get_event (now->trace, now->length - 1);
  now->complete = last->kind == FS_EVENT_FINISH;
  now->last_iteration =
      MAX (last->iteration, now->complete ? 0 : fs_trace_get_planned_iterations (now->trace));
}

static gboolean
has_failed (const FsPlayback *now)
{
  return now->length > 0
         && fs_trace_get_event (now->trace, now->length - 1)->kind == FS_EVENT_FINISH
         && fs_trace_get_failure (now->trace) != NULL;
}

static void
drop_failed_run (FsPlayer *self)
{
  g_autoptr (FsTrace) trace = fs_trace_ref (self->now.trace);
  const FsEnding ending = fs_trace_get_event (trace, self->now.length - 1)->ending;

  clear_run (self);
  fs_document_set_preview (self->document, NULL);
  g_signal_emit (self, changed_signal, 0);
  if (ending == FS_ENDING_STOPPED)
    g_signal_emit (self, interrupted_signal, 0, FS_TIME_INFINITE);
  else
    g_signal_emit (self, failed_signal, 0, fs_trace_get_failure (trace));
}

static void
move_playhead (FsPlayer *self, double position)
{
  FsPlayback *now = &self->now;

  self->position = CLAMP (position, 0, now->length - 1);
  now->playhead = (guint) self->position;
  self->furthest = MAX (self->furthest, now->playhead);
  if (now->complete && now->playhead + 1 == now->length)
    now->playing = FALSE;
}

void
fs_player_advance (FsPlayer *self, double seconds)
{
  FsPlayback *now = &self->now;
  const gboolean was_empty = now->length == 0;

  take_new_events (self);
  if (has_failed (now))
    drop_failed_run (self);
  if (now->length == 0)
    return;

  if (self->follows_end || (now->complete && !fs_playback_has_steps (now)))
    move_playhead (self, G_MAXUINT);
  else if (now->playing && !was_empty)
    move_playhead (self, self->position + seconds * events_per_second (self));

  self->frame_age += seconds;
  if (was_empty
      || (now->frame != now->playhead
          && (!now->playing || self->frame_age >= MIN_SECONDS_PER_FRAME)))
    show_frame (self);
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
tick (gpointer data)
{
  FsPlayer *self = data;
  const gint64 time = g_get_monotonic_time ();

  fs_player_advance (self, (double) (time - self->last_tick) / G_USEC_PER_SEC);
  self->last_tick = time;
  if (self->now.trace != NULL && (self->now.playing || !self->now.complete))
    return G_SOURCE_CONTINUE;

  self->tick_source = 0;
  return G_SOURCE_REMOVE;
}

static void
start_ticking (FsPlayer *self)
{
  self->last_tick = g_get_monotonic_time ();
  /* Below redrawing in priority, so that a slow display drops ticks rather than frames. */
  if (self->tick_source == 0)
    self->tick_source =
        g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, TICK_MILLISECONDS, tick, self, NULL);
}

/* Does not wait for the solver. Returns the best makespan seen, or FS_TIME_INFINITE if there has
 * been no whole order yet. */
static FsTime
cut_short (FsPlayer *self)
{
  const FsPlayback *now = &self->now;
  const gboolean is_heuristic = fs_method_is_heuristic (now->settings->method);

  take_new_events (self);
  if (now->length == 0 || has_failed (now) || (is_heuristic && !now->complete))
    return FS_TIME_INFINITE;

  const FsEvent *last = fs_trace_get_event (
      now->trace, is_heuristic || self->follows_end ? now->length - 1 : self->furthest);
  g_autoptr (FsSchedule) best = fs_trace_rebuild (now->trace, last->best_event);
  FsSchedule *before = fs_document_get_schedule (self->document);

  take_result (self, last, best, best->makespan < before->makespan ? best : before);
  return best->makespan;
}

static gboolean
on_interrupt (FsPlayer *self)
{
  if (!self->now.running)
    return FALSE;

  const FsTime best = cut_short (self);

  clear_run (self);
  fs_document_set_preview (self->document, NULL);
  g_signal_emit (self, changed_signal, 0);
  g_signal_emit (self, interrupted_signal, 0, best);
  return TRUE;
}

/* All that the solver has to say, it says in the trace. */
static void
start_solver (FsPlayer *self, const FsSchedule *current)
{
  const FsSettings *settings = &self->settings;
  const FsRequest request = {
    .instance = current->instance,
    .settings = *settings,
    .current_order = current->order,
    /* Searches that run side by side leave no details. */
    .threads = settings->method->searches != NULL && current->length <= MOST_JOBS_TO_SEARCH_IN_TURN
                   ? 1
                   : 0,
    .trace = self->now.trace,
  };

  if (fs_settings_get (settings, &fs_param_start) == FS_START_CURRENT)
    self->start = fs_schedule_new (current->instance, current->order);
  fs_trace_ask_for_details (request.trace);
  fs_solve_async (&request, fs_cancellable_renew (&self->cancellable), NULL, NULL);
}

void
fs_player_run (FsPlayer *self, const FsSettings *settings)
{
  const FsSettings copy = *settings;

  g_return_if_fail (fs_document_get_instance (self->document)->n_jobs > 0);

  g_autoptr (FsSchedule) on_screen = fs_schedule_ref (fs_document_get_whole (self->document));

  if (self->now.running)
    cut_short (self);
  clear_run (self);
  self->settings = copy;
  self->follows_end = fs_method_is_heuristic (copy.method);
  self->now = (FsPlayback){
    .trace = fs_trace_new (on_screen->instance, FS_TRACE_DEFAULT_BUDGET),
    .settings = &self->settings,
    .before = on_screen->makespan,
    .playing = TRUE,
    .running = TRUE,
  };
  start_solver (self, on_screen);
  self->makespans = fs_series_new (self->now.trace, fs_series_sample_makespan);
  start_ticking (self);
  g_signal_emit (self, changed_signal, 0);
}

void
fs_player_pause_at_start (FsPlayer *self)
{
  self->follows_end = FALSE;
  self->now.playing = FALSE;
}

void
fs_player_stop (FsPlayer *self)
{
  FsPlayback *now = &self->now;

  if (!now->running)
    return;
  g_cancellable_cancel (self->cancellable);

  /* With no whole order played yet, or nothing more recorded, the solver's own last word is the
   * best. */
  if (now->length == 0 || fs_method_is_heuristic (now->settings->method)
      || (fs_trace_is_full (now->trace) && self->furthest + 1 == now->length))
    {
      fs_player_seek_end (self);
      return;
    }

  now->length = self->furthest + 1;
  now->last_iteration = fs_trace_get_event (now->trace, self->furthest)->iteration;
  now->complete = TRUE;
  now->stopped = TRUE;
  fs_player_seek (self, self->furthest);
}

void
fs_player_seek (FsPlayer *self, guint event)
{
  if (self->now.length == 0)
    return;

  self->follows_end = FALSE;
  move_playhead (self, event);
  show_frame (self);
  g_signal_emit (self, changed_signal, 0);
}

void
fs_player_set_playing (FsPlayer *self, gboolean playing)
{
  if (self->now.length == 0)
    return;

  self->now.playing = playing;
  if (playing)
    start_ticking (self);
  fs_player_seek (self, playing && fs_playback_shows_result (&self->now) ? 0 : self->now.playhead);
}

void
fs_player_freeze (FsPlayer *self)
{
  if (self->now.trace == NULL)
    return;

  if (!fs_schedule_is_whole (fs_document_get_shown (self->document)->schedule))
    {
      fs_player_seek_end (self);
      if (!self->now.complete)
        fs_document_set_preview (self->document, NULL);
      return;
    }

  self->follows_end = FALSE;
  self->now.playing = FALSE;
  self->position = self->now.playhead = self->now.frame;
  g_signal_emit (self, changed_signal, 0);
}

void
fs_player_step (FsPlayer *self, int events)
{
  self->now.playing = FALSE;
  fs_player_seek (self, (guint) MAX ((gint64) self->now.playhead + events, 0));
}

void
fs_player_seek_end (FsPlayer *self)
{
  if (self->now.trace == NULL)
    return;

  self->follows_end = TRUE;
  fs_player_advance (self, MIN_SECONDS_PER_FRAME);
}

void
fs_player_set_speed (FsPlayer *self, double speed)
{
  self->speed = speed;
}

void
fs_player_set_shows_best (FsPlayer *self, gboolean shows_best)
{
  self->shows_best = shows_best;
  fs_player_seek (self, self->now.playhead);
}

static void
on_schedule_changed (FsPlayer *self)
{
  if (self->committing || self->now.trace == NULL)
    return;

  clear_run (self);
  g_signal_emit (self, changed_signal, 0);
}

FsPlayer *
fs_player_new (FsDocument *document)
{
  FsPlayer *self = g_object_new (FS_TYPE_PLAYER, NULL);

  self->document = g_object_ref (document);
  fs_follow (document, "schedule-changed", on_schedule_changed, self);
  fs_follow (document, "interrupt", on_interrupt, self);
  return self;
}

static void
fs_player_dispose (GObject *object)
{
  FsPlayer *self = FS_PLAYER (object);

  clear_run (self);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (fs_player_parent_class)->dispose (object);
}

static void
fs_player_class_init (FsPlayerClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = fs_player_dispose;
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);
  failed_signal = fs_signal_new (klass, "failed", G_TYPE_STRING);
  interrupted_signal = fs_signal_new (klass, "interrupted", G_TYPE_INT64);
}

static void
fs_player_init (FsPlayer *self)
{
  self->speed = 1;
}
