#include "fs-compare-page.h"

#include <glib/gi18n.h>

#include "fs-comparison-form.h"
#include "fs-comparison-runner.h"
#include "fs-comparison-table.h"
#include "fs-comparison-view.h"
#include "fs-method-filter.h"
#include "fs-paned.h"
#include "fs-program-alerts.h"
#include "fs-toast.h"
#include "fs-widgets.h"

#define SAMPLE_SECONDS_PER_RUN 1

struct _FsComparePage
{
  AdwBin parent_instance;

  /* Template */
  GtkStack *compare_content;
  FsComparisonForm *methods_pane;
  GtkStack *compare_run_stack;
  GtkWidget *history_box;
  GtkDropDown *history;
  GtkStringList *history_names;
  FsExportButton *compare_exporter;
  GtkProgressBar *compare_progress;
  GtkLabel *compare_status;
  FsMethodFilter *compare_filter;
  FsComparisonView *comparison_view;

  /* Owned */
  FsDocument *document;
  FsComparisonRunner *runner;
  /* What the page runs by itself while the study has no comparison. It is not the user's work, and
   * is not saved. */
  FsComparison *sample;
  /* The saved comparison whose methods were last ticked. */
  FsComparison *recalled;

  gboolean is_running;
  gboolean shows_optimum;
  gboolean is_sampling;
  /* Run was pressed during a comparison, which is stopping. */
  gboolean runs_again;
  gboolean is_listing;
};

G_DEFINE_FINAL_TYPE (FsComparePage, fs_compare_page, ADW_TYPE_BIN)

static guint opened_signal;

GtkWidget *
fs_compare_page_get_sidebar (FsComparePage *self)
{
  return GTK_WIDGET (self->methods_pane);
}

gboolean
fs_compare_page_is_running (FsComparePage *self)
{
  return self->is_running;
}

static const GPtrArray *
get_saved (FsComparePage *self)
{
  return fs_document_get_study (self->document)->comparisons;
}

static gboolean
is_stale (FsComparePage *self, const FsComparison *comparison)
{
  return fs_study_is_comparison_stale (fs_document_get_study (self->document), comparison);
}

static FsComparison *
find_comparison (FsComparePage *self)
{
  const guint index = gtk_drop_down_get_selected (self->history);
  FsComparison *so_far = fs_comparison_runner_get_so_far (self->runner);

  if (so_far != NULL)
    return so_far;
  return index < get_saved (self)->len ? get_saved (self)->pdata[index] : self->sample;
}

static gboolean
has_idle_search (FsComparePage *self, const FsComparison *shown)
{
  for (guint i = 0; i < shown->entries->len; i++)
    {
      const FsComparisonEntry *entry = fs_comparison_get_entry (shown, i);
      const FsMethod *method = entry->settings.method;

      if (entry->name == NULL && !fs_method_is_heuristic (method) && !method->is_exact
          && method->command == NULL && entry->milestones->len == 1
          && fs_comparison_entry_get_result (entry)->schedule->makespan
                 == fs_document_get_bounds (self->document)->best)
        return TRUE;
    }
  return FALSE;
}

static char *
describe_state (FsComparePage *self, const FsComparison *shown, const FsResultTable *table)
{
  if (fs_comparison_runner_get_so_far (self->runner) != NULL)
    return g_strdup (_ ("Running the methods, one at a time…"));
  if (shown == NULL)
    return g_strdup (_ ("Tick some methods, and press Run."));
  if (is_stale (self, shown))
    return g_strdup (_ (
        "Stale: the jobs have changed since this comparison. Press Run to compare on the new ones."));

  GString *text = g_string_new (table->note);

  if (has_idle_search (self, shown))
    g_string_append_printf (
        text, " %s",
        _ ("A search whose start meets the bound has nothing to do: its gear offers other starts."));
  if (get_saved (self)->len == 0)
    g_string_append_printf (
        text, " %s",
        _ ("This is a first look: press Run to compare in full, and to keep the result."));
  return g_string_free (text, FALSE);
}

/* @shown may be NULL. */
static void
leave_out_hidden (FsComparePage *self, FsComparison *shown)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) heuristics = g_ptr_array_new ();

  for (guint i = 0; shown != NULL && i < shown->entries->len; i++)
    {
      const FsComparisonEntry *entry = fs_comparison_get_entry (shown, i);

      g_ptr_array_add (names, fs_comparison_entry_name (entry));
      if (entry->name == NULL && fs_method_is_heuristic (entry->settings.method))
        g_ptr_array_add (heuristics, names->pdata[i]);
    }
  fs_method_filter_offer (self->compare_filter, names, heuristics);
  for (guint i = names->len; shown != NULL && i-- > 0;)
    if (fs_method_filter_get_hidden (self->compare_filter)[i])
      g_ptr_array_remove_index (shown->entries, i);
}

