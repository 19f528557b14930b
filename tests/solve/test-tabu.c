#include "fs-family.h"
#include "fs-tabu.h"
#include "reference.h"
#include "support.h"

#define N_SEEDS 44
#define MAX_JOBS 8
#define PERIOD 7
#define ITERATIONS 28
#define KICK_SIZE 3

static const struct
{
  FsNeighbourhoodKind neighbourhood;
  gboolean forbids_makespans;
  guint periods[5];
} variants[FS_N_TABU_VARIANTS] = {
  { FS_NEIGHBOURHOOD_ADJACENT, FALSE, { 28, 24, 45, 20, 24 } },
  { FS_NEIGHBOURHOOD_SWAP, FALSE, { 8, 19, 50, 15, 8 } },
  { FS_NEIGHBOURHOOD_SWAP, TRUE, { 8, 19, 50, 15, 8 } },
  { FS_NEIGHBOURHOOD_INSERT, FALSE, { 6, 10, 14, 10, 9 } },
  { FS_NEIGHBOURHOOD_INSERT, TRUE, { 6, 10, 14, 10, 9 } },
};

typedef struct
{
  guint list_length;
  gboolean kicks;
  gboolean aspiration;
} Options;

/* How often the rare turns were taken, so that a test can tell that it has met them. */
typedef struct
{
  guint dead_ends;
  guint aspirations;
  guint cycles;
} Tally;

/* A plain tabu search, which holds each of its steps against the next event of a trace. */
typedef struct
{
  const FsInstance *instance;
  FsTabuVariant variant;
  Options options;
  const FsTrace *trace;
  Tally *tally;
  /* The source of the engine's random insertions. */
  FsRun *dice;
  guint *order;
  guint *best_order;
  FsTime best;
  GArray *list;
  /* Every state since the last kick, as text. */
  GPtrArray *states;
  guint n_events;
} Search;

static gint64
entry_for (const Search *self, FsNeighbour neighbour)
{
  if (variants[self->variant].forbids_makespans)
    return neighbour.makespan;
  return (1 << self->order[neighbour.move.from]) | (1 << self->order[neighbour.move.to]);
}

static gboolean
is_listed (const Search *self, FsNeighbour neighbour)
{
  for (guint i = 0; i < self->list->len; i++)
    if (g_array_index (self->list, gint64, i) == entry_for (self, neighbour))
      return TRUE;
  return FALSE;
}

static gboolean
choose (const Search *self, FsNeighbour *chosen)
{
  g_autoptr (GArray) neighbours =
      reference_neighbours (self->instance, self->order, variants[self->variant].neighbourhood);

  chosen->makespan = FS_TIME_INFINITE;
  for (guint i = 0; i < neighbours->len; i++)
    {
      const FsNeighbour neighbour = g_array_index (neighbours, FsNeighbour, i);
      const gboolean aspires = self->options.aspiration && neighbour.makespan < self->best;

      if (neighbour.makespan < chosen->makespan && (aspires || !is_listed (self, neighbour)))
        *chosen = neighbour;
    }
  return chosen->makespan < FS_TIME_INFINITE;
}

/* Returns how many steps ago the search was last in its present state, or 0. */
static guint
visit_state (Search *self)
{
  GString *state = g_string_new (NULL);

  for (guint i = 0; i < self->instance->n_jobs; i++)
    g_string_append_printf (state, "%u ", self->order[i]);
  for (guint i = 0; i < self->list->len; i++)
    g_string_append_printf (state, "%" G_GINT64_FORMAT " ", g_array_index (self->list, gint64, i));
  if (self->options.aspiration)
    g_string_append_printf (state, "best %" G_GINT64_FORMAT, self->best);
  g_ptr_array_add (self->states, g_string_free (state, FALSE));

  const guint now = self->states->len - 1;
  for (guint ago = 1; ago <= now; ago++)
    if (g_str_equal (self->states->pdata[now - ago], self->states->pdata[now]))
      return ago;
  return 0;
}

