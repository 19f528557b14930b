#include "fs-chart-pane.h"

#include <glib/gi18n.h>

#include "fs-chart-export.h"
#include "fs-export-button.h"
#include "fs-gantt-view.h"
#include "fs-key-figures.h"
#include "fs-method-chooser.h"
#include "fs-narration.h"
#include "fs-paned.h"
#include "fs-picture-pane.h"
#include "fs-playback-panel.h"
#include "fs-printing.h"
#include "fs-program-alerts.h"
#include "fs-schedule-table.h"
#include "fs-schedule-tools.h"
#include "fs-start.h"
#include "fs-toast.h"
#include "fs-widgets.h"

#define FEW_JOBS 8

struct _FsChartPane
{
  AdwBin parent_instance;

  /* Template */
  GtkToggleButton *floor_button;
  FsPicturePane *picture_pane;
  FsMethodChooser *method_chooser;
  GtkStack *run_stack;
  FsExportButton *exporter;
  FsKeyFigures *figures;
  GtkLabel *status;
  GtkWidget *random_start_button;
  GtkWidget *overtaking_button;
  GtkWidget *move_buttons;
  FsGanttView *gantt_view;
  FsPlaybackPanel *playback_panel;

  /* Borrowed */
  FsDocument *document;
  FsPlayer *player;
  FsMoveController *mover;
  FsScheduleImprover *improver;

  gboolean is_presenting;
};

G_DEFINE_FINAL_TYPE (FsChartPane, fs_chart_pane, ADW_TYPE_BIN)

GtkWidget *
fs_chart_pane_get_chart (FsChartPane *self)
{
  return GTK_WIDGET (self->gantt_view);
}

static gboolean
has_jobs (gpointer pane)
{
  return fs_document_get_instance (FS_CHART_PANE (pane)->document)->n_jobs > 0;
}

/* Whether the best of all orders is at rest on screen, and overtaking is known to beat it. */
static gboolean
is_beaten_by_overtaking (FsChartPane *self)
{
  const FsPlayback *playback = fs_player_get_playback (self->player);

  return fs_document_judge (self->document).is_optimal
         && fs_document_get_shortest (self->document)
                < fs_document_get_shown (self->document)->schedule->makespan
         && (playback->trace == NULL || fs_playback_shows_result (playback))
         && fs_move_controller_get_held_job (self->mover)->reorder == NULL
         && fs_document_get_selected_bound (self->document) == NULL;
}

static char *
describe_state (FsChartPane *self)
{
  const FsPlayback *playback = fs_player_get_playback (self->player);
  const FsVerdict verdict = fs_document_judge (self->document);

  if (fs_move_controller_get_held_job (self->mover)->reorder != NULL)
    return fs_narrate_hold (fs_move_controller_get_held_job (self->mover));
  if (fs_document_get_selected_bound (self->document) != NULL)
    return g_strdup (fs_document_get_step (self->document)->sentence);
  if (fs_schedule_improver_get_remark (self->improver) != NULL)
    return g_strdup (fs_schedule_improver_get_remark (self->improver));
  if (is_beaten_by_overtaking (self))
    return g_strdup_printf (_ ("No order is better than %s. If jobs overtake, %s is possible."),
                            fs_time_label (verdict.bound).str,
                            fs_time_label (fs_document_get_shortest (self->document)).str);
  if (playback->trace != NULL)
    return fs_narrate (playback, fs_document_get_step (self->document));
  if (verdict.is_optimal
      && !fs_shop_is_thesis_shop (fs_document_get_instance (self->document)->shop))
    return g_strdup (_ ("No order is better."));
  if (verdict.is_optimal)
    return g_strdup (verdict.scope == FS_SCOPE_ALL
                         ? _ ("No schedule is shorter than this one.")
                         : _ ("No order is better. Only letting jobs overtake could shorten it."));
  if (self->is_presenting)
    return g_strdup (_ ("Press → to take the method’s first step."));
  return g_strdup (_ (
      "The makespan is when the last job is delivered. Drag a job, or press Run, to make it shorter."));
}

static void
update (FsChartPane *self)
{
  const FsPlayback *playback = fs_player_get_playback (self->player);
  const FsHeldJob *held = fs_move_controller_get_held_job (self->mover);
  GtkWidget *panel = GTK_WIDGET (self->playback_panel);
  const gboolean is_busy = playback->running || fs_schedule_improver_is_busy (self->improver);
  g_autofree char *status = describe_state (self);

  if (!g_str_equal (status, gtk_label_get_text (self->status)))
    gtk_label_set_text (self->status, status);
  gtk_widget_set_visible (self->random_start_button, held->reorder == NULL
                                                         && fs_playback_wants_other_start (playback)
                                                         && !is_beaten_by_overtaking (self));
  gtk_widget_set_visible (self->overtaking_button, is_beaten_by_overtaking (self));
  gtk_widget_set_visible (self->move_buttons,
                          held->reorder != NULL && held->grip != FS_GRIP_POINTER);
  gtk_stack_set_visible_child_name (self->run_stack, is_busy ? "stop" : "run");
  /* From one run to the next the panel stays, so that the chart keeps its size. */
  gtk_widget_set_visible (panel, fs_playback_has_steps (playback)
                                     || (playback->running && gtk_widget_get_visible (panel)));

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "chart.run", has_jobs (self));

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "chart.choose-method", has_jobs (self));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "chart.edit-params", has_jobs (self));
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "chart.run-from-random",
                                 playback->trace != NULL);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "chart.stop", is_busy);
}