static void
show_comparison (FsComparePage *self, const FsComparison *comparison)
{
  /* A copy, with all that is known of its jobs. */
  g_autoptr (FsComparison) shown = NULL;

  if (comparison != NULL && comparison->entries->len > 0)
    {
      shown = fs_comparison_copy (comparison);
      if (!self->shows_optimum)
        fs_comparison_forget_proof (shown);
      if (!is_stale (self, comparison))
        fs_document_share_proof (self->document, shown);
    }
  leave_out_hidden (self, shown);

  /* Even with no rows yet, the table keeps its columns, and so its sorting. */
  const FsComparison *listed = shown != NULL ? shown : comparison;
  g_autoptr (FsResultTable) table = listed != NULL ? fs_comparison_to_table (listed) : NULL;
  g_autofree char *status = describe_state (self, shown, table);

  gtk_label_set_text (self->compare_status, status);
  fs_widget_set_css_class (GTK_WIDGET (self->compare_status), "stale",
                           shown != NULL && is_stale (self, shown));
  fs_comparison_view_show (self->comparison_view, shown, table);
}

static void
start (FsComparePage *self, gboolean is_sample, FsBudget budget)
{
  const FsSchedule *current = fs_document_get_schedule (self->document);
  g_autoptr (FsComparison) kept = fs_comparison_new (current->instance);
  g_autoptr (GArray) methods = fs_comparison_form_read (self->methods_pane, kept);

  /* A program runs only when the user says so. */
  for (guint i = methods->len; is_sample && i-- > 0;)
    if (g_array_index (methods, FsSettings, i).method->command != NULL)
      g_array_remove_index (methods, i);

  const FsComparisonRequest request = {
    .start = kept,
    .methods = (const FsSettings *) methods->data,
    .n_methods = methods->len,
    .n_seeds = is_sample ? 1 : fs_comparison_form_read_n_seeds (self->methods_pane),
    .time_limit = is_sample ? SAMPLE_SECONDS_PER_RUN
                            : fs_comparison_form_read_time_limit (self->methods_pane),
    .budget = budget,
    .current_order = current->order,
  };

  self->is_sampling = is_sample;
  fs_comparison_view_finish_race (self->comparison_view);
  gtk_progress_bar_set_fraction (self->compare_progress, 0);
  fs_comparison_runner_start (self->runner, &request);
}

static void
set_recalled (FsComparePage *self, FsComparison *comparison)
{
  g_clear_pointer (&self->recalled, fs_comparison_unref);
  self->recalled = fs_comparison_ref (comparison);
}

/* The one place that decides what is shown and what is enabled. */
static void
update (FsComparePage *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  if (!gtk_widget_get_mapped (widget) || self->is_listing)
    return;

  const gboolean has_jobs = fs_document_get_instance (self->document)->n_jobs > 0;
  if (has_jobs && find_comparison (self) == NULL)
    start (self, TRUE, (FsBudget){ .kind = FS_BUDGET_NONE });

  const gboolean is_running = fs_comparison_runner_get_so_far (self->runner) != NULL;
  gtk_stack_set_visible_child_name (self->compare_content,
                                    has_jobs || get_saved (self)->len > 0 ? "results" : "empty");
  gtk_widget_set_visible (self->history_box, get_saved (self)->len > 0);
  gtk_widget_action_set_enabled (widget, "compare.run", has_jobs);
  gtk_widget_action_set_enabled (widget, "compare.run-all", has_jobs);
  gtk_widget_action_set_enabled (widget, "compare.stop", is_running);

  FsComparison *comparison = find_comparison (self);
  if (!is_running && comparison != NULL && comparison != self->sample
      && comparison != self->recalled)
    {
      fs_comparison_form_recall (self->methods_pane, comparison);
      set_recalled (self, comparison);
    }
  show_comparison (self, comparison);
  if (!is_running)
    fs_comparison_view_fit_table (self->comparison_view);
}

