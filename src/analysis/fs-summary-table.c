#include "fs-summary-table.h"

#include <glib/gi18n-lib.h>

#include "fs-experiment-review.h"
#include "fs-settings-text.h"

/* Files of every size would give a column each. Past this, only the total is left. */
#define MAX_GROUPS 128
/* Sums of the same gaps may differ in their last digits. */
#define TOLERANCE 1e-9

/* The figures of a summary table, before they are shaded and written. */
typedef struct
{
  const FsSummaryKind *summary_kind;
  const GArray *measures;
  guint n_rows, n_columns;
  /* Row by row. */
  double *ours, *published;
  guint *sizes;
} Figures;

static void
clear_figures (Figures *self)
{
  g_free (self->ours);
  g_free (self->published);
  g_free (self->sizes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Figures, clear_figures)

static const FsMeasure *
get_measure (const Figures *self, guint row)
{
  return &g_array_index (self->measures, FsMeasure, row);
}

static double
get_value (const Figures *self, guint row, guint column)
{
  return self->ours[row * self->n_columns + column];
}

static Figures
compute_figures (const FsSummaryTable *summary, const FsSummaryKind *summary_kind,
                 const GPtrArray *trials)
{
  const guint n_cells = summary->measures->len * summary->groups->len;
  const Figures self = {
    .summary_kind = summary_kind,
    .measures = summary->measures,
    .n_rows = summary->measures->len,
    .n_columns = summary->groups->len,
    .ours = g_new0 (double, n_cells),
    .published = g_new0 (double, n_cells),
    .sizes = g_new0 (guint, summary->groups->len),
  };

  for (guint column = 0; column < self.n_columns; column++)
    {
      g_autoptr (GPtrArray) group =
          fs_sample_narrow (trials, g_array_index (summary->groups, FsFilter, column));

      self.sizes[column] = group->len;
      for (guint row = 0; row < self.n_rows; row++)
        {
          const guint at = row * self.n_columns + column;

          self.ours[at] = fs_measure_total (get_measure (&self, row), group);
          self.published[at] = fs_measure_total_published (get_measure (&self, row), group);
        }
    }
  return self;
}

/* Counts of instances are on no scale with the rest. */
static double
find_greatest (const Figures *self, guint from_row, guint to_row)
{
  double greatest = 0;

  for (guint row = from_row; row < to_row; row++)
    for (guint column = 0;
         column < self->n_columns && get_measure (self, row)->total != FS_TOTAL_SUM; column++)
      greatest = fmax (greatest, get_value (self, row, column));
  return greatest;
}

static double
find_heat (const Figures *self, guint row, guint column, double greatest)
{
  const double value = get_value (self, row, column);

  if (self->summary_kind->shading == FS_SHADE_MISSES)
    return 1 - value / self->sizes[column];
  if (get_measure (self, row)->total == FS_TOTAL_SUM || greatest <= 0)
    return NAN;
  /* The root keeps small gaps apart when one is large. */
  return self->summary_kind->shading == FS_SHADE_BY_ROW ? value / greatest
                                                        : sqrt (value / greatest);
}

static void
add_rank (FsResultTable *table, const Figures *self, guint row, guint column)
{
  guint n_better = 0;

  for (guint other = 0; other < self->n_rows; other++)
    n_better += get_value (self, other, column) < get_value (self, row, column) - TOLERANCE;

  FsResultCell *cell =
      fs_result_table_add_number (table, self->sizes[column] > 0 ? n_better + 1.0 : NAN, 0);
  cell->heat = pow (1 - (double) n_better / self->n_rows, 3);
  cell->is_strong = n_better == 0;
  if (self->published[row * self->n_columns + column] == 1)
    {
      cell->aside = g_strdup ("×");
      cell->exact_aside = g_strdup ("1");
    }
}

static void
add_row (FsResultTable *table, const FsExperiment *experiment, const Figures *self, guint row)
{
  const FsMeasure *measure = get_measure (self, row);
  const double greatest = self->summary_kind->shading == FS_SHADE_BY_ROW
                              ? find_greatest (self, row, row + 1)
                              : find_greatest (self, 0, self->n_rows);
  FsResultCell *name = fs_result_table_add_text (table, measure->name);

  name->is_strong = TRUE;
  if (measure->method != FS_NO_METHOD)
    name->spelled_out = fs_settings_name (fs_experiment_get_method (experiment, measure->method));
  name->id = g_strdup (measure->id);
  for (guint column = 0; column < self->n_columns; column++)
    {
      const double value = get_value (self, row, column);

      if (self->summary_kind->shading == FS_SHADE_RANKS)
        {
          add_rank (table, self, row, column);
          continue;
        }

      FsResultCell *cell = measure->decimals == FS_AS_SECONDS
                               ? fs_result_table_add_seconds (table, value)
                               : fs_result_table_add_number (table, value, measure->decimals);
      cell->heat = find_heat (self, row, column, greatest);
      fs_result_cell_set_aside (cell, self->published[row * self->n_columns + column],
                                measure->decimals);
    }
}

static gboolean
has_published (const Figures *self)
{
  for (guint i = 0; i < self->n_rows * self->n_columns; i++)
    if (!isnan (self->published[i]))
      return TRUE;
  return FALSE;
}

static FsResultTable *
new_table (const FsExperiment *experiment, const Figures *figures, FsFilter filter)
{
  const FsSummaryKind *summary_kind = figures->summary_kind;
  g_autofree char *title = fs_filter_entitle (filter, _ (summary_kind->title));
  g_autofree char *caveats = fs_experiment_qualify (experiment);
  g_autofree char *key = g_strjoin (
      " ", _ (summary_kind->note),
      has_published (figures) ? _ ("In brackets: as published by Hajji (2012), on other instances.")
                              : NULL,
      NULL);
  const gboolean is_unmeasured = summary_kind->needs_calibration && !experiment->design->calibrates;
  g_autofree char *note = g_strconcat (
      is_unmeasured ? _ ("The experiment did not take these measurements.") : key, caveats, NULL);
  FsResultTable *table = fs_result_table_new (title, note);

  table->aside_id = "published";
  fs_result_table_add_column (table, "row", "", FALSE);
  return table;
}

static void
add_group_column (FsResultTable *table, FsFilter group, FsGrouping grouping)
{
  g_autofree char *id = fs_filter_to_id (group, grouping);
  g_autofree char *heading = fs_filter_describe (group, grouping);

  fs_result_table_add_column (table, id[0] != '\0' ? id : "all",
                              id[0] != '\0' ? heading : _ ("All"), TRUE);
  if (id[0] != '\0')
    g_array_index (table->columns, FsResultColumn, table->columns->len - 1).spelled_out =
        fs_filter_spell_out (group, grouping, "\n");
}

FsSummaryTable *
fs_summary_table_new (const FsExperiment *experiment, const FsSummaryKind *summary_kind,
                      FsFilter filter, FsGrouping grouping)
{
  g_autoptr (GPtrArray) trials = fs_sample_take (experiment, filter);
  FsSummaryTable *self = g_new (FsSummaryTable, 1);

  self->measures = fs_measures_new ();
  if (summary_kind->make_table != NULL)
    {
      self->groups = g_array_new (FALSE, FALSE, sizeof (FsFilter));
      self->table = summary_kind->make_table (experiment, filter);
      return self;
    }

  if (experiment->design->calibrates || !summary_kind->needs_calibration)
    summary_kind->list_measures (experiment, self->measures);
  for (guint row = self->measures->len; row-- > 0;)
    if (!fs_filter_shows (filter, g_array_index (self->measures, FsMeasure, row).method))
      g_array_remove_index (self->measures, row);

  self->groups = fs_sample_list_groups (trials, filter, grouping);
  if (self->groups->len > MAX_GROUPS)
    g_array_set_size (self->groups, 0);
  const guint n_groups = self->groups->len;
  if (n_groups != 1)
    g_array_append_val (self->groups, filter);

  g_auto (Figures) figures = compute_figures (self, summary_kind, trials);
  self->table = new_table (experiment, &figures, filter);
  for (guint i = 0; i < self->groups->len; i++)
    add_group_column (self->table, g_array_index (self->groups, FsFilter, i),
                      i < n_groups ? grouping : 0);
  for (guint row = 0; row < figures.n_rows; row++)
    add_row (self->table, experiment, &figures, row);
  return self;
}

void
fs_summary_table_free (FsSummaryTable *self)
{
  fs_result_table_unref (self->table);
  g_array_unref (self->measures);
  g_array_unref (self->groups);
  g_free (self);
}
