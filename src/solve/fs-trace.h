/* A trace is the record of a run, as a list of events. One thread appends while others read, with
 * no lock: an event is whole before it is counted, and never moves. Orders are rebuilt from moves
 * and periodic checkpoints. */
#pragma once

#include "fs-order.h"
#include "fs-proof.h"

/* Enough for a million iterations on 2,000 jobs. */
#define FS_TRACE_DEFAULT_BUDGET ((gsize) 80 << 20)

typedef enum
{
  /* A search, or one of its sub-searches, takes up an order. */
  FS_EVENT_START,
  FS_EVENT_MOVE,
  /* A move was tried and refused: the order stays. */
  FS_EVENT_REJECT,
  FS_EVENT_KICK,
  /* A whole new order takes the place of the current one, or was tried and does not. */
  FS_EVENT_REBUILD,
  FS_EVENT_DISCARD,
  /* A lower bound has risen. */
  FS_EVENT_BOUND,
  /* A search tree gives a node its children, or cuts some. The order stays. */
  FS_EVENT_BRANCH,
  FS_EVENT_CUT,
  /* A heuristic that explains itself rates the jobs, sorts them, tries a job at a position, keeps
     the best of its orders, or places a job by its move. Only part of the order is placed, and the
     makespan is left at 0. */
  FS_EVENT_RATE,
  FS_EVENT_SORT,
  FS_EVENT_TRY,
  FS_EVENT_KEEP,
  FS_EVENT_PLACE,
  /* The last event. Its order is the result. */
  FS_EVENT_FINISH,
} FsEventKind;

typedef enum
{
  FS_ENDING_COMPLETE,
  FS_ENDING_BOUND,
  FS_ENDING_LOCAL_OPTIMUM,
  FS_ENDING_TIME_LIMIT,
  FS_ENDING_STOPPED,
  FS_ENDING_BUDGET,
  FS_ENDING_FAILED,
} FsEnding;

/* Packed, as a trace holds a million. */
typedef struct
{ /* Of the current order, once the event has happened. */
  FsTime makespan;
  guint64 evaluations : 48;
  /* The sub-search. Both count from 1, and are 0 in a method that has none. */
  guint round : 8;
  guint search : 4;
  FsEventKind kind : 4;
  float seconds;
  /* Counted over the whole run, so it never falls. */
  guint32 iteration;
  /* The event that first held the best order so far: this one, if it is a new best. */
  guint32 best_event;
  FsMove move;

  union
  {
    /* FS_EVENT_START: the id of the heuristic that made the order, or NULL. */
    const char *heuristic;
    /* Tabu moves and kicks. */
    struct
    {
      guint64 fingerprint;
      /* Not 0 from the iteration at which the whole state repeats. */
      guint32 cycle_length;
    } tabu;
    /* Annealing's moves and refusals. */
    struct
    {
      FsTime delta;
      /* In the user's units. */
      float temperature;
      /* The number drawn against the probability, if the move worsens. */
      float draw;
    } annealing;
    /* A generation, whose best order is the current one. */
    struct
    {
      /* Of the makespans, in the user's units. */
      double mean;
      /* The mean share of positions at which an order differs from the best, in percent. */
      float diversity;
    } genetic;
    /* A level of a beam. The current order is that of its most promising node. */
    struct
    {
      guint32 width;
      /* The partial orders that could beat the best, and how many of them stay. */
      guint32 n_alive, n_kept;
      /* The jobs that are fixed at each end. */
      guint16 n_front, n_back;
    } beam;
    /* FS_EVENT_REBUILD, FS_EVENT_DISCARD and FS_EVENT_BOUND in any other method. */
    FsProof proved;
    /* A heuristic's steps. */
    struct
    {
      /* How many jobs are placed. */
      guint32 length;
      /* How many stages each virtual time takes from its end of the line. */
      guint32 width;
      /* Of the position in an insertion, or of a whole order. */
      FsTime score;
    } building;
    /* FS_EVENT_FINISH */
    FsEnding ending;
  };
} FsEvent;

typedef struct FsTrace FsTrace;

/* Once it has filled @budget bytes, the trace takes nothing more but the last event. */
FsTrace *fs_trace_new (FsInstance *instance, gsize budget);
FsTrace *fs_trace_ref (FsTrace *self);
void fs_trace_unref (FsTrace *self);

/* @order is the current one, once the event has happened. */
void fs_trace_append (FsTrace *self, const FsEvent *event, const guint *order);
/* From the next event on, the dedicated machines follow @last_order, or if it is NULL, the order.
 */
void fs_trace_set_last_order (FsTrace *self, const guint *last_order);
/* Of the run's search. It is permutation schedules unless this is called before the first event. */
void fs_trace_set_scope (FsTrace *self, FsScope scope);
/* Asks methods for the steps and the details that explain them. Call it before the run. */
void fs_trace_ask_for_details (FsTrace *self);
gboolean fs_trace_is_explained (const FsTrace *self);
/* Details have a budget of their own, and events go on without them. */
gboolean fs_trace_has_room_for_detail (const FsTrace *self);
/* Zeroed memory that goes with the next event. */
gpointer fs_trace_add_detail (FsTrace *self, gsize size);
void fs_trace_set_planned_iterations (FsTrace *self, guint iterations);
/* Before the last event of a run that has no result. */
void fs_trace_set_failure (FsTrace *self, const char *failure);

/* NULL unless the run has failed. Ask only once the last event has come. */
const char *fs_trace_get_failure (const FsTrace *self);
FsInstance *fs_trace_get_instance (const FsTrace *self);
FsScope fs_trace_get_scope (const FsTrace *self);
guint fs_trace_get_length (const FsTrace *self);
/* 0 if the method cannot tell. */
guint fs_trace_get_planned_iterations (const FsTrace *self);
gboolean fs_trace_is_full (const FsTrace *self);
const FsEvent *fs_trace_get_event (const FsTrace *self, guint index);
/* Its type is that which the method's header gives for the event. May be NULL. */
gconstpointer fs_trace_get_detail (const FsTrace *self, guint index);
/* The first of the first @length events that is at @iteration or later, or else @length. */
guint fs_trace_find_iteration (const FsTrace *self, guint length, double iteration);
/* The whole order at an event, with the jobs that are yet to be placed. */
guint *fs_trace_rebuild_order (const FsTrace *self, guint index);
/* The current schedule at an event, which is partial if the event is. */
FsSchedule *fs_trace_rebuild (const FsTrace *self, guint index);
/* What the exact method had proved at an event. Returns FALSE if the trace does not say. */
gboolean fs_trace_find_proof (const FsTrace *self, guint index, FsProof *proof);

/* exp (−Δ/T) for an annealing event. */
double fs_event_acceptance (const FsEvent *event);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsTrace, fs_trace_unref)