static void
run (FsComparePage *self)
{
  g_autoptr (GError) error = NULL;
  FsBudget budget;

  self->runs_again = FALSE;
  if (fs_document_get_instance (self->document)->n_jobs == 0)
    return;
  if (fs_comparison_form_is_empty (self->methods_pane))
    {
      fs_widget_toast (GTK_WIDGET (self), _ ("Tick at least one method"));
      return;
    }
  if (!fs_comparison_form_read_budget (self->methods_pane, &budget, &error))
    {
      fs_widget_toast (GTK_WIDGET (self), error->message);
      return;
    }
  if (!fs_comparison_form_may_run (self->methods_pane))
    return;
  if (fs_compare_page_is_running (self))
    {
      fs_comparison_runner_stop (self->runner);
      self->runs_again = TRUE;
      return;
    }

  start (self, FALSE, budget);
  fs_object_set_flag (self, "running", &self->is_running, TRUE);
  update (self);
  /* Space then starts the race, rather than pressing Run again. */
  fs_comparison_view_focus_charts (self->comparison_view);
}

static void
run_all (FsComparePage *self)
{
  fs_comparison_form_tick_all (self->methods_pane);
  run (self);
}

void
fs_compare_page_stop (FsComparePage *self)
{
  self->runs_again = FALSE;
  fs_comparison_runner_stop (self->runner);
}

static void
keep_comparison (FsComparePage *self, FsComparison *comparison)
{
  if (self->is_sampling || comparison->entries->len == 0)
    {
      g_clear_pointer (&self->sample, fs_comparison_unref);
      self->sample = fs_comparison_ref (comparison);
      update (self);
      return;
    }

  if (!fs_study_is_comparison_stale (fs_document_get_study (self->document), comparison))
    fs_document_share_proof (self->document, comparison);
  set_recalled (self, comparison);

  g_autoptr (FsStudy) study =
      fs_study_with_comparison (fs_document_get_study (self->document), comparison);
  fs_document_set_study (self->document, study, _ ("Compare"));
}

static void
on_progressed (FsComparePage *self, double fraction)
{
  gtk_progress_bar_set_fraction (self->compare_progress, fraction);
  update (self);
}

static void
on_finished (FsComparePage *page, FsComparison *comparison)
{
  /* A window that has waited for the comparison closes as soon as it is told. */
  g_autoptr (FsComparePage) self = g_object_ref (page);

  keep_comparison (self, comparison);
  if (comparison->failures->len > 0)
    {
      g_autofree char *text = g_strjoinv ("\n\n", (char **) comparison->failures->pdata);

      fs_programs_tell_failure (GTK_WIDGET (self), text);
    }
  fs_object_set_flag (self, "running", &self->is_running, FALSE);
  if (self->runs_again)
    run (self);
}

static void
remove_comparison (FsComparePage *self)
{
  g_autoptr (FsStudy) study = fs_study_without_comparison (
      fs_document_get_study (self->document), gtk_drop_down_get_selected (self->history));

  fs_document_set_study (self->document, study, _ ("Remove a Comparison"));
}

/* A comparison that has just come or gone leaves the newest on screen. */
static void
list_history (FsComparePage *self)
{
  const guint n_listed = g_list_model_get_n_items (G_LIST_MODEL (self->history_names));
  const guint n_saved = get_saved (self)->len;
  const guint selected =
      n_listed == n_saved ? gtk_drop_down_get_selected (self->history) : n_saved - 1;

  self->is_listing = TRUE;
  gtk_string_list_splice (self->history_names, 0, n_listed, NULL);
  for (guint i = 0; i < n_saved; i++)
    gtk_string_list_take (self->history_names,
                          g_strdup_printf (is_stale (self, get_saved (self)->pdata[i])
                                               ? _ ("Comparison %u (stale)")
                                               : _ ("Comparison %u"),
                                           i + 1));
  gtk_drop_down_set_selected (self->history, selected);
  self->is_listing = FALSE;
}

static void
on_study_changed (FsComparePage *self)
{
  /* The sample has to be run again, with the jobs and the kept schedules of now. */
  g_clear_pointer (&self->sample, fs_comparison_unref);
  if (self->is_sampling)
    fs_comparison_runner_cancel (self->runner);
  list_history (self);
  update (self);
}

/* An edit lets a comparison run on, and end stale. Another study has no use for it. */
static void
on_reset (FsComparePage *self)
{
  if (!self->is_sampling)
    fs_comparison_runner_cancel (self->runner);
  self->runs_again = FALSE;
  fs_object_set_flag (self, "running", &self->is_running, FALSE);
  update (self);
}

static void
open_entry (FsComparePage *self, guint entry)
{
  g_autoptr (FsComparison) comparison =
      fs_comparison_ref (fs_comparison_view_get_comparison (self->comparison_view));
  const FsComparisonEntry *opened = fs_comparison_get_entry (comparison, entry);
  const FsSettings settings =
      opened->name == NULL ? fs_comparison_entry_get_best_settings (opened) : opened->settings;
  g_autoptr (FsSchedule) schedule = fs_study_adopt (
      fs_document_get_study (self->document), fs_comparison_entry_get_result (opened)->schedule);

  g_signal_emit (self, opened_signal, 0, opened->name == NULL ? &settings : NULL);
  fs_document_set_schedule (self->document, schedule, _ ("Show a Schedule"));
}