static void
expect_event (Search *self, FsEventKind kind)
{
  const guint n = self->instance->n_jobs;
  const FsTime makespan = reference_makespan (self->instance, self->order, n);
  const FsEvent *event = fs_trace_get_event (self->trace, self->n_events);
  g_autoptr (FsSchedule) replayed = fs_trace_rebuild (self->trace, self->n_events++);

  g_assert_cmpint (event->kind, ==, kind);
  g_assert_cmpint (event->makespan, ==, makespan);
  test_assert_same_order (replayed->order, self->order, n);
  if (makespan < self->best)
    {
      self->best = makespan;
      fs_order_assign (self->best_order, self->order, n);
    }

  const guint cycle_length = visit_state (self);
  if (kind == FS_EVENT_MOVE || kind == FS_EVENT_KICK)
    {
      g_assert_cmpuint (event->tabu.fingerprint, ==, fs_order_fingerprint (self->order, n));
      g_assert_cmpuint (event->tabu.cycle_length, ==, cycle_length);
      self->tally->cycles += cycle_length > 0;
    }
}

static void
kick (Search *self)
{
  fs_order_assign (self->order, self->best_order, self->instance->n_jobs);
  for (guint i = 0; i < KICK_SIZE; i++)
    reference_apply (self->order, fs_run_random_insertion (self->dice));
  g_array_set_size (self->list, 0);
  g_ptr_array_set_size (self->states, 0);
  expect_event (self, FS_EVENT_KICK);
}

static void
iterate (Search *self)
{
  FsNeighbour chosen = { 0 };

  while (!choose (self, &chosen))
    {
      self->tally->dead_ends++;
      if (self->options.kicks)
        kick (self);
      else
        g_array_remove_index (self->list, 0);
    }
  self->tally->aspirations += is_listed (self, chosen);

  const gint64 entry = entry_for (self, chosen);
  g_array_append_val (self->list, entry);
  if (self->list->len > self->options.list_length)
    g_array_remove_index (self->list, 0);
  reference_apply (self->order, chosen.move);
  expect_event (self, FS_EVENT_MOVE);
}

static void
follow_search (FsInstance *instance, FsTabuVariant variant, Options options, Tally *tally)
{
  const guint n = instance->n_jobs;
  g_autofree char *settings = g_strdup_printf (
      "ts%u start=file stop-at-bound=off iterations=%d period=%d kick-size=%d list-length=%u "
      "kicks=%d aspiration=%d",
      variant + 1, ITERATIONS, PERIOD, KICK_SIZE, options.list_length, options.kicks,
      options.aspiration);
  const FsRequest request = { .instance = instance, .settings = test_settings (settings) };
  g_autoptr (FsTrace) trace = NULL;
  g_autoptr (FsResult) result = test_solve (instance, settings, &trace);
  g_autoptr (FsRun) dice = fs_run_new (&request);
  g_autofree guint *order = fs_order_new_identity (n);
  g_autofree guint *best_order = fs_order_new_identity (n);
  g_autoptr (GArray) list = g_array_new (FALSE, FALSE, sizeof (gint64));
  g_autoptr (GPtrArray) states = g_ptr_array_new_with_free_func (g_free);
  Search self = { instance, variant,    options,          trace, tally,  dice,
                  order,    best_order, FS_TIME_INFINITE, list,  states, 0 };

  expect_event (&self, FS_EVENT_START);
  for (guint done = 1; done <= ITERATIONS && n > 1; done++)
    {
      iterate (&self);
      if (options.kicks && done % PERIOD == 0 && done < ITERATIONS)
        kick (&self);
    }
  fs_order_assign (order, best_order, n);
  expect_event (&self, FS_EVENT_FINISH);

  test_assert_same_order (result->schedule->order, best_order, n);
  g_assert_cmpuint (result->iterations, ==, n > 1 ? ITERATIONS : 0);
}

