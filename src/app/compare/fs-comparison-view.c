#include "fs-comparison-view.h"

#include <glib/gi18n.h>

#include "fs-chart-export.h"
#include "fs-comparison-table.h"
#include "fs-race-panel.h"
#include "fs-scroll-speed.h"
#include "fs-stack-view.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

#define ROW_HEIGHT 24
#define MAX_TABLE_SHARE 0.42

struct _FsComparisonView
{
  AdwBin parent_instance;

  /* Template */
  GtkPaned *results_paned;
  FsResultTableView *results;
  FsStackView *stack_view;
  FsRacePanel *race_panel;

  /* Owned */
  FsComparison *shown;
  guint n_fitted;
};

G_DEFINE_FINAL_TYPE (FsComparisonView, fs_comparison_view, ADW_TYPE_BIN)

static guint selection_changed_signal;
static guint entry_activated_signal;

static void
on_race_moved (FsComparisonView *self)
{
  fs_stack_view_seek (self->stack_view, fs_race_panel_get_effort (self->race_panel),
                      fs_race_panel_get_amount (self->race_panel));
}

/* The charts stand in the table's order. */
static void
follow_table (FsComparisonView *self)
{
  g_autoptr (GArray) entries = fs_result_table_view_list_rows (self->results);
  const guint selected = fs_result_table_view_get_selected (self->results);

  fs_stack_view_show (self->stack_view, self->shown, entries);
  fs_stack_view_highlight (self->stack_view, selected);
  fs_race_panel_highlight (self->race_panel, selected);
  g_signal_emit (self, selection_changed_signal, 0, selected);
}

static void
on_entry_chosen (FsComparisonView *self, guint entry)
{
  fs_result_table_view_select (self->results, entry);
}

static void
activate_entry (FsComparisonView *self, guint entry)
{
  g_signal_emit (self, entry_activated_signal, 0, entry);
}

void
fs_comparison_view_show (FsComparisonView *self, FsComparison *comparison, FsResultTable *table)
{
  g_clear_pointer (&self->shown, fs_comparison_unref);
  self->shown = comparison != NULL ? fs_comparison_ref (comparison) : NULL;
  fs_result_table_view_set_table (self->results, table);
  fs_race_panel_show (self->race_panel, self->shown);
  follow_table (self);
}

FsComparison *
fs_comparison_view_get_comparison (FsComparisonView *self)
{
  return self->shown;
}

/* Between two fittings, the divider is the user's. */
void
fs_comparison_view_fit_table (FsComparisonView *self)
{
  const guint n_rows = self->shown != NULL ? self->shown->entries->len : 0;
  const int most =
      (int) (gtk_widget_get_height (GTK_WIDGET (self->results_paned)) * MAX_TABLE_SHARE);
  const int needed = (int) ((n_rows + 2.1) * ROW_HEIGHT
                            * fs_painter_get_scale (fs_widget_get_painter (GTK_WIDGET (self))));

  if (most > 0 && n_rows != self->n_fitted)
    {
      gtk_paned_set_position (self->results_paned, MIN (needed, most));
      self->n_fitted = n_rows;
    }
}

void
fs_comparison_view_activate_selected (FsComparisonView *self)
{
  activate_entry (self, fs_result_table_view_get_selected (self->results));
}

void
fs_comparison_view_play_pause (FsComparisonView *self)
{
  fs_race_panel_play_pause (self->race_panel);
}

void
fs_comparison_view_finish_race (FsComparisonView *self)
{
  fs_race_panel_finish (self->race_panel);
}

void
fs_comparison_view_zoom_in (FsComparisonView *self)
{
  fs_stack_view_zoom_by (self->stack_view, FS_ZOOM_STEP);
}

void
fs_comparison_view_zoom_out (FsComparisonView *self)
{
  fs_stack_view_zoom_by (self->stack_view, 1 / FS_ZOOM_STEP);
}