static void
on_selection_changed (FsComparePage *self, guint entry)
{
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "compare.open", entry != FS_NO_ROW);
}

void
fs_compare_page_set_document (FsComparePage *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  fs_comparison_form_set_document (self->methods_pane, document);
  fs_follow (document, "reset", on_reset, self);
  fs_follow (document, "study-changed", on_study_changed, self);
  fs_follow (document, "proof-changed", update, self);
  fs_follow (self->history, "notify::selected", update, self);
  g_signal_connect (self, "notify::shows-optimum", G_CALLBACK (update), NULL);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
}

static void
fs_compare_page_dispose (GObject *object)
{
  FsComparePage *self = FS_COMPARE_PAGE (object);

  G_OBJECT_CLASS (fs_compare_page_parent_class)->dispose (object);
  g_clear_object (&self->runner);
  g_clear_pointer (&self->sample, fs_comparison_unref);
  g_clear_pointer (&self->recalled, fs_comparison_unref);
  g_clear_object (&self->document);
}

static void
fs_compare_page_class_init (FsComparePageClass *klass)
{
  static const FsAction actions[] = {
    { "compare.run", G_CALLBACK (run), NULL, 0 },
    { "compare.run-all", G_CALLBACK (run_all), NULL, 0 },
    { "compare.stop", G_CALLBACK (fs_compare_page_stop), NULL, 0 },
    { "compare.remove", G_CALLBACK (remove_comparison), NULL, 0 },
    { "compare.open", G_CALLBACK (fs_comparison_view_activate_selected), NULL,
      offsetof (FsComparePage, comparison_view) },
    { "compare.race", G_CALLBACK (fs_comparison_view_play_pause), "space",
      offsetof (FsComparePage, comparison_view) },
    { "compare.zoom-in", G_CALLBACK (fs_comparison_view_zoom_in), NULL,
      offsetof (FsComparePage, comparison_view) },
    { "compare.zoom-out", G_CALLBACK (fs_comparison_view_zoom_out), NULL,
      offsetof (FsComparePage, comparison_view) },
    { "compare.zoom-to-fit", G_CALLBACK (fs_comparison_view_zoom_to_fit), NULL,
      offsetof (FsComparePage, comparison_view) },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_compare_page_dispose;
  fs_class_install_flag (klass, "running", offsetof (FsComparePage, is_running), G_PARAM_READABLE);
  fs_class_install_flag (klass, "shows-optimum", offsetof (FsComparePage, shows_optimum),
                         G_PARAM_READWRITE);
  opened_signal = fs_signal_new (klass, "opened", G_TYPE_POINTER);

  g_type_ensure (FS_TYPE_COMPARISON_FORM);
  g_type_ensure (FS_TYPE_COMPARISON_VIEW);
  g_type_ensure (FS_TYPE_EXPORT_BUTTON);
  g_type_ensure (FS_TYPE_METHOD_FILTER);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("compare-page"));
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_content);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, methods_pane);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_run_stack);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, history_box);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, history);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, history_names);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_exporter);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_progress);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_status);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_filter);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, comparison_view);
  gtk_widget_class_bind_template_callback (widget_class, on_selection_changed);
  gtk_widget_class_bind_template_callback (widget_class, open_entry);
  gtk_widget_class_bind_template_callback (widget_class, run);
  gtk_widget_class_bind_template_callback (widget_class, update);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_compare_page_init (FsComparePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));
  fs_paned_let_hide (GTK_WIDGET (self->methods_pane));
  fs_paned_spring_back (GTK_WIDGET (self->methods_pane));
  fs_comparison_view_offer_exports (self->comparison_view, self->compare_exporter);

  self->runner = g_object_new (FS_TYPE_COMPARISON_RUNNER, NULL);
  fs_stack_bind (self->compare_run_stack, self->runner, "running", "stop", "run");
  g_object_bind_property (self->runner, "running", self->compare_progress, "visible",
                          G_BINDING_SYNC_CREATE);
  g_object_bind_property (self->runner, "running", self->history_box, "sensitive",
                          G_BINDING_INVERT_BOOLEAN);
  fs_follow (self->runner, "progressed", on_progressed, self);
  fs_follow (self->runner, "finished", on_finished, self);
}
