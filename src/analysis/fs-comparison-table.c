#include "fs-comparison-table.h"

#include <glib/gi18n-lib.h>

#include "fs-run.h"
#include "fs-settings-text.h"
#include "fs-taillard.h"

typedef enum
{
  /* Of the best run. */
  COLUMN_MAKESPAN,
  COLUMN_BEST,
  COLUMN_ABOVE_BEST_KNOWN,
  COLUMN_GAP,
  COLUMN_ABOVE_OPTIMUM,
  /* Over the seeds. */
  COLUMN_MEAN,
  COLUMN_MEAN_IF_REPEATED,
  COLUMN_DEVIATION,
  COLUMN_HITS,
  COLUMN_RUNS,
  COLUMN_RUNS_IF_REPEATED,
  COLUMN_MEAN_GAP,
  /* What a kept schedule does not have. */
  COLUMN_SECONDS,
  COLUMN_EVALUATIONS,
  COLUMN_BEST_AT_SECONDS,
  COLUMN_BEST_AT_EVALUATIONS,
  COLUMN_PARAMETERS,
} Column;

static const struct
{
  const char *id;
  const char *heading;
} columns[] = {
  [COLUMN_MAKESPAN] = { "makespan", N_ ("Makespan") },
  [COLUMN_BEST] = { "makespan", N_ ("Best run") },
  [COLUMN_ABOVE_BEST_KNOWN] = { "above_best_known", N_ ("Above best known (%)") },
  [COLUMN_GAP] = { "gap", N_ ("Gap (%)") },
  [COLUMN_ABOVE_OPTIMUM] = { "above_optimum", N_ ("Above optimum") },
  [COLUMN_MEAN] = { "mean_makespan", N_ ("Mean") },
  [COLUMN_MEAN_IF_REPEATED] = { "mean_makespan", N_ ("Mean") },
  [COLUMN_DEVIATION] = { "deviation", N_ ("Spread") },
  [COLUMN_HITS] = { "hits", N_ ("At optimum") },
  [COLUMN_RUNS] = { "seeds", N_ ("Runs") },
  [COLUMN_RUNS_IF_REPEATED] = { "seeds", N_ ("Runs") },
  [COLUMN_MEAN_GAP] = { "mean_gap", N_ ("Mean gap (%)") },
  [COLUMN_SECONDS] = { "seconds", N_ ("Run time") },
  [COLUMN_EVALUATIONS] = { "evaluations", N_ ("Orders tried") },
  [COLUMN_BEST_AT_SECONDS] = { "best_at_seconds", N_ ("Best found after") },
  [COLUMN_BEST_AT_EVALUATIONS] = { "best_at_evaluations", N_ ("Tried by then") },
  [COLUMN_PARAMETERS] = { "parameters", N_ ("Parameters") },
};

static char *
describe_bound (const FsComparison *comparison)
{
  const FsTime *bounds = comparison->proof.bounds;
  const FsTimeText bound = fs_time_label (bounds[FS_SCOPE_PERMUTATIONS]);

  if (bounds[FS_SCOPE_PERMUTATIONS] != comparison->shortest)
    return g_strdup_printf (_ ("Gaps are to the lower bound, %s. The optimum is not proved."),
                            bound.str);
  if (fs_comparison_is_won_by_overtaking (comparison))
    return g_strdup_printf (_ ("The optimum is %s if no job overtakes, and %s with overtaking."),
                            bound.str, fs_time_label (bounds[FS_SCOPE_ALL]).str);
  return g_strdup_printf (bounds[FS_SCOPE_ALL] == comparison->shortest
                              ? _ ("The optimum is %s, among all schedules.")
                              : _ ("The optimum is %s, if no job overtakes."),
                          bound.str);
}

/* NULL unless the jobs are one of Taillard's instances. */
static char *
describe_best_known (const FsComparison *comparison)
{
  const guint number = fs_taillard_identify (comparison->instance);

  if (number == 0)
    return NULL;

  const FsTaillard about = fs_taillard_describe (number);
  return g_strdup_printf (_ ("The best makespan known for %s is %s."), about.name,
                          fs_time_label (about.best_known).str);
}

