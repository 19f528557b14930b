/* Running comparisons, and the page's other actions. Their shortcuts are in its template. */
#include <glib/gi18n.h>

#include "fs-compare-page-private.h"
#include "fs-scroll-speed.h"
#include "fs-toast.h"
#include "fs-widgets.h"

#define SAMPLE_SECONDS_PER_RUN 1

static void
keep_comparison (FsComparePage *self, FsComparison *comparison)
{
  if (self->is_sampling || comparison->entries->len == 0)
    {
      g_clear_pointer (&self->sample, fs_comparison_unref);
      self->sample = fs_comparison_ref (comparison);
      fs_compare_page_update (self);
      return;
    }

  if (!fs_study_is_comparison_stale (fs_document_get_study (self->document), comparison))
    fs_document_share_proof (self->document, comparison);
  g_clear_pointer (&self->recalled, fs_comparison_unref);
  self->recalled = fs_comparison_ref (comparison);

  g_autoptr (FsStudy) study =
      fs_study_with_comparison (fs_document_get_study (self->document), comparison);
  fs_document_set_study (self->document, study, _ ("Compare"));
}

void
fs_compare_page_abandon (FsComparePage *self)
{
  fs_cancellable_abandon (&self->cancellable);
  g_clear_object (&self->stop);
  g_clear_pointer (&self->so_far, fs_comparison_unref);
}

static void
on_progress (FsComparison *so_far, double fraction, gpointer data)
{
  FsComparePage *self = data;

  fs_comparison_unref (self->so_far);
  self->so_far = so_far;
  gtk_progress_bar_set_fraction (self->compare_progress, fraction);
  fs_compare_page_update (self);
}

static void
on_finished (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  g_autoptr (FsComparison) comparison = fs_comparison_run_finish (result);

  if (comparison == NULL)
    return;

  /* A window that has waited for the comparison closes as soon as it is told. */
  g_autoptr (FsComparePage) self = g_object_ref (data);
  fs_compare_page_abandon (self);
  keep_comparison (self, comparison);
  g_object_set (self, "running", FALSE, NULL);
  if (self->runs_again)
    fs_compare_page_run (self);
}

gboolean
fs_compare_page_is_running (FsComparePage *self)
{
  return self->so_far != NULL && !self->is_sampling;
}

void
fs_compare_page_stop (FsComparePage *self)
{
  self->runs_again = FALSE;
  g_cancellable_cancel (self->stop);
}

static void
start (FsComparePage *self, guint n_seeds, double time_limit)
{
  const FsSchedule *current = fs_document_get_schedule (self->document);
  g_autoptr (GArray) methods = fs_method_list_get_ticked (self->contenders);

  fs_compare_page_abandon (self);
  self->so_far = fs_comparison_new (current->instance);
  fs_kept_list_enter (self->kept_list, self->so_far);
  fs_race_panel_finish (self->race_panel);
  gtk_progress_bar_set_fraction (self->compare_progress, 0);

  const FsComparisonRequest request = {
    .start = self->so_far,
    .methods = (const FsSettings *) methods->data,
    .n_methods = methods->len,
    .n_seeds = n_seeds,
    .time_limit = time_limit,
    .current_order = current->order,
  };
  fs_comparison_run_async (&request, fs_cancellable_renew (&self->stop),
                           fs_cancellable_renew (&self->cancellable), on_progress, on_finished,
                           self);
}

void
fs_compare_page_run_sample (FsComparePage *self)
{
  self->is_sampling = TRUE;
  start (self, 1, SAMPLE_SECONDS_PER_RUN);
}

void
fs_compare_page_run (FsComparePage *self)
{
  g_autoptr (GArray) methods = fs_method_list_get_ticked (self->contenders);

  self->runs_again = FALSE;
  if (fs_document_get_instance (self->document)->n_jobs == 0)
    return;
  if (methods->len == 0 && !gtk_widget_get_visible (GTK_WIDGET (self->kept_list)))
    {
      fs_widget_toast (GTK_WIDGET (self), _ ("Tick at least one method"));
      return;
    }
  if (fs_compare_page_is_running (self))
    {
      g_cancellable_cancel (self->stop);
      self->runs_again = TRUE;
      return;
    }

  gtk_spin_button_update (self->seeds_button);
  gtk_spin_button_update (self->limit_button);
  self->is_sampling = FALSE;
  start (self, (guint) gtk_spin_button_get_value_as_int (self->seeds_button),
         gtk_spin_button_get_value (self->limit_button));
  g_object_set (self, "running", TRUE, NULL);
  fs_compare_page_update (self);
  /* Space then starts the race, rather than pressing Run again. */
  gtk_widget_child_focus (GTK_WIDGET (self->stack_view), GTK_DIR_TAB_FORWARD);
}

static void
run_all (FsComparePage *self)
{
  fs_method_list_tick_all (self->contenders, TRUE);
  fs_kept_list_tick_all (self->kept_list);
  fs_compare_page_run (self);
}

static void
untick_all (FsComparePage *self)
{
  fs_method_list_tick_all (self->contenders, FALSE);
}

static void
open_selected (FsComparePage *self)
{
  fs_compare_page_open (self, fs_result_table_view_get_selected (self->results));
}

static void
remove_comparison (FsComparePage *self)
{
  g_autoptr (FsStudy) study = fs_study_without_comparison (
      fs_document_get_study (self->document), gtk_drop_down_get_selected (self->history));

  fs_document_set_study (self->document, study, _ ("Remove a Comparison"));
}

static void
zoom_in (FsComparePage *self)
{
  fs_stack_view_zoom_by (self->stack_view, FS_ZOOM_STEP);
}

static void
zoom_out (FsComparePage *self)
{
  fs_stack_view_zoom_by (self->stack_view, 1 / FS_ZOOM_STEP);
}

static void
zoom_to_fit (FsComparePage *self)
{
  fs_stack_view_zoom_by (self->stack_view, 0);
}

void
fs_compare_page_install_actions (GtkWidgetClass *widget_class)
{
  static const FsAction actions[] = {
    { "compare.run", G_CALLBACK (fs_compare_page_run), NULL, 0 },
    { "compare.run-all", G_CALLBACK (run_all), NULL, 0 },
    { "compare.untick-all", G_CALLBACK (untick_all), NULL, 0 },
    { "compare.stop", G_CALLBACK (fs_compare_page_stop), NULL, 0 },
    { "compare.open", G_CALLBACK (open_selected), NULL, 0 },
    { "compare.remove", G_CALLBACK (remove_comparison), NULL, 0 },
    { "compare.race", G_CALLBACK (fs_race_panel_play_pause), "space",
      offsetof (FsComparePage, race_panel) },
    { "compare.zoom-in", G_CALLBACK (zoom_in), NULL, 0 },
    { "compare.zoom-out", G_CALLBACK (zoom_out), NULL, 0 },
    { "compare.zoom-to-fit", G_CALLBACK (zoom_to_fit), NULL, 0 },
  };

  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}
