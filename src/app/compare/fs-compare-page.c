#include <glib/gi18n.h>

#include "fs-compare-page-private.h"
#include "fs-comparison-table.h"
#include "fs-paned.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

#define ROW_HEIGHT 24
#define MAX_TABLE_SHARE 0.42

G_DEFINE_FINAL_TYPE (FsComparePage, fs_compare_page, ADW_TYPE_BIN)

static guint opened_signal;

GtkWidget *
fs_compare_page_get_sidebar (FsComparePage *self)
{
  return self->methods_pane;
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

  if (self->so_far != NULL)
    return self->so_far;
  return index < get_saved (self)->len ? get_saved (self)->pdata[index] : self->sample;
}

static void
on_race_moved (FsComparePage *self)
{
  fs_stack_view_seek (self->stack_view, fs_race_panel_get_effort (self->race_panel),
                      fs_race_panel_get_amount (self->race_panel));
}

/* The charts stand in the table's order. */
static void
follow_table (FsComparePage *self)
{
  g_autoptr (GArray) entries = fs_result_table_view_list_rows (self->results);
  const guint selected = fs_result_table_view_get_selected (self->results);

  fs_stack_view_show (self->stack_view, self->shown, entries);
  fs_stack_view_highlight (self->stack_view, selected);
  fs_race_panel_highlight (self->race_panel, selected);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "compare.open", selected != FS_NO_ROW);
}

static gboolean
has_idle_search (FsComparePage *self)
{
  for (guint i = 0; i < self->shown->entries->len; i++)
    {
      const FsComparisonEntry *entry = fs_comparison_get_entry (self->shown, i);
      const FsMethod *method = entry->settings.method;

      if (entry->name == NULL && !fs_method_is_heuristic (method) && !method->is_exact
          && entry->milestones->len == 1
          && fs_comparison_entry_get_result (entry)->schedule->makespan
                 == fs_document_get_bounds (self->document)->best)
        return TRUE;
    }
  return FALSE;
}

static char *
describe_state (FsComparePage *self, const FsResultTable *table)
{
  if (self->so_far != NULL)
    return g_strdup (_ ("Running the methods, one at a time…"));
  if (self->shown == NULL)
    return g_strdup (_ ("Tick some methods, and press Run."));
  if (is_stale (self, self->shown))
    return g_strdup (_ (
        "Stale: the jobs have changed since this comparison. Press Run to compare on the new ones."));

  GString *text = g_string_new (table->note);

  if (has_idle_search (self))
    g_string_append_printf (
        text, " %s",
        _ ("A search whose start meets the bound has nothing to do: its gear offers other starts."));
  if (get_saved (self)->len == 0)
    g_string_append_printf (
        text, " %s", _ ("This is a first look: press Run to keep a comparison in the study."));
  return g_string_free (text, FALSE);
}

/* Choosing a saved comparison brings back its methods, so that Run repeats it. */
static void
recall_methods (FsComparePage *self, FsComparison *comparison)
{
  g_autoptr (GArray) methods = g_array_new (FALSE, FALSE, sizeof (FsSettings));
  guint n_seeds = 1;

  for (guint i = 0; i < comparison->entries->len; i++)
    {
      const FsComparisonEntry *entry = fs_comparison_get_entry (comparison, i);

      if (entry->name == NULL)
        g_array_append_val (methods, entry->settings);
      n_seeds = MAX (n_seeds, entry->makespans->len);
    }
  fs_method_list_set_ticked (self->contenders, (const FsSettings *) methods->data, methods->len);
  gtk_spin_button_set_value (self->seeds_button, n_seeds);
  g_clear_pointer (&self->recalled, fs_comparison_unref);
  self->recalled = fs_comparison_ref (comparison);
}

/* The table gets the room that its rows need, up to a share. In between, the divider is the user's.
 */
static void
fit_table (FsComparePage *self, guint n_rows)
{
  const int most =
      (int) (gtk_widget_get_height (GTK_WIDGET (self->results_paned)) * MAX_TABLE_SHARE);
  const int needed = (int) ((n_rows + 1.6) * ROW_HEIGHT
                            * fs_painter_get_scale (fs_widget_get_painter (GTK_WIDGET (self))));

  if (most > 0 && self->so_far == NULL && n_rows != self->n_fitted)
    {
      gtk_paned_set_position (self->results_paned, MIN (needed, most));
      self->n_fitted = n_rows;
    }
}

static void
show_comparison (FsComparePage *self, const FsComparison *comparison)
{
  g_clear_pointer (&self->shown, fs_comparison_unref);
  if (comparison != NULL && comparison->entries->len > 0)
    {
      self->shown = fs_comparison_copy (comparison);
      if (!self->shows_optimum)
        fs_comparison_forget_proof (self->shown);
      if (!is_stale (self, comparison))
        fs_document_share_proof (self->document, self->shown);
    }

  /* Even with no rows yet, the table keeps its columns, and so its sorting. */
  const FsComparison *listed = self->shown != NULL ? self->shown : comparison;
  g_autoptr (FsResultTable) table = listed != NULL ? fs_comparison_to_table (listed) : NULL;
  g_autofree char *status = describe_state (self, table);

  gtk_label_set_text (self->compare_status, status);
  fs_widget_set_css_class (GTK_WIDGET (self->compare_status), "stale",
                           self->shown != NULL && is_stale (self, self->shown));
  fs_result_table_view_set_table (self->results, table);
  fit_table (self, self->shown != NULL ? self->shown->entries->len : 0);
  fs_race_panel_show (self->race_panel, self->shown);
  follow_table (self);
}