/* The best known makespan if there is one, as the bound may be far below it. */
static FsTime
find_yardstick (const FsComparison *comparison, const FsSchedule *schedule)
{
  const guint number = fs_taillard_identify (comparison->instance);

  return number > 0 ? fs_taillard_describe (number).best_known
                    : fs_proof_judge (comparison->proof, schedule).bound;
}

static gboolean
is_proved (const FsComparison *comparison)
{
  return comparison->proof.bounds[FS_SCOPE_PERMUTATIONS] == comparison->shortest;
}

guint
fs_comparison_count_hits (const FsComparison *comparison, const FsComparisonEntry *entry)
{
  const FsSchedule *best = fs_comparison_entry_get_result (entry)->schedule;
  const FsTime target = fs_taillard_identify (comparison->instance) > 0
                            ? fs_time_min (comparison->shortest, find_yardstick (comparison, best))
                            : comparison->shortest;
  guint count = 0;

  if (entry->makespans->len == 0)
    return best->makespan <= target;
  for (guint i = 0; i < entry->makespans->len; i++)
    count += g_array_index (entry->makespans, FsTime, i) <= target;
  return count;
}

static void
add_name (FsResultTable *table, const FsComparisonEntry *entry)
{
  g_autofree char *name = fs_comparison_entry_name (entry);
  g_autofree char *flagged =
      g_strdup_printf (entry->is_cut_short ? _ ("%s, cut short") : _ ("%s, with overtaking"), name);
  /* A method's name says so already. */
  const gboolean overtakes =
      entry->name != NULL && fs_comparison_entry_get_result (entry)->schedule->overtakes;
  FsResultCell *cell =
      fs_result_table_add_text (table, entry->is_cut_short || overtakes ? flagged : name);
  g_autofree char *id =
      entry->name != NULL ? g_strdup (entry->name) : fs_settings_to_spec (&entry->settings);
  const char *overtaking = overtakes ? ", with overtaking" : "";

  cell->id = g_strconcat (id, entry->is_cut_short ? ", cut short" : overtaking, NULL);
}

/* One entry, and what it is set against. */
typedef struct
{
  const FsComparison *comparison;
  const FsComparisonEntry *entry;
  const FsSchedule *best;
  FsStatistics runs;
  /* Of its mean from the yardstick, in percent. */
  double distance;
  gboolean has_least_mean;
  double heat;
} Row;

static FsResultCell *
add_makespan_cell (FsResultTable *table, const Row *row, Column column)
{
  const FsTime makespan = row->best->makespan;
  const FsTime bound = fs_proof_judge (row->comparison->proof, row->best).bound;
  const gboolean is_repeated = row->runs.count > 1;

  switch (column)
    {
    case COLUMN_ABOVE_BEST_KNOWN:
      return fs_result_table_add_number (
          table, fs_gap (makespan, find_yardstick (row->comparison, row->best)), 2);
    case COLUMN_GAP:
      return fs_result_table_add_number (table, fs_gap (makespan, bound), 2);
    case COLUMN_ABOVE_OPTIMUM:
      return fs_comparison_knows_optimum (row->comparison, row->best)
                 ? fs_result_table_add_time (table, makespan - bound)
                 : fs_result_table_add_text (table, "");
    case COLUMN_MEAN:
      return fs_result_table_add_number (table, row->runs.mean, 1);
    case COLUMN_MEAN_IF_REPEATED:
      return fs_result_table_add_number (table, is_repeated ? row->runs.mean : NAN, 1);
    case COLUMN_DEVIATION:
      return fs_result_table_add_number (table, row->runs.deviation, 1);
    case COLUMN_HITS:
      return fs_result_table_add_number (table,
                                         fs_comparison_count_hits (row->comparison, row->entry), 0);
    case COLUMN_RUNS:
      return fs_result_table_add_number (table, row->runs.count, 0);
    case COLUMN_RUNS_IF_REPEATED:
      return fs_result_table_add_number (table, is_repeated ? (double) row->runs.count : NAN, 0);
    case COLUMN_MEAN_GAP:
      return fs_result_table_add_number (table, row->distance, 2);
    default:
      return fs_result_table_add_time (table, makespan);
    }
}

