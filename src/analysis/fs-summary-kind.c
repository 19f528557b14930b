#include "fs-summary-kind.h"

#include <glib/gi18n-lib.h>

#include "fs-run.h"
#include "fs-settings-text.h"
#include "fs-standings-report.h"
#include "fs-trial-table.h"

/* The thesis's probability of taking a typical worsening at first. */
#define INITIAL_ACCEPTANCE 0.99

static double
read_one (const FsTrial *trial G_GNUC_UNUSED, guint index G_GNUC_UNUSED)
{
  return 1;
}

static double
read_at_bound (const FsTrial *trial, guint method)
{
  return fs_trial_get_thesis_gap (trial, method) == 0;
}

static double
read_above_best_known (const FsTrial *trial, guint method)
{
  return trial->best_known > 0 ? fs_trial_get_distance (trial, method) : NAN;
}

static double
read_seconds (const FsTrial *trial, guint method)
{
  return trial->outcomes[method].failure == NULL ? trial->outcomes[method].seconds : NAN;
}

static double
read_is_proved (const FsTrial *trial, guint index G_GNUC_UNUSED)
{
  return trial->optimum != FS_NOT_PROVED;
}

static double
read_bound_share (const FsTrial *trial, guint index G_GNUC_UNUSED)
{
  return trial->optimum != FS_NOT_PROVED ? fs_gap (trial->optimum, trial->bounds.thesis) : NAN;
}

static double
read_method_share (const FsTrial *trial, guint method)
{
  return fs_trial_get_thesis_gap (trial, method) - read_bound_share (trial, 0);
}

static double
read_is_tightest (const FsTrial *trial, guint kind)
{
  const FsTime value = trial->bounds.values[kind];

  return 100.0
         * (kind == FS_BOUND_JACKSON ? value > trial->bounds.thesis
                                     : value == trial->bounds.thesis);
}

static double
read_first_best (const FsTrial *trial, guint search)
{
  return trial->calibration.first_best[search];
}

static double
read_worsening (const FsTrial *trial, guint index G_GNUC_UNUSED)
{
  return trial->calibration.n_worse > 0
             ? trial->calibration.total_worsening / trial->calibration.n_worse
             : NAN;
}

static double
read_temperature (const FsTrial *trial, guint index)
{
  return -read_worsening (trial, index) / log (INITIAL_ACCEPTANCE);
}

static double
read_worse (const FsTrial *trial, guint per)
{
  return (double) per * trial->calibration.n_worse / FS_CALIBRATION_WALK;
}

static double
read_no_better (const FsTrial *trial, guint per)
{
  return (double) per * (trial->calibration.n_worse + trial->calibration.n_level)
         / FS_CALIBRATION_WALK;
}

static void
add (GArray *measures, const char *id, const char *name, FsMeasure measure)
{
  measure.id = g_strdup (id);
  measure.name = g_strdup (name);
  measure.method = FS_NO_METHOD;
  g_array_append_val (measures, measure);
}

/* With other parameters than the thesis's, a method is not the one that it published. */
static gboolean
is_as_published (FsSettings settings)
{
  fs_settings_set (&settings, &fs_param_seed, fs_param_seed.default_value);

  g_autofree char *changes = fs_settings_list_changes (&settings);
  return changes[0] == '\0';
}

/* Of one group, or of all if @group is NULL. */
static void
add_methods (GArray *measures, const FsExperiment *experiment, const FsMethodGroup *group,
             FsMeasure like)
{
  for (guint i = 0; i < experiment->design->methods->len; i++)
    {
      const FsSettings *settings = fs_experiment_get_method (experiment, i);
      FsMeasure measure = like;

      if (group != NULL && settings->method->group != group)
        continue;
      measure.id = fs_settings_to_spec (settings);
      measure.name = fs_settings_short_name (settings);
      measure.index = measure.method = i;
      measure.published = is_as_published (*settings)
                                  && (experiment->design->budget.kind == FS_BUDGET_NONE
                                      || fs_method_is_heuristic (settings->method))
                              ? like.published
                              : FS_PUBLISHED_NOTHING;
      measure.published_method = settings->method->id;
      g_array_append_val (measures, measure);
    }
}

static void
list_gaps (const FsExperiment *experiment, GArray *measures)
{
  add_methods (
      measures, experiment, NULL,
      (FsMeasure){ .read = fs_trial_get_thesis_gap, .decimals = 2, .published = FS_PUBLISHED_GAP });
}

static void
list_distances (const FsExperiment *experiment, GArray *measures)
{
  add_methods (measures, experiment, NULL,
               (FsMeasure){ .read = read_above_best_known, .decimals = 2 });
}

