#include "fs-comparison-sheet.h"

#include <glib/gi18n-lib.h>

#include "fs-run.h"
#include "fs-settings-text.h"

static char *
describe_bound (const FsComparison *comparison)
{
  const FsTime *bounds = comparison->proof.bounds;
  const FsTimeText bound = fs_time_label (bounds[FS_SCOPE_PERMUTATIONS]);

  if (bounds[FS_SCOPE_PERMUTATIONS] != comparison->shortest)
    return g_strdup_printf (_ ("Gaps are to the lower bound, %s. The optimum is not proved."),
                            bound.str);
  return g_strdup_printf (bounds[FS_SCOPE_ALL] == comparison->shortest
                              ? _ ("The optimum is %s, among all schedules.")
                              : _ ("The optimum is %s, among permutation schedules."),
                          bound.str);
}

static double
find_gap (const FsComparison *comparison, const FsSchedule *schedule)
{
  return fs_gap (schedule->makespan, fs_proof_judge (comparison->proof, schedule).bound);
}

static void
add_name (FsSheet *sheet, const FsComparisonEntry *entry)
{
  g_autofree char *name = fs_comparison_entry_name (entry);
  g_autofree char *flagged =
      g_strdup_printf (entry->is_cut_short ? _ ("%s, cut short") : _ ("%s, with overtaking"), name);
  const gboolean overtakes = fs_comparison_entry_get_result (entry)->schedule->overtakes;
  FsSheetCell *cell = fs_sheet_add_text (sheet, entry->is_cut_short || overtakes ? flagged : name);
  g_autofree char *id =
      entry->name != NULL ? g_strdup (entry->name) : fs_settings_to_spec (&entry->settings);
  const char *overtaking = overtakes ? ", with overtaking" : "";

  cell->id = g_strconcat (id, entry->is_cut_short ? ", cut short" : overtaking, NULL);
}

static void
add_quality (FsSheet *sheet, const FsComparison *comparison, const FsSchedule *schedule,
             FsTime best, double widest_gap)
{
  const double gap = find_gap (comparison, schedule);

  fs_sheet_add_time (sheet, schedule->makespan)->is_strong = schedule->makespan == best;
  fs_sheet_add_number (sheet, gap, 2)->heat = widest_gap > 0 ? gap / widest_gap : 0;
  if (fs_comparison_knows_optimum (comparison, schedule))
    fs_sheet_add_time (sheet,
                       schedule->makespan - fs_proof_judge (comparison->proof, schedule).bound);
  else
    fs_sheet_add_text (sheet, "");
}

static void
add_seeds (FsSheet *sheet, const FsComparisonEntry *entry)
{
  const guint count = entry->makespans->len;
  double sum = 0;

  for (guint i = 0; i < count; i++)
    sum += fs_time_to_units (g_array_index (entry->makespans, FsTime, i));
  fs_sheet_add_number (sheet, count > 1 ? (double) count : NAN, 0);
  fs_sheet_add_number (sheet, count > 1 ? sum / count : NAN, 1);
}

static void
add_effort (FsSheet *sheet, const FsComparisonEntry *entry)
{
  const FsMilestone *result = fs_comparison_entry_get_result (entry);
  const gboolean was_run = entry->name == NULL;

  fs_sheet_add_seconds (sheet, was_run ? entry->seconds : NAN);
  fs_sheet_add_number (sheet, was_run ? (double) entry->evaluations : NAN, 0);
  fs_sheet_add_seconds (sheet, was_run ? result->seconds : NAN);
  fs_sheet_add_number (sheet, was_run ? (double) result->evaluations : NAN, 0);
}

static FsSheet *
begin_sheet (const FsComparison *comparison)
{
  const gboolean has_seeds = fs_comparison_has_seeds (comparison);
  const guint n_jobs = comparison->instance->n_jobs;
  g_autofree char *title = g_strdup_printf (
      ngettext ("Methods compared on %u job", "Methods compared on %u jobs", n_jobs), n_jobs);
  g_autofree char *bound = describe_bound (comparison);
  g_autofree char *note = g_strjoin (
      " ", bound, has_seeds ? _ ("A row with several seeds shows the best of them.") : NULL, NULL);
  FsSheet *sheet = fs_sheet_new (title, note);

  fs_sheet_add_column (sheet, "method", _ ("Method"), FALSE);
  fs_sheet_add_column (sheet, "makespan", _ ("Makespan"), TRUE);
  fs_sheet_add_column (sheet, "gap", _ ("Gap (%)"), TRUE);
  fs_sheet_add_column (sheet, "above_optimum", _ ("Above optimum"), TRUE);
  if (has_seeds)
    {
      fs_sheet_add_column (sheet, "seeds", _ ("Seeds"), TRUE);
      fs_sheet_add_column (sheet, "mean_makespan", _ ("Mean"), TRUE);
    }
  fs_sheet_add_column (sheet, "seconds", _ ("Run time"), TRUE);
  fs_sheet_add_column (sheet, "evaluations", _ ("Evaluations"), TRUE);
  fs_sheet_add_column (sheet, "best_at_seconds", _ ("Best after"), TRUE);
  fs_sheet_add_column (sheet, "best_at_evaluations", _ ("At evaluation"), TRUE);
  return sheet;
}

FsSheet *
fs_comparison_to_sheet (const FsComparison *comparison)
{
  FsSheet *sheet = begin_sheet (comparison);
  FsTime best = FS_TIME_INFINITE;
  double widest_gap = 0;

  for (guint i = 0; i < comparison->entries->len; i++)
    {
      const FsSchedule *schedule =
          fs_comparison_entry_get_result (fs_comparison_get_entry (comparison, i))->schedule;

      best = fs_time_min (best, schedule->makespan);
      widest_gap = fmax (widest_gap, find_gap (comparison, schedule));
    }
  for (guint i = 0; i < comparison->entries->len; i++)
    {
      const FsComparisonEntry *entry = fs_comparison_get_entry (comparison, i);

      add_name (sheet, entry);
      add_quality (sheet, comparison, fs_comparison_entry_get_result (entry)->schedule, best,
                   widest_gap);
      if (fs_comparison_has_seeds (comparison))
        add_seeds (sheet, entry);
      add_effort (sheet, entry);
    }
  return sheet;
}

FsSheet *
fs_comparison_list_seeds (const FsComparison *comparison)
{
  FsSheet *sheet = fs_sheet_new (_ ("Makespan by seed"), NULL);

  fs_sheet_add_column (sheet, "method", _ ("Method"), FALSE);
  fs_sheet_add_column (sheet, "seed", _ ("Seed"), TRUE);
  fs_sheet_add_column (sheet, "makespan", _ ("Makespan"), TRUE);
  for (guint i = 0; i < comparison->entries->len; i++)
    {
      const FsComparisonEntry *entry = fs_comparison_get_entry (comparison, i);

      for (guint run = 0; entry->makespans->len > 1 && run < entry->makespans->len; run++)
        {
          add_name (sheet, entry);
          fs_sheet_add_number (
              sheet, (guint32) fs_settings_get (&entry->settings, &fs_param_seed) + run, 0);
          fs_sheet_add_time (sheet, g_array_index (entry->makespans, FsTime, run));
        }
    }
  return sheet;
}
