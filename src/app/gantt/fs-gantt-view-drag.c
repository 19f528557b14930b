/* Dragging on the chart: a job to move it, or the background to pan. */
#include "fs-gantt-view-private.h"
#include "fs-scroll-speed.h"

/* Puts the held job under the pointer, and previews a drop there. */
static void
follow_pointer (FsGanttView *self)
{
  FsGantt *gantt = &self->gantt;

  gantt->held_at = fs_gantt_locate (gantt, self->pointer.x, self->pointer.y) - self->grab_offset;
  fs_move_controller_move_to (self->mover,
                              fs_gantt_find_drop (gantt, self->pointer.x, self->pointer.y));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

/* Runs at every frame of a move, so it also catches a zoom or a scroll under a still pointer. */
static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data G_GNUC_UNUSED)
{
  FsGanttView *self = FS_GANTT_VIEW (widget);
  FsGantt *gantt = &self->gantt;
  const FsRect area = gantt->area;
  const double seconds = fs_frame_seconds (clock);

  if (!gantt->held)
    return G_SOURCE_REMOVE;

  if (gantt->mode == FS_GANTT_BY_JOB)
    gantt->scroll_y += seconds * fs_edge_speed (self->pointer.y - area.y, area.height);
  else
    gantt->first_time += seconds * fs_edge_speed (self->pointer.x - area.x, area.width)
                         * (gantt->time.max - gantt->time.min) / area.width;
  fs_gantt_view_refresh (self);
  follow_pointer (self);
  return G_SOURCE_CONTINUE;
}

static void
on_drag_begin (FsGanttView *self, double x, double y)
{
  FsGantt *gantt = &self->gantt;

  gtk_widget_grab_focus (GTK_WIDGET (self));
  self->drag = FS_DRAG_PRESSED;
  self->pressed_at = GRAPHENE_POINT_INIT ((float) x, (float) y);
  self->grabbed_time = gantt->first_time;
  self->grabbed_scroll_y = gantt->scroll_y;
  self->grabbed_job = fs_gantt_pick (gantt, x, y, &self->grabbed_stage);
  if (self->grabbed_job == FS_NO_JOB)
    return;

  const FsPose pose = fs_gantt_get_pose (gantt, self->grabbed_job, self->grabbed_stage);
  if (gantt->mode == FS_GANTT_BY_JOB)
    self->grabbed_stage = FS_FIRST_STAGE;
  self->grab_offset =
      fs_gantt_locate (gantt, x, y) - (gantt->mode == FS_GANTT_BY_JOB ? pose.position : pose.start);
  fs_document_select (self->document, self->grabbed_job);
}

static void
start_dragging (FsGanttView *self)
{
  self->drag = FS_DRAG_PANNING;
  if (self->grabbed_job != FS_NO_JOB)
    {
      fs_move_controller_cancel (self->mover);
      self->drag = FS_DRAG_MOVING;
      self->gantt.held_at =
          fs_gantt_locate (&self->gantt, self->pointer.x, self->pointer.y) - self->grab_offset;
      fs_move_controller_pick_up (self->mover, self->grabbed_job, self->grabbed_stage,
                                  FS_GRIP_POINTER);
      gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
    }
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self),
                                   self->drag == FS_DRAG_MOVING ? "grabbing" : "move");
}

static void
on_drag_update (FsGanttView *self, double dx, double dy)
{
  FsGantt *gantt = &self->gantt;

  self->pointer =
      GRAPHENE_POINT_INIT (self->pressed_at.x + (float) dx, self->pressed_at.y + (float) dy);
  if (self->drag == FS_DRAG_PRESSED
      && gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, (int) dx, (int) dy))
    start_dragging (self);

  if (gantt->held)
    follow_pointer (self);
  else if (self->drag == FS_DRAG_PANNING)
    {
      gantt->first_time =
          self->grabbed_time - dx * (gantt->time.max - gantt->time.min) / gantt->area.width;
      gantt->scroll_y = self->grabbed_scroll_y - dy;
      fs_gantt_view_refresh (self);
    }
}

static void
on_drag_end (FsGanttView *self)
{
  if (self->gantt.held)
    fs_move_controller_drop (self->mover);
  else if (self->drag == FS_DRAG_PRESSED && self->grabbed_job == FS_NO_JOB
           && self->gantt.reorder == NULL)
    fs_document_select (self->document, FS_NO_JOB);
  self->drag = FS_DRAG_NONE;
  gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
}

/* GTK follows this with ::drag-end, which must not drop the job. */
static void
on_drag_cancel (FsGanttView *self)
{
  if (self->gantt.held)
    fs_move_controller_cancel (self->mover);
}

void
fs_gantt_view_install_drag (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_cancel);
}
