#include <glib/gi18n.h>

#include "fs-narration.h"
#include "fs-paned.h"
#include "fs-schedule-page-private.h"
#include "fs-toast.h"
#include "fs-widgets.h"

G_DEFINE_FINAL_TYPE (FsSchedulePage, fs_schedule_page, ADW_TYPE_BIN)

typedef enum
{
  PROP_SHOWS_JOBS = 1,
  PROP_SHOWS_DETAILS,
  N_PROPS
} Property;

static GParamSpec *properties[N_PROPS];

FsSidePane *
fs_schedule_page_get_side_pane (FsSchedulePage *self)
{
  return self->side_pane;
}

GtkWidget *
fs_schedule_page_get_sidebar (FsSchedulePage *self)
{
  return GTK_WIDGET (self->job_table);
}

void
fs_schedule_page_show_note (FsSchedulePage *self, const char *note, const char *revision)
{
  fs_job_table_show_note (self->job_table, note, revision);
}

static char *
describe_state (FsSchedulePage *self)
{
  const FsPlayback *playback = fs_player_get_playback (self->player);
  const FsVerdict verdict = fs_document_judge (self->document);

  if (fs_move_controller_get_held_job (self->mover)->reorder != NULL)
    return fs_narrate_hold (fs_move_controller_get_held_job (self->mover));
  if (fs_document_get_selected_bound (self->document) != NULL)
    return g_strdup (fs_document_get_step (self->document)->sentence);
  if (fs_schedule_improver_get_remark (self->improver) != NULL)
    return g_strdup (fs_schedule_improver_get_remark (self->improver));
  if (playback->trace != NULL)
    return fs_narrate (playback, fs_document_get_step (self->document));
  if (verdict.is_optimal)
    return g_strdup (verdict.scope == FS_SCOPE_ALL
                         ? _ ("No schedule is shorter than this one.")
                         : _ ("No order is better. Only letting jobs overtake could shorten it."));
  if (self->is_presenting && !self->is_by_hand_only)
    return g_strdup (_ ("Press → to take the method’s first step."));
  return g_strdup (self->is_by_hand_only
                       ? _ ("Drag a job to move it.")
                       : _ ("Drag a job to move it, or press Run to search for a better order."));
}

void
fs_schedule_page_update (FsSchedulePage *self)
{
  const FsPlayback *playback = fs_player_get_playback (self->player);
  const FsHeldJob *held = fs_move_controller_get_held_job (self->mover);
  GtkWidget *panel = GTK_WIDGET (self->playback_panel);
  const gboolean awaits_steps = playback->running;
  g_autofree char *status = describe_state (self);

  if (!g_str_equal (status, gtk_label_get_text (self->status)))
    gtk_label_set_text (self->status, status);
  gtk_widget_set_visible (self->random_start_button,
                          held->reorder == NULL && fs_playback_wants_other_start (playback));
  gtk_widget_set_visible (self->move_buttons,
                          held->reorder != NULL && held->grip != FS_GRIP_POINTER);
  gtk_stack_set_visible_child_name (
      self->run_stack,
      playback->running || fs_schedule_improver_is_busy (self->improver) ? "stop" : "run");
  /* From one run to the next the panel stays, so that the chart keeps its size. */
  gtk_widget_set_visible (panel, fs_playback_has_steps (playback)
                                     || (awaits_steps && gtk_widget_get_visible (panel)));
  /* Room for two lines keeps the chart still from one step to the next. */
  fs_widget_set_css_class (GTK_WIDGET (self->status), "two-lines",
                           gtk_widget_get_visible (panel)
                               || fs_document_get_selected_bound (self->document) != NULL);
  fs_schedule_page_update_step_tab (self);
  fs_schedule_page_update_actions (self);
}

static void
on_shown_changed (FsSchedulePage *self)
{
  const FsSchedule *shown = fs_document_get_shown (self->document)->schedule;

  gtk_stack_set_visible_child_name (self->content, shown->instance->n_jobs > 0 ? "chart" : "empty");
  fs_key_figures_show (self->figures, self->document);
  fs_schedule_page_update (self);
}

