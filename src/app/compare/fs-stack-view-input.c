/* Selecting, zooming and panning in the stacked charts. */
#include "fs-scroll-speed.h"
#include "fs-stack-view-private.h"
#include "fs-widgets.h"

#define WHEEL_SCROLL 3

static guint entry_chosen_signal;
static guint entry_activated_signal;

static void
zoom_about (FsStackView *self, double factor, double x)
{
  fs_gantt_zoom_about (&self->stack->model, self->stack->model.zoom * factor, x);
  fs_stack_view_refresh (self);
}

void
fs_stack_view_zoom_by (FsStackView *self, double factor)
{
  if (self->stack != NULL)
    zoom_about (self, factor, self->stack->model.area.x + self->stack->model.area.width / 2);
}

static void
on_motion (FsStackView *self, double x)
{
  self->pointer_x = x;
}

static void
pan (FsStackView *self, double from_time, double from_y, double dx, double dy)
{
  FsGantt *model = &self->stack->model;

  model->first_time = from_time + dx * (model->time.max - model->time.min) / model->area.width;
  self->stack->scroll_y = from_y + dy;
  fs_stack_view_refresh (self);
}

static gboolean
on_scroll (FsStackView *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  const GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  const gboolean is_sideways = (state & GDK_SHIFT_MASK) != 0;

  if (self->stack == NULL)
    return GDK_EVENT_PROPAGATE;
  if (state & GDK_CONTROL_MASK)
    zoom_about (self, fs_scroll_zoom (controller, dy), self->pointer_x);
  else
    pan (self, self->stack->model.first_time, self->stack->scroll_y,
         fs_scroll_pixels (controller, is_sideways ? dy : dx) * WHEEL_SCROLL,
         fs_scroll_pixels (controller, is_sideways ? 0 : dy) * WHEEL_SCROLL);
  return GDK_EVENT_STOP;
}

static void
stop_walking (FsStackView *self)
{
  self->is_walked = FALSE;
  gtk_widget_queue_draw (GTK_WIDGET (self->stack_area));
}

static void
on_drag_begin (FsStackView *self)
{
  stop_walking (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->stack_area));
  if (self->stack == NULL)
    return;
  self->grabbed_time = self->stack->model.first_time;
  self->grabbed_y = self->stack->scroll_y;
}

static void
on_drag_update (FsStackView *self, double dx, double dy)
{
  if (self->stack != NULL && gtk_drag_check_threshold (GTK_WIDGET (self), 0, 0, (int) dx, (int) dy))
    pan (self, self->grabbed_time, self->grabbed_y, -dx, -dy);
}

static void
on_released (FsStackView *self, int n_presses, double x, double y)
{
  const guint row = self->stack != NULL ? fs_gantt_stack_pick_row (self->stack, y) : FS_NO_ENTRY;

  /* A pan ends in a release too. */
  if (row == FS_NO_ENTRY || self->stack->model.first_time != self->grabbed_time
      || self->stack->scroll_y != self->grabbed_y)
    return;

  self->stack->model.selected = fs_gantt_stack_pick_job (self->stack, x, y);
  fs_stack_view_refresh (self);
  g_signal_emit (self, n_presses == 2 ? entry_activated_signal : entry_chosen_signal, 0,
                 g_array_index (self->stack->rows, FsStackRow, row).entry);
}

static gboolean
on_query_tooltip (FsStackView *self, int x, int y, gboolean by_keyboard G_GNUC_UNUSED,
                  GtkTooltip *tooltip)
{
  g_autofree char *text =
      self->stack != NULL ? self->stack->chart.klass->read_out (&self->stack->chart, x, y) : NULL;

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL;
}

/* Along the order of the chart that is pointed out, or else of the first. */
static void
select_by (FsStackView *self, int offset)
{
  FsGanttStack *stack = self->stack;

  if (stack == NULL)
    return;

  const guint entry = g_array_index (stack->rows, FsStackRow, fs_stack_view_find_row (self)).entry;
  const FsSchedule *schedule =
      fs_comparison_entry_get_result (fs_comparison_get_entry (stack->comparison, entry))->schedule;
  const gint64 from =
      stack->model.selected != FS_NO_JOB ? (gint64) schedule->positions[stack->model.selected] : -1;

  stack->model.selected = schedule->order[CLAMP (from + offset, 0, schedule->length - 1)];
  self->is_walked = TRUE;
  if (stack->model.zoom > 1)
    stack->model.first_time =
        fs_time_to_units (
            fs_schedule_get_operation (schedule, stack->model.selected, FS_FIRST_STAGE)->start)
        - (stack->model.time.max - stack->model.time.min) / 2;
  fs_stack_view_refresh (self);
}

static void
select_previous (FsStackView *self)
{
  select_by (self, -1);
}

static void
select_next (FsStackView *self)
{
  select_by (self, 1);
}

static void
select_first (FsStackView *self)
{
  select_by (self, -FS_MAX_JOBS);
}

static void
select_last (FsStackView *self)
{
  select_by (self, FS_MAX_JOBS);
}

static void
select_none (FsStackView *self)
{
  if (self->stack != NULL)
    self->stack->model.selected = FS_NO_JOB;
  fs_stack_view_refresh (self);
}

static void
choose_row_by (FsStackView *self, gint64 offset)
{
  if (self->stack == NULL)
    return;

  const GArray *rows = self->stack->rows;
  const gint64 from =
      self->stack->highlighted != FS_NO_ENTRY ? (gint64) fs_stack_view_find_row (self) : -1;

  self->is_walked = TRUE;
  g_signal_emit (self, entry_chosen_signal, 0,
                 g_array_index (rows, FsStackRow, CLAMP (from + offset, 0, rows->len - 1)).entry);
}

static void
choose_above (FsStackView *self)
{
  choose_row_by (self, -1);
}

static void
choose_below (FsStackView *self)
{
  choose_row_by (self, 1);
}

static void
activate_row (FsStackView *self)
{
  if (self->stack != NULL && self->stack->highlighted != FS_NO_ENTRY)
    g_signal_emit (self, entry_activated_signal, 0, self->stack->highlighted);
}

void
fs_stack_view_install_input (GtkWidgetClass *widget_class)
{
  static const FsAction actions[] = {
    { "stack.select-previous", G_CALLBACK (select_previous), "Left", 0 },
    { "stack.select-next", G_CALLBACK (select_next), "Right", 0 },
    { "stack.select-none", G_CALLBACK (select_none), "Escape", 0 },
    { "stack.select-first", G_CALLBACK (select_first), "Home", 0 },
    { "stack.select-last", G_CALLBACK (select_last), "End", 0 },
    { "stack.choose-above", G_CALLBACK (choose_above), "Up", 0 },
    { "stack.choose-below", G_CALLBACK (choose_below), "Down", 0 },
    { "stack.activate", G_CALLBACK (activate_row), "Return|KP_Enter", 0 },
  };

  entry_chosen_signal = fs_signal_new (widget_class, "entry-chosen", G_TYPE_UINT);
  entry_activated_signal = fs_signal_new (widget_class, "entry-activated", G_TYPE_UINT);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
  gtk_widget_class_bind_template_callback (widget_class, stop_walking);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_update);
  gtk_widget_class_bind_template_callback (widget_class, on_released);
  gtk_widget_class_bind_template_callback (widget_class, on_query_tooltip);
}