void
fs_compare_page_update (FsComparePage *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  if (!gtk_widget_get_mapped (widget) || self->is_listing)
    return;

  const gboolean has_jobs = fs_document_get_instance (self->document)->n_jobs > 0;
  if (has_jobs && find_comparison (self) == NULL)
    fs_compare_page_run_sample (self);

  const gboolean is_running = self->so_far != NULL;
  gtk_stack_set_visible_child_name (self->compare_content,
                                    has_jobs || get_saved (self)->len > 0 ? "results" : "empty");
  gtk_stack_set_visible_child_name (self->compare_run_stack, is_running ? "stop" : "run");
  gtk_widget_set_visible (GTK_WIDGET (self->compare_progress), is_running);
  gtk_widget_set_visible (self->history_box, get_saved (self)->len > 0);
  gtk_widget_set_sensitive (self->history_box, !is_running);
  gtk_widget_action_set_enabled (widget, "compare.run", has_jobs);
  gtk_widget_action_set_enabled (widget, "compare.run-all", has_jobs);
  gtk_widget_action_set_enabled (widget, "compare.stop", is_running);

  FsComparison *comparison = find_comparison (self);
  if (!is_running && comparison != NULL && comparison != self->sample
      && comparison != self->recalled)
    recall_methods (self, comparison);
  show_comparison (self, comparison);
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
    fs_compare_page_abandon (self);
  list_history (self);
  fs_compare_page_update (self);
}

/* An edit lets a comparison run on, and end stale. Another study has no use for it. */
static void
on_reset (FsComparePage *self)
{
  if (!self->is_sampling)
    fs_compare_page_abandon (self);
  self->runs_again = FALSE;
  g_object_set (self, "running", FALSE, NULL);
  fs_compare_page_update (self);
}

void
fs_compare_page_open (FsComparePage *self, guint entry)
{
  g_autoptr (FsComparison) comparison = fs_comparison_ref (self->shown);
  const FsComparisonEntry *opened = fs_comparison_get_entry (comparison, entry);
  const FsSettings settings =
      opened->name == NULL ? fs_comparison_entry_get_best_settings (opened) : opened->settings;
  g_autoptr (FsSchedule) schedule = fs_study_adopt (
      fs_document_get_study (self->document), fs_comparison_entry_get_result (opened)->schedule);

  g_signal_emit (self, opened_signal, 0, opened->name == NULL ? &settings : NULL);
  fs_document_set_schedule (self->document, schedule, _ ("Show a Schedule"));
}

static void
on_entry_chosen (FsComparePage *self, guint entry)
{
  fs_result_table_view_select (self->results, entry);
}

void
fs_compare_page_set_document (FsComparePage *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  fs_kept_list_set_document (self->kept_list, document);
  fs_follow (document, "reset", on_reset, self);
  fs_follow (document, "study-changed", on_study_changed, self);
  fs_follow (document, "proof-changed", fs_compare_page_update, self);
  fs_follow (self->history, "notify::selected", fs_compare_page_update, self);
  g_signal_connect (self, "notify::shows-optimum", G_CALLBACK (fs_compare_page_update), NULL);
  g_signal_connect_after (self, "map", G_CALLBACK (fs_compare_page_update), NULL);
}

static void
fs_compare_page_dispose (GObject *object)
{
  FsComparePage *self = FS_COMPARE_PAGE (object);

  fs_compare_page_abandon (self);
  G_OBJECT_CLASS (fs_compare_page_parent_class)->dispose (object);
  g_clear_pointer (&self->sample, fs_comparison_unref);
  g_clear_pointer (&self->shown, fs_comparison_unref);
  g_clear_pointer (&self->recalled, fs_comparison_unref);
  g_clear_object (&self->document);
}

static void
fs_compare_page_class_init (FsComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_compare_page_dispose;
  fs_class_install_flag (klass, "running", offsetof (FsComparePage, is_running));
  fs_class_install_flag (klass, "shows-optimum", offsetof (FsComparePage, shows_optimum));
  opened_signal = fs_signal_new (klass, "opened", G_TYPE_POINTER);

  g_type_ensure (FS_TYPE_EXPORT_BUTTON);
  g_type_ensure (FS_TYPE_KEPT_LIST);
  g_type_ensure (FS_TYPE_METHOD_LIST);
  g_type_ensure (FS_TYPE_RACE_PANEL);
  g_type_ensure (FS_TYPE_RESULT_TABLE_VIEW);
  g_type_ensure (FS_TYPE_STACK_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("compare-page"));
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_content);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, methods_pane);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, contenders);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, kept_list);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, seeds_button);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, limit_button);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_run_stack);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, history_box);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, history);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, history_names);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_exporter);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_progress);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, compare_status);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, results_paned);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, results);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, stack_view);
  gtk_widget_class_bind_template_child (widget_class, FsComparePage, race_panel);
  gtk_widget_class_bind_template_callback (widget_class, follow_table);
  gtk_widget_class_bind_template_callback (widget_class, on_race_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_entry_chosen);
  gtk_widget_class_bind_template_callback (widget_class, fs_compare_page_open);
  gtk_widget_class_bind_template_callback (widget_class, fs_compare_page_run);
  fs_compare_page_install_actions (widget_class);
}

static void
fs_compare_page_init (FsComparePage *self)
{
  static const char *const first_methods[] = { "ts1", "ts4", "annealing", "h1", "neh" };
  FsSettings settings[G_N_ELEMENTS (first_methods)];

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_widget_refuse_emoji (GTK_WIDGET (self));
  fs_paned_let_hide (self->methods_pane);
  fs_paned_spring_back (self->methods_pane);
  for (gsize i = 0; i < G_N_ELEMENTS (first_methods); i++)
    settings[i] = fs_settings_default (fs_method_find (first_methods[i]));
  fs_method_list_set_ticked (self->contenders, settings, G_N_ELEMENTS (settings));
  fs_compare_page_offer_exports (self);
}