/* Focus on a page that is hidden would swallow every key. */
static void
on_reset (FsSchedulePage *self)
{
  if (gtk_widget_get_child_visible (GTK_WIDGET (self)))
    gtk_widget_grab_focus (GTK_WIDGET (self->gantt_view));
}

static void
on_interrupted (FsSchedulePage *self, FsTime best)
{
  g_autofree char *text =
      best == FS_TIME_INFINITE
          ? g_strdup (_ ("The run was stopped before it had a schedule"))
          : g_strdup_printf (_ ("The run was stopped. Its best, %s, is under Kept."),
                             fs_time_label (best).str);

  fs_widget_toast (GTK_WIDGET (self), text);
}

void
fs_schedule_page_tell_of_permutation (FsSchedulePage *self)
{
  fs_widget_toast (GTK_WIDGET (self), _ ("The dedicated machines go back to Mc’s order"));
}

static void
on_hand_changed (FsSchedulePage *self)
{
  if (fs_move_controller_get_held_job (self->mover)->reorder != NULL)
    fs_side_pane_uncover (self->side_pane);
  fs_schedule_page_update (self);
}

void
fs_schedule_page_choose (FsSchedulePage *self, const FsSettings *settings)
{
  fs_method_chooser_set_settings (self->method_chooser, settings);
}

static void
on_details_toggled (FsSchedulePage *self)
{
  g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_SHOWS_DETAILS]);
}

void
fs_schedule_page_load_panes (FsSchedulePage *self, GSettings *settings)
{
  g_object_set (self, "shows-jobs", g_settings_get_boolean (settings, "show-jobs"), NULL);
  fs_side_pane_set_wants_side (self->side_pane, g_settings_get_boolean (settings, "show-details"));
  gtk_paned_set_position (self->jobs_paned, g_settings_get_int (settings, "jobs-width"));
}

/* What a narrow window or a wide table imposes is not the user's choice, and is not kept. */
void
fs_schedule_page_save_panes (FsSchedulePage *self, GSettings *settings)
{
  gboolean was_dragged;

  g_object_get (self->jobs_paned, "position-set", &was_dragged, NULL);
  g_settings_set_boolean (settings, "show-jobs",
                          gtk_widget_get_visible (GTK_WIDGET (self->job_table)));
  g_settings_set_int (settings, "jobs-width",
                      was_dragged ? gtk_paned_get_position (self->jobs_paned) : -1);
  g_settings_set_boolean (settings, "show-details", fs_side_pane_get_wants_side (self->side_pane));
}

static void
on_layout_toggled (FsSchedulePage *self)
{
  fs_gantt_view_set_mode (self->gantt_view, gtk_toggle_button_get_active (self->by_job_button)
                                                ? FS_GANTT_BY_JOB
                                                : FS_GANTT_BY_MACHINE);
}

void
fs_schedule_page_set_document (FsSchedulePage *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  self->player = fs_player_new (document);
  self->mover = fs_move_controller_new (document);
  self->improver = fs_schedule_improver_new (document, self->mover);

  fs_job_table_set_document (self->job_table, document, self->mover);
  fs_gantt_view_set_document (self->gantt_view, document, self->mover);
  fs_details_set_document (self->details, document);
  fs_step_panel_set_document (self->step_panel, document);
  fs_record_list_set_document (self->record_list, document);
  fs_playback_panel_follow (self->playback_panel, self->player, document);
  fs_follow (self->mover, "picking-up", fs_player_freeze, self->player);
  fs_follow (self->mover, "changed", on_hand_changed, self);
  fs_follow (self->improver, "changed", fs_schedule_page_update, self);
  fs_follow (self->player, "changed", fs_schedule_page_update, self);
  fs_follow (self->player, "interrupted", on_interrupted, self);
  fs_follow (document, "selection-changed", fs_schedule_page_update, self);
  fs_follow (document, "reset", on_reset, self);
  fs_follow (document, "shown-changed", on_shown_changed, self);
  fs_follow (document, "proof-changed", on_shown_changed, self);
  on_shown_changed (self);
}

