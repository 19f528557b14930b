/* Dragging a row: the job takes the place, in the schedule, of the one that it is dropped on. */
#include "fs-job-table-private.h"
#include "fs-scroll-speed.h"

static GtkWidget *
get_list (FsJobTable *self)
{
  return gtk_widget_get_last_child (GTK_WIDGET (self->view));
}

static gboolean
is_holding (FsJobTable *self)
{
  return self->dragging && fs_move_controller_get_held_job (self->mover)->reorder != NULL;
}

static void
mark_target (FsJobTable *self, GtkWidget *row)
{
  if (self->drop_row != NULL)
    gtk_widget_remove_css_class (self->drop_row, "drop-target");
  g_set_weak_pointer (&self->drop_row, row);
  if (row != NULL)
    gtk_widget_add_css_class (row, "drop-target");
}

static void
follow_pointer (FsJobTable *self)
{
  GtkWidget *list = get_list (self);
  const double y = CLAMP (self->pointer_y, 1, gtk_widget_get_height (list) - 2);
  FsJobCell *cell = fs_job_cell_around (
      gtk_widget_pick (list, gtk_widget_get_width (list) / 2.0, y, GTK_PICK_DEFAULT));

  if (cell == NULL)
    return;

  const FsSchedule *base = fs_move_controller_get_held_job (self->mover)->reorder->base;
  mark_target (self, gtk_widget_get_parent (gtk_widget_get_parent (GTK_WIDGET (cell))));
  fs_move_controller_move_to (
      self->mover, base->positions[fs_job_table_get_job (self, fs_job_cell_get_row (cell))]);
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data G_GNUC_UNUSED)
{
  FsJobTable *self = FS_JOB_TABLE (widget);
  GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment (self->scroller);

  if (!is_holding (self))
    {
      mark_target (self, NULL);
      return G_SOURCE_REMOVE;
    }
  follow_pointer (self);
  gtk_adjustment_set_value (
      scroll,
      gtk_adjustment_get_value (scroll)
          + round (fs_frame_seconds (clock)
                   * fs_edge_speed (self->pointer_y, gtk_widget_get_height (get_list (self)))));
  return G_SOURCE_CONTINUE;
}

static void
on_row_drag_update (FsJobTable *self, double dx G_GNUC_UNUSED, double dy, GtkGestureDrag *drag)
{
  const guint job =
      fs_instance_find_id (fs_document_get_instance (self->document), self->pressed_job);
  double y;

  gtk_gesture_drag_get_start_point (drag, NULL, &y);
  gtk_widget_translate_coordinates (GTK_WIDGET (self->view), get_list (self), 0, y + dy, NULL,
                                    &self->pointer_y);

  if (job != FS_NO_JOB && !self->dragging
      && gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, 0, (int) dy))
    {
      fs_move_controller_pick_up (self->mover, job, FS_FIRST_STAGE, FS_GRIP_POINTER);
      self->dragging = TRUE;
      self->edits_on_release = FALSE;
      gtk_widget_set_cursor_from_name (GTK_WIDGET (self->view), "grabbing");
      gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
    }
  if (is_holding (self))
    follow_pointer (self);
}

/* In any other order of the list, the row would seem not to have moved. */
static void
drop_row (FsJobTable *self)
{
  const FsHeldJob *held = fs_move_controller_get_held_job (self->mover);
  const guint job = held->reorder->job;
  const gboolean has_moved = held->position != held->reorder->from;

  fs_move_controller_drop (self->mover);
  if (!has_moved)
    return;
  fs_job_table_show_in_schedule_order (self);
  fs_job_table_go_to (self, fs_job_table_find_row (self, job), self->cursor_field, FS_SELECT_ONLY);
}

static void
on_row_drag_end (FsJobTable *self)
{
  if (is_holding (self))
    drop_row (self);
  else if (self->edits_on_release)
    fs_job_table_start_editing (self, fs_job_table_get_focused_cell (self));

  self->dragging = FALSE;
  self->edits_on_release = FALSE;
  self->pressed_job = FS_NO_ID;
  gtk_widget_set_cursor (GTK_WIDGET (self->view), NULL);
}

static void
on_row_drag_cancel (FsJobTable *self)
{
  if (is_holding (self))
    fs_move_controller_cancel (self->mover);
}

/* A click on the cell that has the cursor edits it, as does therefore a double click. */
static void
on_row_drag_begin (FsJobTable *self, double x, double y, GtkGesture *gesture)
{
  FsJobCell *cell =
      fs_job_cell_around (gtk_widget_pick (GTK_WIDGET (self->view), x, y, GTK_PICK_DEFAULT));
  const FsSelectMode mode = fs_select_mode (
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture)));

  if (cell == NULL || cell == self->edited)
    {
      gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_DENIED);
      return;
    }

  const FsField field = fs_job_cell_get_field (cell);
  /* A finger drags to scroll. */
  if (gdk_device_get_source (gtk_gesture_get_device (gesture)) != GDK_SOURCE_TOUCHSCREEN)
    gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  self->edits_on_release = mode == FS_SELECT_ONLY && cell == fs_job_table_get_focused_cell (self);
  self->pressed_job = mode == FS_SELECT_ONLY ? fs_job_cell_get_id (cell) : FS_NO_ID;
  fs_job_table_finish_editing (self);
  fs_job_table_go_to (self, fs_job_cell_get_row (cell),
                      field != FS_COLUMN_POSITION ? field : FS_FIELD_NAME, mode);
}

void
fs_job_table_install_drag (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, on_row_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_row_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_row_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_row_drag_cancel);
}
