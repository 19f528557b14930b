/* What lessons and presentations ask of the page. */
#include "fs-schedule-page-private.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

/* In pixels: a narrower window has room for the lesson and the chart alone. */
#define WIDTH_FOR_A_PANE 1200
/* Likewise for a large curve under the chart. */
#define HEIGHT_FOR_A_LARGE_PLOT 650

FsDocument *
fs_schedule_page_get_document (FsSchedulePage *self)
{
  return self->document;
}

static gboolean
has_step_figures (const FsPlayback *playback)
{
  if (!fs_playback_has_steps (playback) || fs_playback_shows_result (playback))
    return FALSE;
  return playback->settings->method->kind != FS_KIND_EXACT
         && playback->settings->method->kind != FS_KIND_LOCAL_SEARCH;
}

void
fs_schedule_page_update_step_tab (FsSchedulePage *self)
{
  const gboolean is_wanted = has_step_figures (fs_player_get_playback (self->player));
  const char *current = gtk_stack_get_visible_child_name (self->side_stack);

  if (self->is_presenting)
    fs_side_pane_set_wants_side (self->side_pane, is_wanted);
  if (is_wanted == gtk_stack_page_get_visible (self->step_tab))
    return;

  if (!is_wanted && g_str_equal (current, "step"))
    gtk_stack_set_visible_child_name (self->side_stack, "details");
  gtk_stack_page_set_visible (self->step_tab, is_wanted);
  if (is_wanted)
    gtk_stack_set_visible_child_name (self->side_stack, "step");
}

static void
arrange_panes (FsSchedulePage *self, const FsScene *scene)
{
  const double scale = fs_painter_get_scale (fs_widget_get_painter (GTK_WIDGET (self)));
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self)));
  const gboolean has_room = gtk_widget_get_width (window) >= WIDTH_FOR_A_PANE * scale;

  g_object_set (self, "shows-jobs", has_room && scene->shows_jobs, NULL);
  fs_side_pane_set_wants_side (self->side_pane, !scene->shows_jobs && scene->plot == NULL);
  fs_widget_set_css_class (GTK_WIDGET (self->plots_paned), "tall",
                           gtk_widget_get_height (window) >= HEIGHT_FOR_A_LARGE_PLOT * scale);
  gtk_paned_set_position (self->plots_paned, -1);
}

void
fs_schedule_page_stage (FsSchedulePage *self, const FsScene *scene)
{
  g_autoptr (FsStudy) study = fs_study_new (scene->schedule);

  fs_document_reset (self->document, study);
  fs_document_select_bound (self->document, scene->bound);
  gtk_toggle_button_set_active (self->by_job_button, scene->is_by_job);
  gtk_stack_set_visible_child_name (self->side_stack, "details");
  arrange_panes (self, scene);

  if (scene->settings.method != NULL)
    fs_schedule_page_choose (self, &scene->settings);
  else
    fs_method_chooser_reset (self->method_chooser);
  if (scene->opening == FS_OPENING_NONE)
    return;
  fs_schedule_page_run (self);
  fs_player_open (self->player, scene->opening);
  fs_playback_panel_single_out (self->playback_panel, scene->plot);
}

void
fs_schedule_page_pause (FsSchedulePage *self)
{
  fs_document_finish_editing (self->document);
  fs_move_controller_cancel (self->mover);
  if (fs_player_get_playback (self->player)->playing)
    fs_player_set_playing (self->player, FALSE);
}

void
fs_schedule_page_set_by_hand_only (FsSchedulePage *self, gboolean is_by_hand_only)
{
  self->is_by_hand_only = is_by_hand_only;
  gtk_widget_set_visible (GTK_WIDGET (self->method_chooser), !is_by_hand_only);
  gtk_widget_set_visible (GTK_WIDGET (self->run_stack), !is_by_hand_only);
  fs_schedule_page_update (self);
}

void
fs_schedule_page_set_presenting (FsSchedulePage *self, gboolean is_presenting)
{
  if (is_presenting)
    {
      fs_document_finish_editing (self->document);
      g_object_get (self, "shows-jobs", &self->showed_jobs, NULL);
      self->showed_details = fs_side_pane_get_wants_side (self->side_pane);
    }
  self->is_presenting = is_presenting;
  g_object_set (self, "shows-jobs", !is_presenting && self->showed_jobs, NULL);
  fs_side_pane_set_wants_side (self->side_pane, !is_presenting && self->showed_details);
  /* Large curves must not stretch a window that does not fill the screen yet. */
  gtk_paned_set_shrink_end_child (self->plots_paned, is_presenting);
  gtk_widget_set_visible (self->toolbar, !is_presenting);
  gtk_widget_set_visible (self->side_toolbar, !is_presenting);
  fs_playback_panel_set_presenting (self->playback_panel, is_presenting);

  fs_schedule_page_update (self);
  if (is_presenting && gtk_stack_page_get_visible (self->step_tab))
    gtk_stack_set_visible_child_name (self->side_stack, "step");
  gtk_widget_grab_focus (GTK_WIDGET (self->gantt_view));
}

void
fs_schedule_page_step (FsSchedulePage *self, int steps)
{
  const FsWitness *bound = fs_document_get_selected_bound (self->document);

  if (bound != NULL)
    fs_document_select_bound (self->document,
                              (FsBoundKind) CLAMP ((int) bound->kind + steps, 0, FS_N_BOUNDS - 1));
  else if (fs_player_get_playback (self->player)->trace != NULL)
    fs_player_step (self->player, steps);
  else if (steps > 0 && !self->is_by_hand_only
           && fs_document_get_instance (self->document)->n_jobs > 0)
    {
      fs_schedule_page_run (self);
      fs_player_open (self->player, FS_OPENING_FIRST_STEP);
    }
}
