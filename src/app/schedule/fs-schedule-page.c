#include "fs-schedule-page.h"

#include <glib/gi18n.h>

#include "fs-chart-pane.h"
#include "fs-details.h"
#include "fs-job-table.h"
#include "fs-layout.h"
#include "fs-paned.h"
#include "fs-presentable.h"
#include "fs-program-alerts.h"
#include "fs-record-list.h"
#include "fs-schedule-tools.h"
#include "fs-step-panel.h"
#include "fs-toast.h"
#include "fs-type-scale.h"

#include "fs-widgets.h"

/* The job table takes no more of the page than this, unless the user drags it wider. */
#define MAX_TABLE_SHARE 0.52

struct _FsSchedulePage
{
  AdwBin parent_instance;

  /* Template */
  GtkPaned *jobs_paned;
  FsJobTable *job_table;
  GtkStack *content;
  GtkWidget *first_job_button;
  FsChartPane *chart_pane;
  FsSidePane *side_pane;
  GtkStack *side_stack;
  FsDetails *details;
  GtkStackPage *step_tab;
  FsStepPanel *step_panel;
  FsRecordList *record_list;

  /* Owned */
  FsDocument *document;
  FsPlayer *player;
  FsMoveController *mover;
  FsScheduleImprover *improver;
  FsScheduleTools *tools;

  gboolean has_shown_step;
  gboolean is_presenting;
  /* What to go back to after presenting. */
  gboolean showed_jobs, showed_details;
};

