#include "fs-tabu.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-cycle-finder.h"

#define MAX_LIST_LENGTH 1000
/* A longer run could overflow the iteration count of a method that repeats it. */
#define MAX_ITERATIONS 10000000

const FsParam fs_param_tabu_iterations = {
  .id = "iterations",
  .name = N_ ("Iterations"),
  .description = N_ ("Automatic: the kick period times the number of periods"),
  .kind = FS_PARAM_INTEGER,
  .default_value = FS_AUTO,
  .min = 1,
  .max = MAX_ITERATIONS,
};

const FsParam fs_param_list_length = {
  .id = "list-length",
  .name = N_ ("Tabu list length"),
  .description = N_ ("For how many iterations an entry stays forbidden"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 10,
  .max = MAX_LIST_LENGTH,
};

const FsParam fs_param_kicks = {
  .id = "kicks",
  .name = N_ ("Kicks"),
  .description = N_ ("After each period, return to the best order and shake it"),
  .kind = FS_PARAM_SWITCH,
  .default_value = TRUE,
};

const FsParam fs_param_period = {
  .id = "period",
  .name = N_ ("Kick period"),
  .description = N_ ("Iterations between kicks. Automatic: by the kind of jobs"),
  .kind = FS_PARAM_INTEGER,
  .default_value = FS_AUTO,
  .min = 1,
  .max = 10000,
};

const FsParam fs_param_periods = {
  .id = "periods",
  .name = N_ ("Periods"),
  .description = N_ ("How long a run lasts, if iterations are automatic"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 6,
  .min = 1,
  .max = 1000,
};

const FsParam fs_param_kick_size = {
  .id = "kick-size",
  .name = N_ ("Kick size"),
  .description = N_ ("Random insertions in one kick"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 10,
  .max = 1000,
};

const FsParam fs_param_aspiration = {
  .id = "aspiration",
  .name = N_ ("Aspiration"),
  .description = N_ ("Allow a forbidden move that beats the best"),
  .kind = FS_PARAM_SWITCH,
  .default_value = FALSE,
};

static const FsParam *const params[] = { FS_TABU_PARAMS, NULL };

typedef struct
{
  FsNeighbourhoodKind neighbourhood;
  gboolean forbids_makespans;
  /* For F1 to F5. */
  guint periods[5];
} Variant;

static const Variant variants[FS_N_TABU_VARIANTS] = {
  { FS_NEIGHBOURHOOD_ADJACENT, FALSE, { 28, 24, 45, 20, 24 } },
  { FS_NEIGHBOURHOOD_SWAP, FALSE, { 8, 19, 50, 15, 8 } },
  { FS_NEIGHBOURHOOD_SWAP, TRUE, { 8, 19, 50, 15, 8 } },
  { FS_NEIGHBOURHOOD_INSERT, FALSE, { 6, 10, 14, 10, 9 } },
  { FS_NEIGHBOURHOOD_INSERT, TRUE, { 6, 10, 14, 10, 9 } },
};

typedef struct
{
  FsRun *run;
  const Variant *variant;
  gboolean kicks;
  gboolean aspiration;
  FsNeighbourhood *neighbourhood;
  /* NULL unless the run is traced. */
  FsCycleFinder *cycles;
  /* Makespans or pairs of jobs, oldest first. */
  gint64 list[MAX_LIST_LENGTH + 1];
  guint length;
  guint capacity;
  /* NULL unless the run explains: where to note the best move that is refused. */
  FsNeighbour *refused;
} Tabu;

static guint
kick_period (const FsRun *run, FsTabuVariant variant)
{
  const double chosen = fs_run_get (run, &fs_param_period);
  const FsFamily family = fs_run_get_family (run);

  if (!isnan (chosen))
    return (guint) chosen;
  return variants[variant]
      .periods[(family != FS_FAMILY_NONE ? family : FS_FAMILY_F3) - FS_FAMILY_F1];
}

guint
fs_tabu_count_iterations (const FsRun *run, FsTabuVariant variant)
{
  const double chosen = fs_run_get (run, &fs_param_tabu_iterations);

  return (guint) (isnan (chosen) ? kick_period (run, variant) * fs_run_get (run, &fs_param_periods)
                                 : chosen);
}

/* What the list holds for a move that is yet to be made. */
static gint64
entry_for (const Tabu *self, FsNeighbour neighbour)
{
  const gint64 x = self->run->order[neighbour.move.from];
  const gint64 y = self->run->order[neighbour.move.to];

  if (self->variant->forbids_makespans)
    return neighbour.makespan;
  return MIN (x, y) * FS_MAX_JOBS + MAX (x, y);
}

static gboolean
is_listed (const Tabu *self, FsNeighbour neighbour)
{
  const gint64 entry = entry_for (self, neighbour);

  for (guint i = 0; i < self->length; i++)
    if (self->list[i] == entry)
      return TRUE;
  return FALSE;
}

static gboolean
is_forbidden (const Tabu *self, FsNeighbour neighbour)
{
  return !(self->aspiration && neighbour.makespan < self->run->best) && is_listed (self, neighbour);
}

/* It is asked about every move that beats the best allowed so far, and so sees all that matter. */
static gboolean
allows (FsNeighbour neighbour, gconstpointer data)
{
  const Tabu *self = data;

  if (!is_forbidden (self, neighbour))
    return TRUE;
  if (self->refused != NULL && neighbour.makespan < self->refused->makespan)
    *self->refused = neighbour;
  return FALSE;
}

static gboolean
choose (Tabu *self, FsNeighbour *chosen)
{
  if (self->refused != NULL)
    self->refused->makespan = FS_TIME_INFINITE;
  return fs_neighbourhood_find_best (self->neighbourhood, allows, self, chosen);
}

static void
map_moves (const Tabu *self, gboolean is_swap, FsTime *makespans, guint8 *are_forbidden)
{
  const guint n = self->run->instance->n_jobs;

  for (guint cell = 0; cell < n * n; cell++)
    makespans[cell] = FS_NO_MOVE;
  fs_neighbourhood_survey (self->neighbourhood, makespans);
  for (guint cell = 0; cell < n * n; cell++)
    {
      const FsMove move =
          is_swap ? fs_move_swap (cell / n, cell % n) : fs_move_insertion (cell / n, cell % n);

      are_forbidden[cell] = makespans[cell] != FS_NO_MOVE
                            && is_forbidden (self, (FsNeighbour){ move, makespans[cell] });
    }
}

/* The arrays follow the detail, in one block. */
static void
explain (const Tabu *self, FsNeighbour chosen)
{
  const gsize n = self->run->instance->n_jobs;
  const gsize n_cells = n <= FS_MOST_JOBS_TO_MAP ? n * n : 0;
  FsTabuDetail *detail =
      fs_run_add_detail (self->run, sizeof *detail + self->length * sizeof (FsTabuEntry)
                                        + n_cells * (sizeof (FsTime) + 1));

  if (detail == NULL)
    return;

  FsTabuEntry *list = (FsTabuEntry *) (detail + 1);
  FsTime *makespans = (FsTime *) (list + self->length);
  guint8 *are_forbidden = (guint8 *) (makespans + n_cells);

  for (guint i = 0; i < self->length; i++)
    {
      const gint64 entry = self->list[self->length - 1 - i];

      list[i] =
          self->variant->forbids_makespans
              ? (FsTabuEntry){ FS_NO_JOB, FS_NO_JOB, entry }
              : (FsTabuEntry){ (guint) (entry / FS_MAX_JOBS), (guint) (entry % FS_MAX_JOBS), 0 };
    }
  if (n_cells > 0)
    map_moves (self, chosen.move.is_swap != 0, makespans, are_forbidden);

  *detail = (FsTabuDetail){
    .forbidden = self->refused->makespan < chosen.makespan
                     ? *self->refused
                     : (FsNeighbour){ .makespan = FS_TIME_INFINITE },
    .aspired = is_listed (self, chosen),
    .forbids_makespans = self->variant->forbids_makespans,
    .length = self->length,
    .list = list,
    .makespans = n_cells > 0 ? makespans : NULL,
    .are_forbidden = n_cells > 0 ? are_forbidden : NULL,
  };
}

static void
drop_oldest (Tabu *self)
{
  self->length--;
  memmove (self->list, self->list + 1, self->length * sizeof *self->list);
}

static guint
visit_state (const Tabu *self)
{
  return fs_cycle_finder_visit (self->cycles, self->run->order, self->run->instance->n_jobs,
                                self->list, self->length);
}

static void
record (Tabu *self, FsEvent event)
{
  FsRun *run = self->run;

  if (self->cycles != NULL)
    {
      /* With aspiration the best makespan is part of the state. */
      if (event.kind == FS_EVENT_KICK || (self->aspiration && run->makespan < run->best))
        fs_cycle_finder_reset (self->cycles);
      event.tabu.fingerprint = fs_order_fingerprint (run->order, run->instance->n_jobs);
      event.tabu.cycle_length = visit_state (self);
    }
  fs_run_record (run, event);
}

static void
kick (Tabu *self)
{
  FsRun *run = self->run;

  fs_order_assign (run->order, run->best_order, run->instance->n_jobs);
  for (guint left = (guint) fs_run_get (run, &fs_param_kick_size); left > 0; left--)
    fs_order_apply (run->order, fs_run_random_insertion (run));
  run->makespan = fs_run_evaluate (run, run->order);
  self->length = 0;
  record (self, (FsEvent){ .kind = FS_EVENT_KICK });
}

/* Returns FALSE if the run ended before a move could be made. */
static gboolean
iterate (Tabu *self)
{
  FsRun *run = self->run;
  FsNeighbour chosen;

  while (!choose (self, &chosen))
    {
      if (fs_run_is_over (run))
        return FALSE;
      if (self->kicks)
        kick (self);
      else
        drop_oldest (self);
      if (fs_run_is_over (run))
        return FALSE;
    }

  if (self->refused != NULL)
    explain (self, chosen);
  self->list[self->length++] = entry_for (self, chosen);
  if (self->length > self->capacity)
    drop_oldest (self);

  fs_order_apply (run->order, chosen.move);
  run->makespan = chosen.makespan;
  run->iteration++;
  record (self, (FsEvent){ .kind = FS_EVENT_MOVE, .move = chosen.move });
  return TRUE;
}

void
fs_tabu_search (FsRun *run, FsTabuVariant variant, guint iterations)
{
  const guint period = kick_period (run, variant);
  g_autoptr (FsNeighbourhood) neighbourhood =
      fs_neighbourhood_new (variants[variant].neighbourhood, run);
  g_autoptr (FsCycleFinder) cycles = run->request->trace != NULL ? fs_cycle_finder_new () : NULL;
  FsNeighbour refused;
  Tabu self = {
    .run = run,
    .variant = &variants[variant],
    .kicks = fs_run_get (run, &fs_param_kicks) != 0,
    .aspiration = fs_run_get (run, &fs_param_aspiration) != 0,
    .neighbourhood = neighbourhood,
    .cycles = cycles,
    .refused = fs_run_explains (run) ? &refused : NULL,
    .capacity = (guint) fs_run_get (run, &fs_param_list_length),
  };

  if (cycles != NULL)
    visit_state (&self);

  for (guint done = 1; done <= iterations && !fs_run_is_over (run) && iterate (&self); done++)
    if (self.kicks && done % period == 0 && done < iterations && !fs_run_is_over (run))
      kick (&self);
}

static void
solve (FsRun *run)
{
  const FsTabuVariant variant = (FsTabuVariant) fs_run_get_variant (run);
  const guint iterations = fs_run_plan (run, fs_tabu_count_iterations (run, variant));

  fs_start_search (run);
  fs_tabu_search (run, variant, iterations);
}

#define TABU_SEARCH(which) FS_TABU_ROW, .params = params, .solve = solve, .variant = (which)

const FsMethod fs_method_ts1 = {
  .id = "ts1",
  .variant_of = "ts4",
  .thesis_name = "RT1",
  .name = N_ ("Tabu search, adjacent swaps"),
  .description = N_ ("Swaps two jobs that follow each other; recent moves are forbidden"),
  TABU_SEARCH (FS_TABU_TS1),
};

const FsMethod fs_method_ts2 = {
  .id = "ts2",
  .variant_of = "ts4",
  .thesis_name = "RT2",
  .name = N_ ("Tabu search, swaps"),
  .description = N_ ("Swaps any two jobs; recent moves are forbidden"),
  TABU_SEARCH (FS_TABU_TS2),
};

const FsMethod fs_method_ts3 = {
  .id = "ts3",
  .variant_of = "ts4",
  .thesis_name = "RT3",
  .name = N_ ("Tabu search, swaps by makespan"),
  .description = N_ ("Swaps any two jobs; recent makespans are forbidden"),
  TABU_SEARCH (FS_TABU_TS3),
};

const FsMethod fs_method_ts4 = {
  .id = "ts4",
  .thesis_name = "RT4",
  .name = N_ ("Tabu search, insertion"),
  .description = N_ ("Moves one job elsewhere; recent moves are forbidden"),
  TABU_SEARCH (FS_TABU_TS4),
};

const FsMethod fs_method_ts5 = {
  .id = "ts5",
  .variant_of = "ts4",
  .thesis_name = "RT5",
  .name = N_ ("Tabu search, insertion by makespan"),
  .description = N_ ("Moves one job elsewhere; recent makespans are forbidden"),
  TABU_SEARCH (FS_TABU_TS5),
};