static void
fs_schedule_page_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  FsSchedulePage *self = FS_SCHEDULE_PAGE (object);

  if (id == PROP_SHOWS_JOBS)
    gtk_widget_set_visible (GTK_WIDGET (self->job_table), g_value_get_boolean (value));
  else if (id == PROP_SHOWS_DETAILS)
    fs_side_pane_set_shows_side (self->side_pane, g_value_get_boolean (value));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
fs_schedule_page_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  const FsSchedulePage *self = FS_SCHEDULE_PAGE (object);

  if (id == PROP_SHOWS_JOBS)
    g_value_set_boolean (value, gtk_widget_get_visible (GTK_WIDGET (self->job_table)));
  else if (id == PROP_SHOWS_DETAILS)
    g_value_set_boolean (value, fs_side_pane_get_shows_side (self->side_pane));
  else
    G_OBJECT_WARN_INVALID_PROPERTY_ID (object, id, pspec);
}

static void
fs_schedule_page_dispose (GObject *object)
{
  FsSchedulePage *self = FS_SCHEDULE_PAGE (object);

  G_OBJECT_CLASS (fs_schedule_page_parent_class)->dispose (object);
  g_clear_object (&self->improver);
  g_clear_object (&self->mover);
  g_clear_object (&self->player);
  g_clear_object (&self->document);
}

static void
fs_schedule_page_class_init (FsSchedulePageClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->set_property = fs_schedule_page_set_property;
  object_class->get_property = fs_schedule_page_get_property;
  object_class->dispose = fs_schedule_page_dispose;

  properties[PROP_SHOWS_JOBS] = g_param_spec_boolean ("shows-jobs", NULL, NULL, TRUE,
                                                      G_PARAM_READWRITE | G_PARAM_STATIC_STRINGS);
  properties[PROP_SHOWS_DETAILS] =
      g_param_spec_boolean ("shows-details", NULL, NULL, TRUE,
                            G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  g_type_ensure (FS_TYPE_DETAILS);
  g_type_ensure (FS_TYPE_EXPORT_BUTTON);
  g_type_ensure (FS_TYPE_KEY_FIGURES);
  g_type_ensure (FS_TYPE_RECORD_LIST);
  g_type_ensure (FS_TYPE_SIDE_PANE);
  g_type_ensure (FS_TYPE_STEP_PANEL);
  g_type_ensure (FS_TYPE_GANTT_VIEW);
  g_type_ensure (FS_TYPE_JOB_TABLE);
  g_type_ensure (FS_TYPE_METHOD_CHOOSER);
  g_type_ensure (FS_TYPE_PLAYBACK_PANEL);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("schedule-page"));
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, job_table);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, content);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, method_chooser);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, run_stack);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, by_job_button);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, exporter);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, figures);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, status);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, random_start_button);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, gantt_view);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, playback_panel);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, jobs_paned);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, side_pane);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, side_stack);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, plots_paned);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, toolbar);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, side_toolbar);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, step_tab);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, step_panel);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, details);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, record_list);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, move_buttons);
  gtk_widget_class_bind_template_callback (widget_class, on_layout_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_details_toggled);
  gtk_widget_class_bind_template_callback (widget_class, fs_schedule_page_choose);

  gtk_widget_class_bind_template_callback (widget_class, fs_schedule_page_run);
  fs_schedule_page_install_actions (widget_class);
  fs_schedule_page_install_tools (widget_class);
}

static void
fs_schedule_page_init (FsSchedulePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_paned_let_hide (GTK_WIDGET (self->job_table));
  fs_paned_spring_back (GTK_WIDGET (self->job_table));
  fs_paned_let_hide (GTK_WIDGET (self->playback_panel));
  fs_schedule_page_offer_exports (self);
}