static void fs_schedule_page_presentable_init (FsPresentableInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (FsSchedulePage, fs_schedule_page, ADW_TYPE_BIN,
                               G_IMPLEMENT_INTERFACE (FS_TYPE_PRESENTABLE,
                                                      fs_schedule_page_presentable_init))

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

void
fs_schedule_page_choose (FsSchedulePage *self, const FsSettings *settings)
{
  fs_chart_pane_choose (self->chart_pane, settings);
}

static gboolean
has_step_figures (const FsPlayback *playback)
{
  if (!fs_playback_has_steps (playback) || fs_playback_shows_result (playback))
    return FALSE;
  return fs_steps_have_tables (playback->settings->method);
}

/* The Step tab comes forward once the user stops at a step. A playback is too fast to read it. */
static void
update_step_tab (FsSchedulePage *self)
{
  const gboolean is_wanted = has_step_figures (fs_player_get_playback (self->player));
  const char *current = gtk_stack_get_visible_child_name (self->side_stack);

  const FsStep *step = fs_document_get_step (self->document);

  if (self->is_presenting)
    {
      gtk_widget_set_visible (GTK_WIDGET (self->job_table), step != NULL && step->cites_times);
      fs_side_pane_set_wants_side (
          self->side_pane,
          is_wanted && !gtk_widget_get_visible (GTK_WIDGET (self->job_table))
              && fs_player_get_playback (self->player)->settings->method->n_plots < FS_MAX_PLOTS);
    }

  if (!is_wanted && g_str_equal (current, "step"))
    gtk_stack_set_visible_child_name (self->side_stack, "details");
  gtk_stack_page_set_visible (self->step_tab, is_wanted);

  const gboolean is_read = is_wanted
                           && (self->has_shown_step || self->is_presenting
                               || !fs_player_get_playback (self->player)->playing);

  if (is_read && !self->has_shown_step)
    gtk_stack_set_visible_child_name (self->side_stack, "step");
  self->has_shown_step = is_read;
}

static void
update (FsSchedulePage *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const FsPlayback *playback = fs_player_get_playback (self->player);
  const gboolean has_jobs = fs_document_get_instance (self->document)->n_jobs > 0;
  const FsShop *shop = fs_document_get_instance (self->document)->shop;
  const gboolean has_bound = fs_document_get_selected_bound (self->document) != NULL;
  const gboolean has_steps = fs_playback_has_steps (playback);

  update_step_tab (self);

  gtk_widget_action_set_enabled (widget, "page.paste-jobs", !has_jobs);
  gtk_widget_action_set_enabled (widget, "page.suggest-move", has_jobs);
  gtk_widget_action_set_enabled (widget, "page.order-machines",
                                 has_jobs && fs_shop_allows_overtaking (shop, shop->n_stages - 1));
  gtk_widget_action_set_enabled (widget, "page.follow-common-order",
                                 fs_document_get_shown (self->document)->schedule->overtakes);
  gtk_widget_action_set_enabled (widget, "page.take-over", has_steps);
  gtk_widget_action_set_enabled (widget, "page.type-order", has_jobs);
  gtk_widget_action_set_enabled (widget, "page.keep", has_jobs);

  gtk_widget_action_set_enabled (widget, "page.play-pause", has_steps);
  gtk_widget_action_set_enabled (widget, "page.step-back", has_steps || has_bound);
  gtk_widget_action_set_enabled (widget, "page.step-forward", has_steps || has_bound);
  gtk_widget_action_set_enabled (widget, "page.seek-start", has_steps);
  gtk_widget_action_set_enabled (widget, "page.seek-end", has_steps);
}

/* Focus on a page that is hidden would swallow every key. */
static void
on_reset (FsSchedulePage *self)
{
  if (gtk_widget_get_child_visible (GTK_WIDGET (self)))
    gtk_widget_grab_focus (fs_document_get_instance (self->document)->n_jobs > 0
                               ? fs_chart_pane_get_chart (self->chart_pane)
                               : self->first_job_button);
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

static void
on_move_changed (FsSchedulePage *self)
{
  if (fs_move_controller_get_held_job (self->mover)->reorder != NULL)
    fs_side_pane_uncover (self->side_pane);
}

static void
on_kept (FsSchedulePage *self)
{
  gtk_stack_set_visible_child_name (self->side_stack, "records");
  fs_side_pane_set_shows_side (self->side_pane, TRUE);
}

void
fs_schedule_page_set_document (FsSchedulePage *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  self->player = fs_player_new (document);
  self->mover = fs_move_controller_new (document);
  self->improver = fs_schedule_improver_new (document, self->mover);
  self->tools = fs_schedule_tools_new (fs_chart_pane_get_chart (self->chart_pane), document,
                                       self->player, self->mover, self->improver);

  fs_job_table_set_document (self->job_table, document, self->mover);
  fs_chart_pane_follow (self->chart_pane, document, self->player, self->mover, self->improver);
  fs_details_set_document (self->details, document);
  fs_step_panel_set_document (self->step_panel, document);
  fs_record_list_set_document (self->record_list, document);
  fs_stack_bind (self->content, document, "has-jobs", "chart", "empty");
  fs_follow (self->mover, "picking-up", fs_player_freeze, self->player);
  fs_follow (self->mover, "changed", on_move_changed, self);
  fs_follow (self->tools, "kept", on_kept, self);
  fs_follow (self->player, "changed", update, self);
  fs_follow (self->player, "interrupted", on_interrupted, self);
  fs_follow (self->player, "failed", fs_programs_tell_failure, self);
  fs_follow (document, "selection-changed", update, self);
  fs_follow (document, "shown-changed", update, self);
  fs_follow (document, "reset", on_reset, self);
  update (self);
}

static gboolean
offer_room (GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED)
{
  FsSchedulePage *self = FS_SCHEDULE_PAGE (widget);
  gboolean was_dragged;
  int most;

  g_object_get (self->jobs_paned, "position-set", &was_dragged, "max-position", &most, NULL);
  if (gtk_widget_get_width (widget) > 0)
    fs_job_table_set_room (
        self->job_table,
        was_dragged ? 0 : MIN (most, (int) (MAX_TABLE_SHARE * gtk_widget_get_width (widget))));
  return G_SOURCE_REMOVE;
}

/* The limit changes during a layout, when the table may not ask for another. */
static void
offer_room_soon (GtkWidget *self)
{
  gtk_widget_add_tick_callback (self, offer_room, NULL, NULL);
}

void
fs_schedule_page_load_panes (FsSchedulePage *self, GSettings *settings)
{
  gtk_widget_set_visible (GTK_WIDGET (self->job_table),
                          g_settings_get_boolean (settings, "show-jobs"));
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
                      was_dragged ? (int) round (gtk_paned_get_position (self->jobs_paned)
                                                 / fs_type_scale_get (GTK_WIDGET (self)))
                                  : -1);
  g_settings_set_boolean (settings, "show-details", fs_side_pane_get_wants_side (self->side_pane));
}

static void
set_presenting (FsPresentable *presentable, gboolean is_presenting)
{
  FsSchedulePage *self = FS_SCHEDULE_PAGE (presentable);

  if (is_presenting)
    {
      fs_document_finish_editing (self->document);
      self->showed_jobs = gtk_widget_get_visible (GTK_WIDGET (self->job_table));
      self->showed_details = fs_side_pane_get_wants_side (self->side_pane);
    }
  self->is_presenting = is_presenting;
  gtk_widget_set_visible (GTK_WIDGET (self->job_table), !is_presenting && self->showed_jobs);
  fs_side_pane_set_wants_side (self->side_pane, !is_presenting && self->showed_details);
  g_object_set (self->chart_pane, "presenting", is_presenting, NULL);

  update (self);
  if (is_presenting && gtk_stack_page_get_visible (self->step_tab))
    gtk_stack_set_visible_child_name (self->side_stack, "step");
  gtk_widget_grab_focus (fs_chart_pane_get_chart (self->chart_pane));
}

void
fs_schedule_page_pause (FsSchedulePage *self)
{
  fs_document_finish_editing (self->document);
  fs_move_controller_cancel (self->mover);
  if (fs_player_get_playback (self->player)->playing)
    fs_player_set_playing (self->player, FALSE);
}

/* Through the bounds if one is selected; otherwise through the run; and with no run, through the
 * time of the shop floor, or else into a run that it starts. */
static void
step_by (FsSchedulePage *self, int steps)
{
  const FsWitness *bound = fs_document_get_selected_bound (self->document);

  if (bound != NULL)
    fs_document_select_bound (
        self->document,
        fs_bound_step (bound->kind, fs_document_get_instance (self->document)->shop, steps));
  else if (fs_player_get_playback (self->player)->trace != NULL)
    fs_player_step (self->player, steps);
  else if (!fs_chart_pane_step_floor (self->chart_pane, steps) && steps > 0)
    fs_chart_pane_start_stepping (self->chart_pane);
}

static void
play_pause (FsSchedulePage *self)
{
  fs_player_set_playing (self->player, !fs_player_get_playback (self->player)->playing);
}

static void
step_back (FsSchedulePage *self)
{
  step_by (self, -1);
}

static void
step_forward (FsSchedulePage *self)
{
  step_by (self, 1);
}

static void
seek_start (FsSchedulePage *self)
{
  fs_player_seek (self->player, 0);
}

static void
click (FsPresentable *self, FsClick which)
{
  if (which == FS_CLICK_START)
    fs_schedule_page_pause (FS_SCHEDULE_PAGE (self));
  if (which == FS_CLICK_ON || which == FS_CLICK_BACK)
    step_by (FS_SCHEDULE_PAGE (self), which == FS_CLICK_ON ? 1 : -1);
  else
    gtk_widget_activate_action (
        GTK_WIDGET (self), which == FS_CLICK_START ? "page.seek-start" : "page.seek-end", NULL);
}

static void
fs_schedule_page_presentable_init (FsPresentableInterface *iface)
{
  iface->set_presenting = set_presenting;
  iface->click = click;
}

static void
add_job (FsSchedulePage *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->job_table), TRUE);
  fs_job_table_add_job (self->job_table);
}