static void
run_with (FsChartPane *self, const FsSettings *settings)
{
  if (!fs_document_finish_editing (self->document))
    return;

  fs_move_controller_cancel (self->mover);
  if (fs_document_get_selected_bound (self->document) != NULL)
    fs_document_select_bound (self->document, FS_N_BOUNDS);

  if (fs_settings_get_scope (settings) == FS_SCOPE_PERMUTATIONS)
    fs_tell_of_lost_overtaking (GTK_WIDGET (self),
                                fs_document_get_shown (self->document)->schedule);

  /* Space then pauses, rather than pressing Run again. */
  gtk_widget_grab_focus (GTK_WIDGET (self->gantt_view));
  fs_player_run (self->player, settings);
}

static void
run (FsChartPane *self)
{
  const FsSettings *settings = fs_method_chooser_get_settings (self->method_chooser);

  if (fs_programs_may_run (GTK_WIDGET (self), settings, 1, G_CALLBACK (run)))
    run_with (self, settings);
}

static void
run_from_random (FsChartPane *self)
{
  FsSettings settings = *fs_player_get_playback (self->player)->settings;

  /* The same seed would give the very start that has just had nothing to show. */
  if (fs_settings_get (&settings, &fs_param_start) == FS_START_RANDOM)
    fs_settings_set (&settings, &fs_param_seed,
                     fmod (fs_settings_get (&settings, &fs_param_seed) + 1, fs_param_seed.max));
  fs_settings_set (&settings, &fs_param_start, FS_START_RANDOM);
  /* With a few jobs, a random order often meets the bound too. */
  if (fs_document_get_instance (self->document)->n_jobs <= FEW_JOBS)
    fs_settings_set (&settings, &fs_param_stop_at_bound, FALSE);
  run_with (self, &settings);
}

static void
run_with_overtaking (FsChartPane *self)
{
  FsSettings settings = fs_settings_default (fs_method_find ("optimal"));

  fs_settings_set (&settings, &fs_param_overtaking, TRUE);
  fs_settings_set (&settings, &fs_param_start, FS_START_CURRENT);
  fs_method_chooser_set_settings (self->method_chooser, &settings);
  run (self);
}

static void
stop (FsChartPane *self)
{
  if (fs_schedule_improver_is_busy (self->improver))
    fs_schedule_improver_stop (self->improver);
  else
    fs_player_stop (self->player);
}

void
fs_chart_pane_choose (FsChartPane *self, const FsSettings *settings)
{
  fs_method_chooser_set_settings (self->method_chooser, settings);
}

void
fs_chart_pane_start_stepping (FsChartPane *self)
{
  if (!has_jobs (self))
    return;
  run (self);
  fs_player_pause_at_start (self->player);
}

gboolean
fs_chart_pane_step_floor (FsChartPane *self, int steps)
{
  return fs_picture_pane_step (self->picture_pane, steps);
}

static void
toggle_floor (FsChartPane *self)
{
  gtk_toggle_button_set_active (self->floor_button,
                                !gtk_toggle_button_get_active (self->floor_button));
}

static void
on_shown_changed (FsChartPane *self)
{
  fs_key_figures_show (self->figures, self->document);
  update (self);
}

static void
on_jobs_changed (FsChartPane *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);

  fs_method_chooser_set_fit (self->method_chooser, fs_shop_get_fit (instance->shop));
  fs_key_figures_set_jobs (self->figures, instance);
}

void
fs_chart_pane_follow (FsChartPane *self, FsDocument *document, FsPlayer *player,
                      FsMoveController *mover, FsScheduleImprover *improver)
{
  self->document = document;
  self->player = player;
  self->mover = mover;
  self->improver = improver;

  fs_gantt_view_set_document (self->gantt_view, document, mover);
  fs_playback_panel_follow (self->playback_panel, player, document);
  fs_picture_pane_follow (self->picture_pane, document, player, self->gantt_view);
  fs_follow (mover, "changed", update, self);
  fs_follow (improver, "changed", update, self);
  fs_follow (player, "changed", update, self);
  fs_follow (document, "jobs-changed", on_jobs_changed, self);
  fs_follow (document, "reset", fs_method_chooser_forget_starts, self->method_chooser);
  fs_follow (document, "selection-changed", update, self);
  fs_follow (document, "shown-changed", on_shown_changed, self);
  fs_follow (document, "proof-changed", on_shown_changed, self);
  g_signal_connect (self, "notify::presenting", G_CALLBACK (update), NULL);

  on_jobs_changed (self);
  on_shown_changed (self);
}