static void
list_at_bound (const FsExperiment *experiment, GArray *measures)
{
  add (measures, "instances", _ ("Instances"),
       (FsMeasure){ .read = read_one, .total = FS_TOTAL_SUM });
  add_methods (measures, experiment, NULL,
               (FsMeasure){ .read = read_at_bound,
                            .total = FS_TOTAL_SUM,
                            .published = FS_PUBLISHED_AT_BOUND });
}

static void
list_shares (const FsExperiment *experiment, GArray *measures)
{
  add (measures, "proved", _ ("Instances proved"),
       (FsMeasure){ .read = read_is_proved, .total = FS_TOTAL_SUM });
  add (measures, "bound", _ ("The bound’s share"),
       (FsMeasure){ .read = read_bound_share, .decimals = 2 });
  add_methods (measures, experiment, NULL, (FsMeasure){ .read = read_method_share, .decimals = 2 });
}

static void
list_times (const FsExperiment *experiment, GArray *measures)
{
  add_methods (measures, experiment, NULL,
               (FsMeasure){ .read = read_seconds, .decimals = FS_AS_SECONDS });
}

static void
list_heuristics (const FsExperiment *experiment, GArray *measures)
{
  add_methods (measures, experiment, &fs_group_heuristics,
               (FsMeasure){ .read = fs_trial_get_thesis_gap,
                            .decimals = 2,
                            .published = FS_PUBLISHED_AMONG_BEST });
}

static void
list_bounds (const FsExperiment *experiment G_GNUC_UNUSED, GArray *measures)
{
  for (FsBoundKind kind = 0; kind < FS_N_BOUNDS; kind++)
    {
      /* The table is the thesis's, with Jackson's bound beside its five. */
      if (kind > FS_BOUND_LB5 && kind != FS_BOUND_JACKSON)
        continue;

      g_autofree char *name =
          g_strdup_printf ("%s (%s)", fs_bound_description (kind), fs_bound_id (kind));

      add (measures, fs_bound_id (kind), name,
           (FsMeasure){ .read = read_is_tightest, .index = kind });
    }
}

static void
list_first_bests (const FsExperiment *experiment G_GNUC_UNUSED, GArray *measures)
{
  for (guint search = 0; search < FS_N_CALIBRATED_SEARCHES; search++)
    {
      const FsMethod *method = fs_calibration_get_search (search);
      g_autofree char *mean = g_strdup_printf (_ ("%s, mean"), method->thesis_name);
      g_autofree char *deviation = g_strdup_printf (_ ("%s, deviation"), method->thesis_name);
      g_autofree char *deviation_id = g_strconcat (method->id, "_deviation", NULL);
      FsMeasure measure = { .read = read_first_best,
                            .index = search,
                            .decimals = 1,
                            .published = FS_PUBLISHED_FIRST_BEST,
                            .published_method = method->id };

      add (measures, method->id, mean, measure);
      measure.total = FS_TOTAL_DEVIATION;
      measure.published = FS_PUBLISHED_FIRST_BEST_DEVIATION;
      add (measures, deviation_id, deviation, measure);
    }
}

static void
list_worsenings (const FsExperiment *experiment G_GNUC_UNUSED, GArray *measures)
{
  add (measures, "worsening", _ ("Mean worsening"),
       (FsMeasure){ .read = read_worsening, .decimals = 1, .published = FS_PUBLISHED_WORSENING });
  add (measures, "worsening_deviation", _ ("Its deviation"),
       (FsMeasure){ .read = read_worsening,
                    .total = FS_TOTAL_DEVIATION,
                    .decimals = 1,
                    .published = FS_PUBLISHED_WORSENING_DEVIATION });
  add (measures, "temperature", _ ("Initial temperature"),
       (FsMeasure){ .read = read_temperature, .published = FS_PUBLISHED_TEMPERATURE });
  /* xgettext:no-c-format */
  add (measures, "worse", _ ("Worse, %"),
       (FsMeasure){ .read = read_worse, .index = 100, .decimals = 1 });
  /* xgettext:no-c-format */
  add (measures, "no_better", _ ("Worse or equal, %"),
       (FsMeasure){ .read = read_no_better,
                    .index = 100,
                    .decimals = 1,
                    .published = FS_PUBLISHED_NO_BETTER });
  add (measures, "metropolis_tests", _ ("Metropolis tests"),
       (FsMeasure){ .read = read_no_better,
                    .index = FS_CALIBRATION_WALK,
                    .published = FS_PUBLISHED_METROPOLIS_TESTS });
}

