/* The pointer and the keyboard on the chart. */
#include <glib/gi18n.h>

#include "fs-gantt-view-private.h"
#include "fs-widgets.h"

#define WHEEL_ZOOM 1.25
#define PIXELS_PER_WHEEL_CLICK 20

static void
on_motion (FsGanttView *self, double x, double y)
{
  self->pointer = GRAPHENE_POINT_INIT ((float) x, (float) y);
  if (self->schedule != NULL && fs_gantt_pick (&self->gantt, x, y, NULL) != self->gantt.hovered)
    fs_gantt_view_refresh (self);
}

static void
on_leave (FsGanttView *self)
{
  on_motion (self, -1, -1);
}

static gboolean
on_scroll (FsGanttView *self, double dx G_GNUC_UNUSED, double dy,
           GtkEventControllerScroll *controller)
{
  const gboolean by_clicks =
      gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;

  if ((gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller))
       & GDK_CONTROL_MASK)
      == 0)
    return GDK_EVENT_PROPAGATE;

  fs_gantt_view_zoom_about (
      self, self->gantt.zoom * pow (WHEEL_ZOOM, by_clicks ? -dy : -dy / PIXELS_PER_WHEEL_CLICK),
      self->pointer.x);
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (FsGanttView *self)
{
  self->grabbed_zoom = self->gantt.zoom;
}

static void
on_pinch (FsGanttView *self, double scale, GtkGesture *gesture)
{
  double x;
  double y;

  if (gtk_gesture_get_bounding_box_center (gesture, &x, &y))
    fs_gantt_view_zoom_about (self, self->grabbed_zoom * scale, x);
}

static void
on_drag_begin (FsGanttView *self, double x, double y)
{
  gtk_widget_grab_focus (GTK_WIDGET (self));
  on_motion (self, x, y);
  self->grabbed_time = self->gantt.first_time;
  self->grabbed_scroll_y = self->gantt.scroll_y;
  if (self->gantt.hovered != FS_NO_JOB)
    fs_document_select (self->document, self->gantt.hovered);
}

static void
on_drag_update (FsGanttView *self, double dx, double dy)
{
  FsGantt *gantt = &self->gantt;

  if (!self->panning && !gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, (int) dx, (int) dy))
    return;

  self->panning = TRUE;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "move");
  gantt->first_time =
      self->grabbed_time - dx * (gantt->time.max - gantt->time.min) / gantt->area.width;
  gantt->scroll_y = self->grabbed_scroll_y - dy;
  fs_gantt_view_refresh (self);
}

static void
on_drag_end (FsGanttView *self)
{
  if (!self->panning && self->gantt.hovered == FS_NO_JOB)
    fs_document_select (self->document, FS_NO_JOB);
  self->panning = FALSE;
  gtk_widget_set_cursor (GTK_WIDGET (self), NULL);
}

static char *
describe_job (const FsSchedule *schedule, guint job)
{
  const FsJobRow *row = &schedule->instance->rows[job];
  const FsTiming *timing = &schedule->timings[job];
  g_autofree char *machine =
      fs_instance_machine_name (schedule->instance, schedule->instance->jobs[job].type);

  return g_strdup_printf (
      _ ("%s, position %u\nReleased at %s\nMc: %s to %s (a = %s)\n%s: %s to %s (b = %s)\nDelivered at %s (q = %s)"),
      row->name, timing->position + 1, fs_time_label (row->r).str,
      fs_time_label (timing->start1).str, fs_time_label (timing->end1).str,
      fs_time_label (row->a).str, machine, fs_time_label (timing->start2).str,
      fs_time_label (timing->end2).str, fs_time_label (row->b).str,
      fs_time_label (timing->delivered).str, fs_time_label (row->q).str);
}

static gboolean
query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const FsGanttView *self = FS_GANTT_VIEW (widget);
  const guint job = by_keyboard ? self->gantt.selected : fs_gantt_pick (&self->gantt, x, y, NULL);

  if (job == FS_NO_JOB || self->panning)
    return FALSE;

  g_autofree char *text = describe_job (self->schedule, job);
  gtk_tooltip_set_text (tooltip, text);
  return TRUE;
}

static void
select_by (FsGanttView *self, gint64 offset)
{
  const FsSchedule *schedule = self->schedule;
  const guint selected = self->gantt.selected;
  const gint64 from = selected != FS_NO_JOB ? (gint64) schedule->timings[selected].position : -1;

  if (schedule->length > 0)
    fs_document_select (self->document,
                        schedule->order[CLAMP (from + offset, 0, schedule->length - 1)]);
}

static void
select_previous (FsGanttView *self)
{
  select_by (self, -1);
}

static void
select_next (FsGanttView *self)
{
  select_by (self, 1);
}

static void
select_first (FsGanttView *self)
{
  select_by (self, -FS_MAX_JOBS);
}

static void
select_last (FsGanttView *self)
{
  select_by (self, FS_MAX_JOBS);
}

static void
select_none (FsGanttView *self)
{
  fs_document_select (self->document, FS_NO_JOB);
}

void
fs_gantt_view_install_input (GtkWidgetClass *widget_class)
{
  static const FsAction actions[] = {
    { "gantt.select-previous", G_CALLBACK (select_previous), "Left|Up" },
    { "gantt.select-next", G_CALLBACK (select_next), "Right|Down" },
    { "gantt.select-first", G_CALLBACK (select_first), "Home" },
    { "gantt.select-last", G_CALLBACK (select_last), "End" },
    { "gantt.select-none", G_CALLBACK (select_none), "Escape" },
  };

  widget_class->query_tooltip = query_tooltip;
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
}
