/* The page's actions. Their shortcuts are in its template, where they can reach the whole window.
 */
#include "fs-schedule-page-private.h"
#include "fs-start.h"
#include "fs-widgets.h"

void
fs_schedule_page_run_with (FsSchedulePage *self, const FsSettings *settings)
{
  if (!fs_document_finish_editing (self->document))
    return;

  fs_move_controller_cancel (self->mover);
  if (fs_document_get_selected_bound (self->document) != NULL)
    fs_document_select_bound (self->document, FS_N_BOUNDS);
  fs_playback_panel_single_out (self->playback_panel, NULL);
  if (fs_document_get_shown (self->document)->schedule->overtakes)
    fs_schedule_page_tell_of_permutation (self);

  /* Space then pauses, rather than pressing Run again. */
  gtk_widget_grab_focus (GTK_WIDGET (self->gantt_view));
  fs_player_run (self->player, settings);
}

void
fs_schedule_page_run (FsSchedulePage *self)
{
  fs_schedule_page_run_with (self, fs_method_chooser_get_settings (self->method_chooser));
}

static void
run_from_random (FsSchedulePage *self)
{
  FsSettings settings = *fs_player_get_playback (self->player)->settings;

  /* The same seed would give the very start that has just had nothing to show. */
  if (fs_settings_get (&settings, &fs_param_start) == FS_START_RANDOM)
    fs_settings_set (&settings, &fs_param_seed,
                     fmod (fs_settings_get (&settings, &fs_param_seed) + 1, fs_param_seed.max));
  fs_settings_set (&settings, &fs_param_start, FS_START_RANDOM);
  fs_method_chooser_set_settings (self->method_chooser, &settings);
  fs_schedule_page_run (self);
}

static void
stop (FsSchedulePage *self)
{
  if (fs_schedule_improver_is_busy (self->improver))
    fs_schedule_improver_stop (self->improver);
  else
    fs_player_stop (self->player);
}

static void
play_pause (FsSchedulePage *self)
{
  fs_player_set_playing (self->player, !fs_player_get_playback (self->player)->playing);
}

static void
step_back (FsSchedulePage *self)
{
  fs_schedule_page_step (self, -1);
}

static void
step_forward (FsSchedulePage *self)
{
  fs_schedule_page_step (self, 1);
}

static void
seek_start (FsSchedulePage *self)
{
  fs_player_seek (self->player, 0);
}

static void
seek_end (FsSchedulePage *self)
{
  fs_player_seek_end (self->player);
}

static void
choose_method (FsSchedulePage *self)
{
  fs_method_chooser_pop_up (self->method_chooser);
}

static void
edit_params (FsSchedulePage *self)
{
  fs_method_chooser_edit_params (self->method_chooser);
}

static void
zoom_in (FsSchedulePage *self)
{
  fs_gantt_view_zoom_in (self->gantt_view);
}

static void
zoom_out (FsSchedulePage *self)
{
  fs_gantt_view_zoom_out (self->gantt_view);
}

static void
zoom_to_fit (FsSchedulePage *self)
{
  fs_gantt_view_zoom_to_fit (self->gantt_view);
}

static void
add_job (FsSchedulePage *self)
{
  g_object_set (self, "shows-jobs", TRUE, NULL);
  fs_job_table_add_job (self->job_table);
}

static void
paste_jobs (FsSchedulePage *self)
{
  g_object_set (self, "shows-jobs", TRUE, NULL);
  fs_job_table_paste (self->job_table);
}

static const FsAction actions[] = {
  { "page.run", G_CALLBACK (fs_schedule_page_run), NULL, 0 },
  { "page.run-from-random", G_CALLBACK (run_from_random), NULL, 0 },
  { "page.stop", G_CALLBACK (stop), NULL, 0 },
  { "page.play-pause", G_CALLBACK (play_pause), NULL, 0 },
  { "page.step-back", G_CALLBACK (step_back), NULL, 0 },
  { "page.step-forward", G_CALLBACK (step_forward), NULL, 0 },
  { "page.seek-start", G_CALLBACK (seek_start), NULL, 0 },
  { "page.seek-end", G_CALLBACK (seek_end), NULL, 0 },
  { "page.choose-method", G_CALLBACK (choose_method), NULL, 0 },
  { "page.edit-params", G_CALLBACK (edit_params), NULL, 0 },
  { "page.zoom-in", G_CALLBACK (zoom_in), NULL, 0 },
  { "page.zoom-out", G_CALLBACK (zoom_out), NULL, 0 },
  { "page.zoom-to-fit", G_CALLBACK (zoom_to_fit), NULL, 0 },
  { "page.paste-jobs", G_CALLBACK (paste_jobs), NULL, 0 },
  { "page.add-job", G_CALLBACK (add_job), NULL, 0 },
};

void
fs_schedule_page_install_actions (GtkWidgetClass *widget_class)
{
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

void
fs_schedule_page_update_actions (FsSchedulePage *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  const FsPlayback *playback = fs_player_get_playback (self->player);
  const gboolean has_jobs = fs_document_get_instance (self->document)->n_jobs > 0;
  const gboolean may_run = has_jobs && !self->is_by_hand_only;
  const gboolean has_bound = fs_document_get_selected_bound (self->document) != NULL;
  const gboolean has_steps = fs_playback_has_steps (playback);

  gtk_widget_action_set_enabled (widget, "page.run", may_run);
  gtk_widget_action_set_enabled (widget, "page.choose-method", may_run);
  gtk_widget_action_set_enabled (widget, "page.edit-params", may_run);
  gtk_widget_action_set_enabled (widget, "page.run-from-random", playback->trace != NULL);
  gtk_widget_action_set_enabled (
      widget, "page.stop", playback->running || fs_schedule_improver_is_busy (self->improver));
  gtk_widget_action_set_enabled (widget, "page.paste-jobs", !has_jobs);
  gtk_widget_action_set_enabled (widget, "page.suggest-move", has_jobs);
  gtk_widget_action_set_enabled (widget, "page.order-machines", has_jobs);
  gtk_widget_action_set_enabled (widget, "page.follow-common-order",
                                 fs_document_get_shown (self->document)->schedule->overtakes);
  gtk_widget_action_set_enabled (widget, "page.take-over", has_steps);
  gtk_widget_action_set_enabled (widget, "page.run-from-here", may_run);
  gtk_widget_action_set_enabled (widget, "page.type-order", has_jobs);
  gtk_widget_action_set_enabled (widget, "page.keep", has_jobs);

  gtk_widget_action_set_enabled (widget, "page.play-pause", has_steps);
  gtk_widget_action_set_enabled (widget, "page.step-back", has_steps || has_bound);
  gtk_widget_action_set_enabled (widget, "page.step-forward", has_steps || has_bound);
  gtk_widget_action_set_enabled (widget, "page.seek-start", has_steps);
  gtk_widget_action_set_enabled (widget, "page.seek-end", has_steps);
}
