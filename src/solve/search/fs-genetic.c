#include "fs-genetic.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "fs-ranking.h"
#include "fs-start.h"

#define MAX_POPULATION 500

static const FsParam generations_param = {
  .id = "iterations",
  .name = N_ ("Generations"),
  .description = N_ ("How many times the population is bred anew"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 300,
  .min = 1,
  .max = FS_MAX_ITERATIONS,
};

static const FsParam population_param = {
  .id = "population",
  .name = N_ ("Population"),
  .description = N_ ("How many orders there are: at first, the start and random ones"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 50,
  .min = 2,
  .max = MAX_POPULATION,
};

static const FsParam tournament_param = {
  .id = "tournament",
  .name = N_ ("Tournament"),
  .description = N_ ("Each parent is the best of this many orders drawn at random"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 2,
  .min = 1,
  .max = 20,
};

static const FsParam crossover_param = {
  .id = "crossover",
  .name = N_ ("Crossover"),
  .description = N_ ("The probability that a child mixes two parents, rather than copying one"),
  .kind = FS_PARAM_REAL,
  .default_value = 0.9,
  .max = 1,
};

static const FsParam mutation_param = {
  .id = "mutation",
  .name = N_ ("Mutation"),
  .description = N_ ("The probability that one job of a child is moved at random"),
  .kind = FS_PARAM_REAL,
  .default_value = 0.5,
  .max = 1,
};

static const FsParam elite_param = {
  .id = "elite",
  .name = N_ ("Elite"),
  .description = N_ ("How many of the best orders live on unchanged"),
  .kind = FS_PARAM_INTEGER,
  .default_value = 2,
  .max = MAX_POPULATION - 1,
};

static const FsParam *const params[] = {
  &fs_param_start, &generations_param, &population_param,       &tournament_param, &crossover_param,
  &mutation_param, &elite_param,       &fs_param_stop_at_bound, &fs_param_seed,    NULL,
};

typedef struct
{
  /* One after the other. */
  guint *orders;
  /* The makespan and the number of each order. Once the generation is whole, the best is first. */
  FsRank *ranks;
  guint size;
} Generation;

typedef struct
{
  FsRun *run;
  guint population;
  Generation old, young;
  guint8 *is_taken;
} Breeder;

/* The draws that make one child. */
typedef struct
{
  FsRank parents[2];
  guint first, end;
  gboolean is_mutated;
  FsMove mutation;
  FsRank child;
} Mating;

void
fs_order_cross (guint *child, const guint *mother, const guint *father, guint length, guint first,
                guint end, guint8 *is_taken)
{
  memset (is_taken, FALSE, length);
  for (guint p = first; p < end; p++)
    {
      child[p] = mother[p];
      is_taken[mother[p]] = TRUE;
    }
  for (guint from = 0, p = 0; from < length; from++)
    if (!is_taken[father[from]])
      {
        p = p == first ? end : p;
        child[p++] = father[from];
      }
}

static guint *
get_order (const Breeder *self, const Generation *generation, guint index)
{
  return &generation->orders[(gsize) index * self->run->instance->n_jobs];
}

/* Adds the order that has been written in the next free place. */
static FsRank
admit (Generation *generation, FsTime makespan)
{
  const FsRank rank = { makespan, generation->size++ };

  generation->ranks[rank.index] = rank;
  return rank;
}

static guint
draw (const Breeder *self, guint end)
{
  return (guint) g_rand_int_range (self->run->random, 0, (gint32) end);
}

static gboolean
happens (const Breeder *self, const FsParam *probability)
{
  return g_rand_double (self->run->random) < fs_run_get (self->run, probability);
}

static FsRank
hold_tournament (const Breeder *self)
{
  guint winner = G_MAXUINT;

  for (guint left = (guint) fs_run_get (self->run, &tournament_param); left > 0; left--)
    {
      const guint entrant = draw (self, self->old.size);

      winner = MIN (winner, entrant);
    }
  return self->old.ranks[winner];
}

static Mating
breed (Breeder *self)
{
  const guint n = self->run->instance->n_jobs;
  guint *child = get_order (self, &self->young, self->young.size);
  Mating mating = { .end = n };

  mating.parents[0] = hold_tournament (self);
  mating.parents[1] = hold_tournament (self);
  if (happens (self, &crossover_param))
    {
      const guint one = draw (self, n);
      const guint other = draw (self, n);

      mating.first = MIN (one, other);
      mating.end = MAX (one, other) + 1;
    }
  fs_order_cross (child, get_order (self, &self->old, mating.parents[0].index),
                  get_order (self, &self->old, mating.parents[1].index), n, mating.first,
                  mating.end, self->is_taken);
  mating.is_mutated = happens (self, &mutation_param);
  if (mating.is_mutated)
    {
      mating.mutation = fs_run_random_insertion (self->run);
      fs_order_apply (child, mating.mutation);
    }
  mating.child = admit (&self->young, fs_run_evaluate (self->run, child));
  return mating;
}

static void
tell_of_birth (const Breeder *self, const Mating *mating, FsBirth *birth)
{
  const gsize n = self->run->instance->n_jobs;

  *birth = (FsBirth){
    .parents = { mating->parents[0].key, mating->parents[1].key },
    .makespan = mating->child.key,
    .first = mating->first,
    .end = mating->end,
    .is_mutated = mating->is_mutated,
    .mutation = mating->mutation,
  };
  for (gsize i = 0; i < 2; i++)
    fs_order_assign (birth->orders + i * n, get_order (self, &self->old, mating->parents[i].index),
                     (guint) n);
  fs_order_assign (birth->orders + 2 * n, get_order (self, &self->young, mating->child.index),
                   (guint) n);
  if (mating->is_mutated)
    fs_order_revert (birth->orders + 2 * n, mating->mutation);
}

/* The makespans and the birth follow the detail, in one block. @best is NULL for the founders. */
static void
explain (const Breeder *self, const Mating *best)
{
  const gsize n = self->run->instance->n_jobs;
  const guint size = self->young.size;
  FsGeneration *detail =
      fs_run_add_detail (self->run, sizeof *detail + size * sizeof (FsTime) + sizeof (FsBirth)
                                        + 3 * n * sizeof (guint));

  if (detail == NULL)
    return;

  FsTime *makespans = (FsTime *) (detail + 1);
  FsBirth *birth = best != NULL ? (FsBirth *) (makespans + size) : NULL;

  for (guint i = 0; i < size; i++)
    makespans[i] = self->young.ranks[i].key;
  if (best != NULL)
    tell_of_birth (self, best, birth);
  *detail = (FsGeneration){ size, makespans, birth };
}

/* The young take the place of the old, and their best order becomes the current one. */
static void
come_of_age (Breeder *self)
{
  FsRun *run = self->run;
  const guint n = run->instance->n_jobs;
  const Generation grown = self->young;
  double sum = 0;
  guint64 n_different = 0;

  self->young = (Generation){ self->old.orders, self->old.ranks, 0 };
  self->old = grown;
  fs_ranks_sort (grown.ranks, grown.size);

  const guint *best = get_order (self, &grown, grown.ranks[0].index);
  const gboolean has_changed = memcmp (best, run->order, n * sizeof *best) != 0;

  for (guint i = 0; i < grown.size; i++)
    {
      const guint *order = get_order (self, &grown, i);

      sum += fs_time_to_units (grown.ranks[i].key);
      for (guint p = 0; p < n; p++)
        n_different += order[p] != best[p];
    }
  fs_order_assign (run->order, best, n);
  run->makespan = grown.ranks[0].key;
  fs_run_record (
      run, (FsEvent){ .kind = has_changed ? FS_EVENT_REBUILD : FS_EVENT_DISCARD,
                      .genetic = { sum / grown.size,
                                   (float) (100.0 * (double) n_different / grown.size / n) } });
}

/* This and the next leave a generation short if the run is interrupted. */
static void
found_population (Breeder *self)
{
  FsRun *run = self->run;
  const guint n = run->instance->n_jobs;

  fs_order_assign (get_order (self, &self->young, 0), run->order, n);
  admit (&self->young, run->makespan);
  while (self->young.size < self->population && !fs_run_poll (run, n))
    {
      guint *order = get_order (self, &self->young, self->young.size);

      fs_order_assign (order, run->order, n);
      fs_order_shuffle (order, n, run->random);
      admit (&self->young, fs_run_evaluate (run, order));
    }
  explain (self, NULL);
  come_of_age (self);
}

static void
breed_generation (Breeder *self)
{
  FsRun *run = self->run;
  const guint n = run->instance->n_jobs;
  const guint n_elite = MIN ((guint) fs_run_get (run, &elite_param), self->population - 1);

  for (guint i = 0; i < n_elite; i++)
    {
      fs_order_assign (get_order (self, &self->young, i),
                       get_order (self, &self->old, self->old.ranks[i].index), n);
      admit (&self->young, self->old.ranks[i].key);
    }

  Mating best = breed (self);

  while (self->young.size < self->population && !fs_run_poll (run, n))
    {
      const Mating mating = breed (self);

      if (mating.child.key < best.child.key)
        best = mating;
    }
  explain (self, &best);
  run->iteration++;
  come_of_age (self);
}

static void
solve (FsRun *run)
{
  const gsize n = run->instance->n_jobs;
  const guint generations = fs_run_plan (run, (guint) fs_run_get (run, &generations_param));
  const gsize population = (gsize) fs_run_get (run, &population_param);
  g_autofree guint *orders = g_new (guint, 2 * population * n);
  g_autofree FsRank *ranks = g_new (FsRank, 2 * population);
  g_autofree guint8 *is_taken = g_new (guint8, n);
  Breeder breeder = {
    .run = run,
    .population = (guint) population,
    .old = { orders, ranks, 0 },
    .young = { orders + population * n, ranks + population, 0 },
    .is_taken = is_taken,
  };

  fs_start_search (run);
  if (fs_run_is_over (run))
    return;
  found_population (&breeder);
  while (run->iteration < generations && !fs_run_is_over (run))
    breed_generation (&breeder);
}

const FsMethod fs_method_genetic = {
  .id = "genetic",
  .name = N_ ("Genetic algorithm"),
  .description = N_ ("Breeds a population of orders, in which the better ones have more children"),
  .group = &fs_group_population,
  .shops = FS_FITS_ANY_SHOP,
  .params = params,
  .solve = solve,
  .is_random = TRUE,
  .n_plots = 2,
  .plots = { FS_PLOT_POPULATION, FS_PLOT_DIVERSITY },
  .wording = FS_WORDING_GENETIC,
  .event_data = FS_EVENT_DATA_GENETIC,
};
