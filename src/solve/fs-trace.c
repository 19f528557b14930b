#include "fs-trace.h"

#include <math.h>
#include <stdatomic.h>

#define CHUNK_LENGTH 1024
#define MIN_CHECKPOINT_PERIOD 256
#define DETAIL_BUDGET ((gsize) 24 << 20)

/* The whole order: at the start of a chunk, at intervals, and on events that no move explains. */
typedef struct Checkpoint
{
  struct Checkpoint *earlier;
  guint index;
  /* The order of the last stage then follows the other. */
  gboolean overtakes;
  guint order[];
} Checkpoint;

typedef struct
{
  _Atomic (Checkpoint *) last_checkpoint;
  /* One for each event; NULL until there is any. */
  _Atomic (gpointer *) details;
  FsEvent events[CHUNK_LENGTH];
} Chunk;

struct FsTrace
{
  FsInstance *instance;
  /* The table is sized for the budget at once, so that readers never see it move. */
  Chunk **chunks;
  _Atomic guint length;
  _Atomic guint planned_iterations;
  _Atomic gboolean full;
  _Atomic FsScope scope;
  char *failure;

  /* The writer's alone. */
  gsize budget;
  gsize spent;
  guint checkpoint_period;
  gboolean is_explained;
  gsize spent_on_details;
  gpointer next_detail;
  guint *last_order;
};

static FsEvent *
event_at (const FsTrace *self, guint index)
{
  return &self->chunks[index / CHUNK_LENGTH]->events[index % CHUNK_LENGTH];
}

FsTrace *
fs_trace_new (FsInstance *instance, gsize budget)
{
  FsTrace *self = g_atomic_rc_box_new0 (FsTrace);

  self->instance = fs_instance_ref (instance);
  self->chunks = g_new0 (Chunk *, budget / (CHUNK_LENGTH * sizeof (FsEvent)) + 2);
  self->budget = budget;
  self->checkpoint_period = MAX (MIN_CHECKPOINT_PERIOD, instance->n_jobs / 8);
  return self;
}

FsTrace *
fs_trace_ref (FsTrace *self)
{
  return g_atomic_rc_box_acquire (self);
}

static void
free_chunk (Chunk *chunk)
{
  for (Checkpoint *checkpoint = chunk->last_checkpoint, *earlier; checkpoint != NULL;
       checkpoint = earlier)
    {
      earlier = checkpoint->earlier;
      g_free (checkpoint);
    }
  for (guint i = 0; chunk->details != NULL && i < CHUNK_LENGTH; i++)
    g_free (chunk->details[i]);
  g_free (chunk->details);
  g_free (chunk);
}

static void
clear (gpointer data)
{
  FsTrace *self = data;
  const guint length = self->length;

  for (guint i = 0; i < length; i += CHUNK_LENGTH)
    free_chunk (self->chunks[i / CHUNK_LENGTH]);
  g_free (self->next_detail);
  g_free (self->last_order);
  g_free (self->failure);
  g_free (self->chunks);
  fs_instance_unref (self->instance);
}

void
fs_trace_unref (FsTrace *self)
{
  g_atomic_rc_box_release_full (self, clear);
}

static void
add_checkpoint (FsTrace *self, guint index, const guint *order)
{
  Chunk *chunk = self->chunks[index / CHUNK_LENGTH];
  const guint n = self->instance->n_jobs;
  const gsize size = sizeof (Checkpoint) + sizeof *order * n * (self->last_order != NULL ? 2 : 1);
  Checkpoint *checkpoint = g_malloc (size);

  checkpoint->earlier = chunk->last_checkpoint;
  checkpoint->index = index;
  checkpoint->overtakes = self->last_order != NULL;
  fs_order_assign (checkpoint->order, order, n);
  if (checkpoint->overtakes)
    fs_order_assign (checkpoint->order + n, self->last_order, n);
  chunk->last_checkpoint = checkpoint;
  self->spent += size;
}

void
fs_trace_set_last_order (FsTrace *self, const guint *last_order)
{
  g_free (self->last_order);
  self->last_order = last_order != NULL ? fs_order_copy (last_order, self->instance->n_jobs) : NULL;
}

void
fs_trace_set_scope (FsTrace *self, FsScope scope)
{
  self->scope = scope;
}

FsScope
fs_trace_get_scope (const FsTrace *self)
{
  return self->scope;
}

void
fs_trace_ask_for_details (FsTrace *self)
{
  self->is_explained = TRUE;
}

gboolean
fs_trace_is_explained (const FsTrace *self)
{
  return self->is_explained;
}

gboolean
fs_trace_has_room_for_detail (const FsTrace *self)
{
  return self->is_explained && self->spent_on_details < DETAIL_BUDGET
         && self->spent <= self->budget;
}

gpointer
fs_trace_add_detail (FsTrace *self, gsize size)
{
  g_free (self->next_detail);
  self->next_detail = g_malloc0 (size);
  self->spent_on_details += size;
  return self->next_detail;
}

static void
store_detail (FsTrace *self, guint index)
{
  Chunk *chunk = self->chunks[index / CHUNK_LENGTH];

  if (chunk->details == NULL)
    chunk->details = g_new0 (gpointer, CHUNK_LENGTH);
  chunk->details[index % CHUNK_LENGTH] = g_steal_pointer (&self->next_detail);
}

gconstpointer
fs_trace_get_detail (const FsTrace *self, guint index)
{
  g_return_val_if_fail (index < self->length, NULL);

  gpointer *details = self->chunks[index / CHUNK_LENGTH]->details;
  return details != NULL ? details[index % CHUNK_LENGTH] : NULL;
}

