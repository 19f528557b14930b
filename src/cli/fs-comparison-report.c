#include "fs-comparison-report.h"

#include "fs-chart-export.h"
#include "fs-comparison-plots.h"
#include "fs-comparison-table.h"
#include "fs-console.h"
#include "fs-output.h"
#include "fs-report.h"
#include "fs-schedule-json.h"
#include "fs-settings-json.h"
#include "fs-settings-text.h"
#include "fs-text-table.h"

static void
add_run (FsJson *json, const FsComparison *comparison, const FsComparisonEntry *entry)
{
  const FsMilestone *result = fs_comparison_entry_get_result (entry);
  const FsSettings best = fs_comparison_entry_get_best_settings (entry);
  const FsSettings resolved = fs_comparison_resolve (comparison, &best);
  const FsStatistics runs = fs_comparison_entry_sum_up (entry);
  g_autofree char *spec = fs_settings_to_spec (&best);

  fs_json_add_string (json, "method", spec);
  fs_json_add_real (json, "seconds", entry->seconds);
  fs_json_add_count (json, "evaluations", entry->evaluations);
  fs_json_add_real (json, "best_at_seconds", result->seconds);
  fs_json_add_count (json, "best_at_evaluations", result->evaluations);
  fs_json_add_boolean (json, "cut_short", entry->is_cut_short);
  fs_json_begin_array (json, "makespans");
  for (guint i = 0; i < entry->makespans->len; i++)
    fs_json_add_time (json, NULL, g_array_index (entry->makespans, FsTime, i));
  fs_json_end_array (json);
  fs_json_add_real (json, "mean_makespan", runs.mean);
  fs_json_add_real (json, "deviation", runs.deviation);
  fs_json_add_count (json, "hits", fs_comparison_count_hits (comparison, entry));
  fs_json_add_parameters (json, &resolved);
}

static void
add_entry (FsJson *json, const FsComparison *comparison, const FsComparisonEntry *entry)
{
  const FsSchedule *schedule = fs_comparison_entry_get_result (entry)->schedule;
  const FsVerdict verdict = fs_proof_judge (comparison->proof, schedule);

  fs_json_begin_object (json, NULL);
  if (entry->name != NULL)
    fs_json_add_string (json, "kept", entry->name);
  else
    add_run (json, comparison, entry);
  fs_json_add_time (json, "makespan", schedule->makespan);
  fs_json_add_real (json, "gap", fs_gap (schedule->makespan, verdict.bound));
  if (fs_comparison_knows_optimum (comparison, schedule))
    fs_json_add_time (json, "above_optimum", schedule->makespan - verdict.bound);
  else
    fs_json_add_null (json, "above_optimum");
  fs_json_add_order (json, schedule);
  fs_json_end_object (json);
}

void
fs_comparison_print (const FsComparison *comparison, const char *file, gboolean as_json)
{
  if (!as_json)
    {
      g_autoptr (FsResultTable) table = fs_comparison_to_table (comparison);

      fs_text_table_print_results (table);
      return;
    }

  const FsTime bound = comparison->proof.bounds[FS_SCOPE_PERMUTATIONS];
  g_autoptr (FsJson) json = fs_json_new ();

  fs_json_add_string (json, "file", file);
  fs_json_add_time (json, "lower_bound", bound);
  fs_json_add_string (json, "lower_bound_scope",
                      fs_scope_id (bound == comparison->proof.bounds[FS_SCOPE_ALL]
                                       ? FS_SCOPE_ALL
                                       : FS_SCOPE_PERMUTATIONS));
  fs_json_add_boolean (json, "proved", bound == comparison->shortest);
  fs_report_add_best_known (json, comparison->instance);
  fs_json_add_budget (json, comparison->budget);
  if (comparison->time_limit > 0)
    fs_json_add_real (json, "time_limit", comparison->time_limit);
  fs_json_begin_array (json, "entries");
  for (guint i = 0; i < comparison->entries->len; i++)
    add_entry (json, comparison, fs_comparison_get_entry (comparison, i));
  fs_json_end_array (json);
  fs_print ("%s", fs_json_finish (json));
}

static FsChart *
make_chart (FsComparison *comparison, FsComparisonFigure figure)
{
  if (figure == FS_FIGURE_CHARTS)
    return &fs_gantt_stack_new (comparison)->chart;
  if (figure == FS_FIGURE_SEEDS)
    return fs_comparison_plot_seeds (comparison);
  return &fs_comparison_plot_progress (comparison, figure == FS_FIGURE_TIME ? FS_EFFORT_TIME
                                                                            : FS_EFFORT_EVALUATIONS)
              ->chart;
}

static FsResultTable *
make_table (const FsComparison *comparison, FsComparisonFigure figure, FsTableFormat format)
{
  if (figure == FS_FIGURE_SEEDS)
    return fs_comparison_list_seeds (comparison);
  return format == FS_TABLE_LATEX || format == FS_TABLE_MARKDOWN
             ? fs_comparison_to_table (comparison)
             : fs_comparison_to_full_table (comparison);
}

FsExit
fs_comparison_write (FsComparison *comparison, const FsStudy *study, FsComparisonFigure figure,
                     FsPictureSize size, const char *path)
{
  if (fs_output_is_study (path))
    {
      g_autoptr (FsStudy) extended = fs_study_with_comparison (study, comparison);

      return fs_output_write_study (extended, path);
    }
  if (fs_output_is_picture (path))
    {
      g_autoptr (FsChart) chart = make_chart (comparison, figure);
      g_autoptr (FsPicture) picture =
          figure == FS_FIGURE_CHARTS ? fs_chart_export_stack ((const FsGanttStack *) chart, size)
                                     : fs_picture_new_for_chart (chart, size);

      return fs_output_write_picture (picture, path);
    }

  g_autoptr (FsResultTable) table =
      make_table (comparison, figure, fs_table_format_from_path (path));
  return fs_output_write_table (table, path);
}