static Tally
follow_searches (Options options)
{
  Tally tally = { 0 };

  for (guint32 seed = 0; seed < N_SEEDS; seed++)
    {
      g_autoptr (FsInstance) instance = test_random_shop (seed, MAX_JOBS);

      for (FsTabuVariant variant = 0; variant < FS_N_TABU_VARIANTS; variant++)
        follow_search (instance, variant, options, &tally);
    }
  return tally;
}

static void
test_with_kicks (void)
{
  const Tally tally = follow_searches ((Options){ .list_length = 10, .kicks = TRUE });

  g_assert_cmpuint (tally.dead_ends, >, 0);
}

static void
test_without_kicks (void)
{
  const Tally tally = follow_searches ((Options){ .list_length = 4 });

  g_assert_cmpuint (tally.dead_ends, >, 0);
  g_assert_cmpuint (tally.cycles, >, 0);
}

static void
test_aspiration (void)
{
  const Tally tally = follow_searches ((Options){ .list_length = 10, .aspiration = TRUE });

  g_assert_cmpuint (tally.aspirations, >, 0);
  g_assert_cmpuint (tally.cycles, >, 0);
}

static void
test_without_list (void)
{
  const Tally tally = follow_searches ((Options){ .list_length = 0, .kicks = TRUE });

  g_assert_cmpuint (tally.dead_ends, ==, 0);
  g_assert_cmpuint (tally.cycles, >, 0);
}

/* With no list there are no dead ends, so every kick is a periodic one. */
static void
assert_period (FsInstance *instance, FsTabuVariant variant, const char *family, guint period)
{
  g_autofree char *settings =
      g_strdup_printf ("ts%u stop-at-bound=off list-length=0 family=%s", variant + 1, family);
  g_autoptr (FsTrace) trace = NULL;
  g_autoptr (FsResult) result = test_solve (instance, settings, &trace);
  guint kicks = 0;

  for (guint i = 0; i < fs_trace_get_length (trace); i++)
    if (fs_trace_get_event (trace, i)->kind == FS_EVENT_KICK)
      {
        kicks++;
        g_assert_cmpuint (fs_trace_get_event (trace, i)->iteration, ==, (guint64) kicks * period);
      }
  g_assert_cmpuint (kicks, ==, 5);
  g_assert_cmpuint (result->iterations, ==, (guint64) 6 * period);
  g_assert_cmpuint (fs_trace_get_planned_iterations (trace), ==, result->iterations);
}

static void
test_periods (void)
{
  g_autoptr (FsInstance) unknown = test_example_a ();

  for (FsTabuVariant variant = 0; variant < FS_N_TABU_VARIANTS; variant++)
    {
      const guint *periods = variants[variant].periods;

      assert_period (unknown, variant, "auto", periods[2]);
      for (FsFamily family = FS_FAMILY_F1; family <= FS_FAMILY_F8; family++)
        {
          g_autoptr (FsInstance) instance = fs_family_generate (family, 6, 2, 1);

          assert_period (instance, variant, "auto",
                         periods[family <= FS_FAMILY_F5 ? family - FS_FAMILY_F1 : 2]);
          assert_period (instance, variant, "F2", periods[1]);
        }
    }
}

static void
test_defaults (void)
{
  const FsSettings settings = test_settings ("ts1");

  g_assert_cmpfloat (fs_settings_get (&settings, &fs_param_list_length), ==, 10);
  g_assert_cmpfloat (fs_settings_get (&settings, &fs_param_kick_size), ==, 10);
  g_assert_cmpfloat (fs_settings_get (&settings, &fs_param_aspiration), ==, FALSE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tabu/with-kicks", test_with_kicks);
  g_test_add_func ("/tabu/without-kicks", test_without_kicks);
  g_test_add_func ("/tabu/aspiration", test_aspiration);
  g_test_add_func ("/tabu/without-list", test_without_list);
  g_test_add_func ("/tabu/periods", test_periods);
  g_test_add_func ("/tabu/defaults", test_defaults);
  return g_test_run ();
}