void
fs_comparison_view_zoom_to_fit (FsComparisonView *self)
{
  fs_stack_view_zoom_by (self->stack_view, 0);
}

void
fs_comparison_view_focus_charts (FsComparisonView *self)
{
  gtk_widget_child_focus (GTK_WIDGET (self->stack_view), GTK_DIR_TAB_FORWARD);
}

static gboolean
has_results (gpointer view)
{
  return FS_COMPARISON_VIEW (view)->shown != NULL;
}

static gboolean
has_seeds (gpointer view)
{
  return has_results (view) && fs_comparison_has_seeds (FS_COMPARISON_VIEW (view)->shown);
}

static FsResultTable *
make_table (gpointer view)
{
  return fs_result_table_view_copy_table (FS_COMPARISON_VIEW (view)->results);
}

static FsPicture *
make_charts (gpointer view, FsPictureSize size)
{
  return fs_chart_export_stack (fs_stack_view_get_stack (FS_COMPARISON_VIEW (view)->stack_view),
                                size);
}

static FsPicture *
make_curves (gpointer view, FsPictureSize size)
{
  return fs_picture_new_for_chart (fs_race_panel_get_curves (FS_COMPARISON_VIEW (view)->race_panel),
                                   size);
}

static FsPicture *
make_spread (gpointer view, FsPictureSize size)
{
  g_autoptr (FsChart) chart = fs_comparison_plot_seeds (FS_COMPARISON_VIEW (view)->shown);

  return fs_picture_new_for_chart (chart, size);
}

static FsResultTable *
make_seeds (gpointer view)
{
  return fs_comparison_list_seeds (FS_COMPARISON_VIEW (view)->shown);
}

void
fs_comparison_view_offer_exports (FsComparisonView *self, FsExportButton *button)
{
  static const FsExportable items[] = {
    { N_ ("_Table"), N_ ("comparison"), has_results, .make_table = make_table },
    { N_ ("_Gantt Charts"), N_ ("charts"), has_results, .make_picture = make_charts },
    { N_ ("_Curves"), N_ ("curves"), has_results, .make_picture = make_curves },
    { N_ ("_Distributions"), N_ ("seeds"), has_seeds, .make_picture = make_spread },
    { N_ ("Makespan by _Seed"), N_ ("seeds"), has_seeds, .make_table = make_seeds },
  };

  fs_export_button_offer (button, items, G_N_ELEMENTS (items), self);
}

static void
fs_comparison_view_dispose (GObject *object)
{
  G_OBJECT_CLASS (fs_comparison_view_parent_class)->dispose (object);
  g_clear_pointer (&FS_COMPARISON_VIEW (object)->shown, fs_comparison_unref);
}

static void
fs_comparison_view_class_init (FsComparisonViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_comparison_view_dispose;
  selection_changed_signal = fs_signal_new (klass, "selection-changed", G_TYPE_UINT);
  entry_activated_signal = fs_signal_new (klass, "entry-activated", G_TYPE_UINT);

  g_type_ensure (FS_TYPE_RACE_PANEL);
  g_type_ensure (FS_TYPE_RESULT_TABLE_VIEW);
  g_type_ensure (FS_TYPE_STACK_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("comparison-view"));
  gtk_widget_class_bind_template_child (widget_class, FsComparisonView, results_paned);
  gtk_widget_class_bind_template_child (widget_class, FsComparisonView, results);
  gtk_widget_class_bind_template_child (widget_class, FsComparisonView, stack_view);
  gtk_widget_class_bind_template_child (widget_class, FsComparisonView, race_panel);
  gtk_widget_class_bind_template_callback (widget_class, follow_table);
  gtk_widget_class_bind_template_callback (widget_class, on_race_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_entry_chosen);
  gtk_widget_class_bind_template_callback (widget_class, activate_entry);
}

static void
fs_comparison_view_init (FsComparisonView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