static void
add_run_cell (FsResultTable *table, const FsComparison *comparison, const FsComparisonEntry *entry,
              Column column)
{
  const FsMilestone *result = fs_comparison_entry_get_result (entry);
  const gboolean counts = entry->name == NULL && entry->settings.method->command == NULL;

  if (entry->name != NULL)
    fs_result_table_add_text (table, "");
  else if (column == COLUMN_SECONDS || column == COLUMN_BEST_AT_SECONDS)
    fs_result_table_add_seconds (table,
                                 column == COLUMN_SECONDS ? entry->seconds : result->seconds);
  else if (column == COLUMN_PARAMETERS)
    {
      const FsSettings resolved = fs_comparison_resolve (comparison, &entry->settings);
      g_autofree char *text = fs_settings_list_all (&resolved);

      fs_result_table_add_text (table, text);
    }
  else
    {
      const guint64 count = column == COLUMN_EVALUATIONS ? entry->evaluations : result->evaluations;

      fs_result_table_add_number (table, counts ? (double) count : NAN, 0);
    }
}

static void
add_row (FsResultTable *table, const Row *row, const GArray *shown)
{
  gboolean is_shaded = FALSE;

  add_name (table, row->entry);
  for (guint i = 0; i < shown->len; i++)
    {
      const Column column = g_array_index (shown, Column, i);

      if (column >= COLUMN_SECONDS)
        {
          add_run_cell (table, row->comparison, row->entry, column);
          continue;
        }

      FsResultCell *cell = add_makespan_cell (table, row, column);
      const gboolean is_distance =
          column == COLUMN_ABOVE_BEST_KNOWN || column == COLUMN_GAP || column == COLUMN_MEAN_GAP;

      cell->is_strong = i == 0 && row->has_least_mean;
      cell->heat = is_distance && !is_shaded ? row->heat : NAN;
      is_shaded |= is_distance;
    }
}

/* NULL unless it has ended a run. */
static char *
describe_time_limit (const FsComparison *comparison)
{
  for (guint i = 0; comparison->time_limit > 0 && i < comparison->entries->len; i++)
    if (fs_comparison_get_entry (comparison, i)->is_cut_short)
      return g_strdup_printf (_ ("The time limit was %.15g s."), comparison->time_limit);
  return NULL;
}

static char *
write_note (const FsComparison *comparison)
{
  char *const sentences[] = {
    describe_bound (comparison),
    describe_best_known (comparison),
    fs_budget_describe (comparison->budget),
    describe_time_limit (comparison),
    g_strdup (fs_comparison_has_seeds (comparison)
                  ? _ ("Times and charts are of each method’s best run.")
                  : NULL),
  };
  GString *note = g_string_new (NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (sentences); i++)
    {
      if (sentences[i] != NULL)
        g_string_append_printf (note, "%s%s", i > 0 ? " " : "", sentences[i]);
      g_free (sentences[i]);
    }
  return g_string_free (note, FALSE);
}

static const char *
get_heading (const FsComparison *comparison, Column column)
{
  if (column == COLUMN_HITS && !is_proved (comparison))
    return _ ("At best known");
  if (column == COLUMN_MEAN_GAP && fs_taillard_identify (comparison->instance) > 0)
    return _ ("Mean above it (%)");
  return _ (columns[column].heading);
}

static Row
make_row (const FsComparison *comparison, guint index)
{
  const FsComparisonEntry *entry = fs_comparison_get_entry (comparison, index);
  const FsSchedule *best = fs_comparison_entry_get_result (entry)->schedule;
  const FsStatistics runs = fs_comparison_entry_sum_up (entry);
  const double yardstick = fs_time_to_units (find_yardstick (comparison, best));

  return (Row){ .comparison = comparison,
                .entry = entry,
                .best = best,
                .runs = runs,
                .distance = yardstick > 0 ? 100 * (runs.mean - yardstick) / yardstick : 0 };
}

static gboolean
applies (const FsComparison *comparison, Column column)
{
  if (column == COLUMN_ABOVE_BEST_KNOWN)
    return fs_taillard_identify (comparison->instance) > 0;
  return column < COLUMN_MEAN || column >= COLUMN_SECONDS || fs_comparison_has_seeds (comparison);
}