static void
paste_jobs (FsSchedulePage *self)
{
  gtk_widget_set_visible (GTK_WIDGET (self->job_table), TRUE);
  fs_job_table_paste (self->job_table);
}

static void
fs_schedule_page_dispose (GObject *object)
{
  FsSchedulePage *self = FS_SCHEDULE_PAGE (object);

  /* The children go first, as they borrow the rest. */
  G_OBJECT_CLASS (fs_schedule_page_parent_class)->dispose (object);
  g_clear_object (&self->tools);
  g_clear_object (&self->improver);
  g_clear_object (&self->mover);
  g_clear_object (&self->player);
  g_clear_object (&self->document);
}

static void
fs_schedule_page_class_init (FsSchedulePageClass *klass)
{
  static const FsAction actions[] = {
    { "page.play-pause", G_CALLBACK (play_pause), NULL, 0 },
    { "page.step-back", G_CALLBACK (step_back), NULL, 0 },
    { "page.step-forward", G_CALLBACK (step_forward), NULL, 0 },
    { "page.seek-start", G_CALLBACK (seek_start), NULL, 0 },
    { "page.seek-end", G_CALLBACK (fs_player_seek_end), NULL, offsetof (FsSchedulePage, player) },
    { "page.paste-jobs", G_CALLBACK (paste_jobs), NULL, 0 },
    { "page.add-job", G_CALLBACK (add_job), NULL, 0 },
    { "page.apply-move", G_CALLBACK (fs_move_controller_drop), NULL,
      offsetof (FsSchedulePage, mover) },
    { "page.cancel-move", G_CALLBACK (fs_move_controller_cancel), NULL,
      offsetof (FsSchedulePage, mover) },
    { "page.suggest-move", G_CALLBACK (fs_schedule_tools_suggest_move), NULL,
      offsetof (FsSchedulePage, tools) },
    { "page.order-machines", G_CALLBACK (fs_schedule_tools_order_machines), NULL,
      offsetof (FsSchedulePage, tools) },
    { "page.follow-common-order", G_CALLBACK (fs_schedule_tools_follow_common_order), NULL,
      offsetof (FsSchedulePage, tools) },
    { "page.take-over", G_CALLBACK (fs_schedule_tools_take_over), NULL,
      offsetof (FsSchedulePage, tools) },
    { "page.type-order", G_CALLBACK (fs_schedule_tools_type_order), NULL,
      offsetof (FsSchedulePage, tools) },
    { "page.keep", G_CALLBACK (fs_schedule_tools_keep), NULL, offsetof (FsSchedulePage, tools) },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_schedule_page_dispose;

  g_type_ensure (FS_TYPE_CHART_PANE);
  g_type_ensure (FS_TYPE_DETAILS);
  g_type_ensure (FS_TYPE_JOB_TABLE);
  g_type_ensure (FS_TYPE_RECORD_LIST);
  g_type_ensure (FS_TYPE_SIDE_PANE);
  g_type_ensure (FS_TYPE_STEP_PANEL);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("schedule-page"));
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, jobs_paned);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, job_table);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, content);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, first_job_button);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, chart_pane);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, side_pane);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, side_stack);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, details);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, step_tab);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, step_panel);
  gtk_widget_class_bind_template_child (widget_class, FsSchedulePage, record_list);
  gtk_widget_class_bind_template_callback (widget_class, fs_schedule_page_choose);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_schedule_page_init (FsSchedulePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  /* Asked for its height at some width, a paned that may shrink leaves out its handle, and warns.
   */
  fs_widget_use_plain_layout (GTK_WIDGET (self));
  fs_paned_let_hide (GTK_WIDGET (self->job_table));
  fs_paned_spring_back (GTK_WIDGET (self->job_table));
  fs_follow (self->jobs_paned, "notify::max-position", offer_room_soon, self);
  fs_follow (self->jobs_paned, "notify::position-set", offer_room_soon, self);
}