static gboolean
is_partial (const FsEvent *event)
{
  return event->kind >= FS_EVENT_RATE && event->kind <= FS_EVENT_PLACE;
}

void
fs_trace_append (FsTrace *self, const FsEvent *event, const guint *order)
{
  const guint index = atomic_load_explicit (&self->length, memory_order_relaxed);
  const gboolean is_move = event->kind == FS_EVENT_MOVE || event->kind == FS_EVENT_REJECT
                           || event->kind == FS_EVENT_DISCARD || event->kind == FS_EVENT_BOUND
                           || event->kind == FS_EVENT_BRANCH || event->kind == FS_EVENT_CUT
                           || event->kind == FS_EVENT_PLACE;

  if (self->spent > self->budget && event->kind != FS_EVENT_FINISH)
    {
      atomic_store_explicit (&self->full, TRUE, memory_order_relaxed);
      return;
    }
  if (index % CHUNK_LENGTH == 0)
    self->chunks[index / CHUNK_LENGTH] = g_new0 (Chunk, 1);

  FsEvent *entry = event_at (self, index);
  const guint best = index > 0 ? event_at (self, index - 1)->best_event : 0;

  *entry = *event;
  entry->best_event =
      is_partial (event_at (self, best)) || event->makespan < event_at (self, best)->makespan
          ? index
          : best;
  if (self->next_detail != NULL)
    store_detail (self, index);
  self->spent += sizeof *entry;

  if (!is_move || index % CHUNK_LENGTH % self->checkpoint_period == 0)
    add_checkpoint (self, index, order);
  atomic_store_explicit (&self->length, index + 1, memory_order_release);
}

void
fs_trace_set_planned_iterations (FsTrace *self, guint iterations)
{
  self->planned_iterations = iterations;
}

void
fs_trace_set_failure (FsTrace *self, const char *failure)
{
  g_return_if_fail (self->failure == NULL);
  self->failure = g_strdup (failure);
}

const char *
fs_trace_get_failure (const FsTrace *self)
{
  return self->failure;
}

FsInstance *
fs_trace_get_instance (const FsTrace *self)
{
  return self->instance;
}

guint
fs_trace_get_length (const FsTrace *self)
{
  return self->length;
}

guint
fs_trace_get_planned_iterations (const FsTrace *self)
{
  return self->planned_iterations;
}

gboolean
fs_trace_is_full (const FsTrace *self)
{
  return self->full;
}

const FsEvent *
fs_trace_get_event (const FsTrace *self, guint index)
{
  g_assert (index < self->length);
  return event_at (self, index);
}

guint
fs_trace_find_iteration (const FsTrace *self, guint length, double iteration)
{
  guint low = 0;
  guint high = length;

  while (low < high)
    {
      const guint middle = low + (high - low) / 2;

      if (event_at (self, middle)->iteration < iteration)
        low = middle + 1;
      else
        high = middle;
    }
  return low;
}

static const Checkpoint *
find_checkpoint (const FsTrace *self, guint index)
{
  const Checkpoint *checkpoint = self->chunks[index / CHUNK_LENGTH]->last_checkpoint;

  while (checkpoint->index > index)
    checkpoint = checkpoint->earlier;
  return checkpoint;
}

guint *
fs_trace_rebuild_order (const FsTrace *self, guint index)
{
  g_return_val_if_fail (index < self->length, NULL);

  const Checkpoint *from = find_checkpoint (self, index);
  guint *order = fs_order_copy (from->order, self->instance->n_jobs);
  for (guint i = from->index + 1; i <= index; i++)
    if (event_at (self, i)->kind == FS_EVENT_MOVE || event_at (self, i)->kind == FS_EVENT_PLACE)
      fs_order_apply (order, event_at (self, i)->move);

  return order;
}

FsSchedule *
fs_trace_rebuild (const FsTrace *self, guint index)
{
  g_autofree guint *order = fs_trace_rebuild_order (self, index);
  const FsEvent *event = fs_trace_get_event (self, index);
  const Checkpoint *from = find_checkpoint (self, index);

  return fs_schedule_new_full (
      self->instance, order, from->overtakes ? from->order + self->instance->n_jobs : NULL,
      is_partial (event) ? event->building.length : self->instance->n_jobs);
}

gboolean
fs_trace_find_proof (const FsTrace *self, guint index, FsProof *proof)
{
  const FsEvent *event = fs_trace_get_event (self, index);
  const FsEvent *source = event;

  /* The first and the last event have other things to tell, and go by their neighbours. */
  if (event->kind == FS_EVENT_START && index + 1 < fs_trace_get_length (self))
    source = fs_trace_get_event (self, index + 1);
  else if (event->kind == FS_EVENT_FINISH && index > 0)
    source = fs_trace_get_event (self, index - 1);
  if (source->kind != FS_EVENT_BOUND && source->kind != FS_EVENT_REBUILD)
    return FALSE;

  *proof = source->proved;
  /* A trace that filled up has missed the last steps. */
  if (event->kind == FS_EVENT_FINISH && event->ending == FS_ENDING_BOUND)
    fs_proof_raise (proof, event->makespan, self->scope);
  return TRUE;
}

double
fs_event_acceptance (const FsEvent *event)
{
  if (event->annealing.delta <= 0)
    return 1.0;
  return exp (-fs_time_to_units (event->annealing.delta) / event->annealing.temperature);
}