static gboolean
has_search (gpointer pane)
{
  const FsPlayback *playback = fs_player_get_playback (FS_CHART_PANE (pane)->player);

  return fs_playback_has_steps (playback) && playback->settings->method->n_plots > 0;
}

/* The table of half an order would pass for all the jobs. */
static gboolean
is_whole (gpointer pane)
{
  return has_jobs (pane)
         && fs_schedule_is_whole (fs_document_get_shown (FS_CHART_PANE (pane)->document)->schedule);
}

static FsPicture *
make_chart (gpointer pane, FsPictureSize size)
{
  return fs_chart_export_gantt (fs_gantt_view_get_gantt (FS_CHART_PANE (pane)->gantt_view), size);
}

static FsPicture *
make_curves (gpointer pane, FsPictureSize size)
{
  return fs_playback_panel_take_picture (FS_CHART_PANE (pane)->playback_panel, size);
}

static FsReportSubject
make_report (gpointer pane)
{
  return fs_document_get_report_subject (FS_CHART_PANE (pane)->document);
}

static FsResultTable *
make_schedule (gpointer pane)
{
  return fs_schedule_to_table (fs_document_get_shown (FS_CHART_PANE (pane)->document)->schedule);
}

static FsTracePart
make_trace (gpointer pane)
{
  const FsPlayback *playback = fs_player_get_playback (FS_CHART_PANE (pane)->player);

  return (FsTracePart){ fs_trace_ref (playback->trace), playback->settings->method,
                        playback->length };
}

static void
fs_chart_pane_class_init (FsChartPaneClass *klass)
{
  static const FsAction actions[] = {
    { "chart.run", G_CALLBACK (run), NULL, 0 },
    { "chart.run-from-random", G_CALLBACK (run_from_random), NULL, 0 },
    { "chart.run-with-overtaking", G_CALLBACK (run_with_overtaking), NULL, 0 },

    { "chart.stop", G_CALLBACK (stop), NULL, 0 },
    { "chart.toggle-floor", G_CALLBACK (toggle_floor), NULL, 0 },
    { "chart.choose-method", G_CALLBACK (fs_method_chooser_pop_up), NULL,
      offsetof (FsChartPane, method_chooser) },
    { "chart.edit-params", G_CALLBACK (fs_method_chooser_edit_params), NULL,
      offsetof (FsChartPane, method_chooser) },
    { "chart.zoom-in", G_CALLBACK (fs_gantt_view_zoom_in), NULL,
      offsetof (FsChartPane, gantt_view) },
    { "chart.zoom-out", G_CALLBACK (fs_gantt_view_zoom_out), NULL,
      offsetof (FsChartPane, gantt_view) },
    { "chart.zoom-to-fit", G_CALLBACK (fs_gantt_view_zoom_to_fit), NULL,
      offsetof (FsChartPane, gantt_view) },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  fs_class_install_flag (klass, "presenting", offsetof (FsChartPane, is_presenting),
                         G_PARAM_READWRITE);

  g_type_ensure (FS_TYPE_EXPORT_BUTTON);
  g_type_ensure (FS_TYPE_GANTT_VIEW);
  g_type_ensure (FS_TYPE_KEY_FIGURES);
  g_type_ensure (FS_TYPE_METHOD_CHOOSER);
  g_type_ensure (FS_TYPE_PICTURE_PANE);
  g_type_ensure (FS_TYPE_PLAYBACK_PANEL);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("chart-pane"));
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, floor_button);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, picture_pane);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, method_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, run_stack);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, exporter);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, figures);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, status);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, random_start_button);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, overtaking_button);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, move_buttons);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, gantt_view);
  gtk_widget_class_bind_template_child (widget_class, FsChartPane, playback_panel);
  gtk_widget_class_bind_template_callback (widget_class, run);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_chart_pane_init (FsChartPane *self)
{
  static const FsExportable items[] = {
    { N_ ("_Report, With Work Lists, as PDF…"), N_ ("report"), is_whole,
      .make_report = make_report },
    { N_ ("_Gantt Chart"), N_ ("gantt"), has_jobs, .make_picture = make_chart },
    { N_ ("_Curves"), N_ ("curves"), has_search, .make_picture = make_curves },
    { N_ ("_Schedule"), N_ ("schedule"), is_whole, .make_table = make_schedule },
    { N_ ("_Trace of the Search"), N_ ("trace"), has_search, .make_trace = make_trace },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  fs_paned_let_hide (GTK_WIDGET (self->playback_panel));
  fs_export_button_offer (self->exporter, items, G_N_ELEMENTS (items), self);
}