static const FsSummaryKind summary_kinds[] = {
  { "gap", N_ ("Mean gap to the bound"),
    N_ ("Percent above the best of five lower bounds. Lower is better."), list_gaps,
    FS_SHADE_BY_TABLE, FALSE, NULL },
  { "at-bound", N_ ("Times at the bound"),
    N_ ("Instances on which a method meets the best of five lower bounds."), list_at_bound,
    FS_SHADE_MISSES, FALSE, NULL },
  { "shares", N_ ("Bound or method?"),
    N_ ("A gap is the bound’s share, up to the optimum, plus the method’s own, above it. Both are in percent of the bound, "
        "over the instances whose best permutation schedule is proved."),
    list_shares, FS_SHADE_BY_TABLE, FALSE, NULL },
  { "time", N_ ("Mean time"),
    N_ ("Processor time of one run on one thread, with its bounds and its start. Your own program has the time on the clock."),
    list_times, FS_SHADE_BY_TABLE, FALSE, NULL },
  { "heuristics", N_ ("Best heuristics"),
    N_ ("Rank by mean gap. A cross marks those that the thesis counts among the best of the family."),
    list_heuristics, FS_SHADE_RANKS, FALSE, NULL },
  { "bounds", N_ ("Tightest bounds"),
    N_ ("Percent of the instances on which a bound is the best of the thesis’s five, ties included. For the busiest stretch, those on which it beats all five."),
    list_bounds, FS_SHADE_BY_TABLE, FALSE, NULL },
  { "first-best", N_ ("Iteration of the first best"),
    N_ ("When a tabu search of 200 iterations, from a random order and without kicks, first has its best order. The thesis set its kick periods by this, at 50 and 100 jobs."),
    list_first_bests, FS_SHADE_BY_ROW, TRUE, NULL },
  { "worsening", N_ ("Worsening moves"),
    N_ ("Over a walk of 2,000 random insertions. The thesis set its temperatures by this."),
    list_worsenings, FS_SHADE_BY_ROW, TRUE, NULL },
};

/* Random lines have all but the first. */
static const FsSummaryKind line_kinds[] = {
  { "best-known", N_ ("Above the best known"),
    N_ ("Mean percent above the best makespan published, over those instances that are Taillard’s."),
    list_distances, FS_SHADE_BY_TABLE, FALSE, NULL },
  { "gap", N_ ("Mean gap"), N_ ("Percent above the best lower bound."), list_gaps,
    FS_SHADE_BY_TABLE, FALSE, NULL },
  { "at-bound", N_ ("Times at the bound"),
    N_ ("Instances on which a method meets the best lower bound."), list_at_bound, FS_SHADE_MISSES,
    FALSE, NULL },
  { "shares", N_ ("Bound or method?"),
    N_ ("A gap is the bound’s share, up to the optimum, plus the method’s own, above it. Both are in percent of the bound, over the instances whose optimum is proved."),
    list_shares, FS_SHADE_BY_TABLE, FALSE, NULL },
  { "time", N_ ("Mean time"),
    N_ ("Processor time of one run on one thread, with its bounds and its start. Your own program has the time on the clock."),
    list_times, FS_SHADE_BY_TABLE, FALSE, NULL },
  { "heuristics", N_ ("Best heuristics"), N_ ("Rank by mean gap."), list_heuristics, FS_SHADE_RANKS,
    FALSE, NULL },
};

/* Every design has these, after its own. */
static const FsSummaryKind common_kinds[] = {
  { .id = "ranking", .title = N_ ("Which is better?"), .make_table = fs_standings_table },
  { .id = "pairs", .title = N_ ("Pairs of methods"), .make_table = fs_pairings_table },
  { .id = "settings", .title = N_ ("Settings"), .make_table = fs_experiment_list_settings },
};

const char *
fs_summary_kind_explain_shading (const FsSummaryKind *self)
{
  return self->shading == FS_SHADE_MISSES
             ? _ ("A stronger shade means that fewer instances meet the bound.")
             : NULL;
}

static gboolean
has_lines (const FsExperimentDesign *design)
{
  return design != NULL && fs_experiment_design_has_lines (design);
}

static guint
count_own (const FsExperimentDesign *design)
{
  if (!has_lines (design))
    return G_N_ELEMENTS (summary_kinds);
  return (guint) G_N_ELEMENTS (line_kinds) - (fs_experiment_design_has_taillard (design) ? 0 : 1);
}

guint
fs_summary_kind_count (const FsExperimentDesign *design)
{
  return count_own (design) + (guint) G_N_ELEMENTS (common_kinds);
}

const FsSummaryKind *
fs_summary_kind_at (const FsExperimentDesign *design, guint index)
{
  g_return_val_if_fail (index < fs_summary_kind_count (design), NULL);
  if (index >= count_own (design))
    return &common_kinds[index - count_own (design)];
  return has_lines (design) ? &line_kinds[G_N_ELEMENTS (line_kinds) - count_own (design) + index]
                            : &summary_kinds[index];
}