static FsResultTable *
make_table (const FsComparison *comparison, const Column *wanted, gsize n_wanted)
{
  const guint n_jobs = comparison->instance->n_jobs;
  g_autofree char *title = g_strdup_printf (
      ngettext ("Methods compared on %u job", "Methods compared on %u jobs", n_jobs), n_jobs);
  g_autofree char *note = write_note (comparison);
  g_autoptr (GArray) shown = g_array_new (FALSE, FALSE, sizeof (Column));
  FsResultTable *table = fs_result_table_new (title, note);
  double least_mean = INFINITY;
  double widest = 0;

  fs_result_table_add_column (table, "method", _ ("Method"), FALSE);
  for (gsize i = 0; i < n_wanted; i++)
    if (applies (comparison, wanted[i]))
      {
        g_array_append_val (shown, wanted[i]);
        fs_result_table_add_column (table, columns[wanted[i]].id,
                                    get_heading (comparison, wanted[i]),
                                    wanted[i] != COLUMN_PARAMETERS);
      }
  for (guint i = 0; i < comparison->entries->len; i++)
    {
      const Row row = make_row (comparison, i);

      least_mean = fmin (least_mean, row.runs.mean);
      widest = fmax (widest, row.distance);
    }
  for (guint i = 0; i < comparison->entries->len; i++)
    {
      Row row = make_row (comparison, i);

      row.has_least_mean = row.runs.mean == least_mean;
      row.heat = widest > 0 ? fmax (row.distance, 0) / widest : 0;
      add_row (table, &row, shown);
    }
  return table;
}

FsResultTable *
fs_comparison_to_table (const FsComparison *comparison)
{
  static const Column of_one_run[] = {
    COLUMN_MAKESPAN,
    COLUMN_ABOVE_BEST_KNOWN,
    COLUMN_GAP,
    COLUMN_ABOVE_OPTIMUM,
    COLUMN_SECONDS,
    COLUMN_EVALUATIONS,
    COLUMN_BEST_AT_SECONDS,
    COLUMN_BEST_AT_EVALUATIONS,
  };
  static const Column of_seeds[] = {
    COLUMN_MEAN,     COLUMN_DEVIATION, COLUMN_HITS,    COLUMN_RUNS,
    COLUMN_MEAN_GAP, COLUMN_BEST,      COLUMN_SECONDS, COLUMN_EVALUATIONS,
  };

  return fs_comparison_has_seeds (comparison)
             ? make_table (comparison, of_seeds, G_N_ELEMENTS (of_seeds))
             : make_table (comparison, of_one_run, G_N_ELEMENTS (of_one_run));
}

FsResultTable *
fs_comparison_to_full_table (const FsComparison *comparison)
{
  static const Column all[] = {
    COLUMN_MAKESPAN,         COLUMN_ABOVE_BEST_KNOWN,    COLUMN_GAP,       COLUMN_ABOVE_OPTIMUM,
    COLUMN_RUNS_IF_REPEATED, COLUMN_MEAN_IF_REPEATED,    COLUMN_SECONDS,   COLUMN_EVALUATIONS,
    COLUMN_BEST_AT_SECONDS,  COLUMN_BEST_AT_EVALUATIONS, COLUMN_DEVIATION, COLUMN_HITS,
    COLUMN_PARAMETERS,
  };

  return make_table (comparison, all, G_N_ELEMENTS (all));
}

FsResultTable *
fs_comparison_list_seeds (const FsComparison *comparison)
{
  FsResultTable *table = fs_result_table_new (_ ("Makespan by seed"), NULL);

  fs_result_table_add_column (table, "method", _ ("Method"), FALSE);
  fs_result_table_add_column (table, "seed", _ ("Seed"), TRUE);
  fs_result_table_add_column (table, "makespan", _ ("Makespan"), TRUE);
  for (guint i = 0; i < comparison->entries->len; i++)
    {
      const FsComparisonEntry *entry = fs_comparison_get_entry (comparison, i);

      for (guint run = 0; entry->makespans->len > 1 && run < entry->makespans->len; run++)
        {
          add_name (table, entry);
          fs_result_table_add_number (
              table, (guint32) fs_settings_get (&entry->settings, &fs_param_seed) + run, 0);
          fs_result_table_add_time (table, g_array_index (entry->makespans, FsTime, run));
        }
    }
  return table;
}
