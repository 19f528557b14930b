#include <glib/gi18n.h>

#include "fs-bar-animation.h"
#include "fs-stack-view-private.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

#define GLIDE_MICROSECONDS 250000

G_DEFINE_FINAL_TYPE (FsStackView, fs_stack_view, ADW_TYPE_BIN)

typedef struct
{
  /* NULL while the row is at rest. */
  FsBarAnimation *glide;
  gint64 start;
} Glide;

static FsStackRow *
get_row (FsStackView *self, guint row)
{
  return &g_array_index (self->stack->rows, FsStackRow, row);
}

FsGanttStack *
fs_stack_view_get_stack (FsStackView *self)
{
  return self->stack;
}

static void
lay_out (FsStackView *self)
{
  GtkWidget *area = GTK_WIDGET (self->stack_area);
  FsChart *chart = &self->stack->chart;

  chart->klass->lay_out (chart, fs_widget_get_painter (area), gtk_widget_get_width (area),
                         gtk_widget_get_height (area));
}

guint
fs_stack_view_find_row (FsStackView *self)
{
  for (guint row = 0; row < self->stack->rows->len; row++)
    if (get_row (self, row)->entry == self->stack->highlighted)
      return row;
  return 0;
}

static void
describe (FsStackView *self)
{
  const FsStackRow *row = get_row (self, fs_stack_view_find_row (self));
  const guint job = self->stack->model.selected;
  g_autofree char *name =
      fs_comparison_entry_name (fs_comparison_get_entry (self->stack->comparison, row->entry));
  g_autofree char *detail = NULL;

  if (row->schedule == NULL)
    detail = g_strdup (_ ("No order yet"));
  else if (job != FS_NO_JOB)
    detail = fs_gantt_describe_job (row->schedule, job, FS_FIRST_STAGE);
  else
    detail = g_strdup_printf (_ ("Makespan %s"), fs_time_label (row->schedule->makespan).str);

  g_autofree char *text = g_strjoin ("\n", name, detail, NULL);
  fs_widget_set_accessible_description (GTK_WIDGET (self->stack_area), text);
}

static void
paint_read_out (FsStackView *self, cairo_t *cr)
{
  const guint row = fs_stack_view_find_row (self);
  const guint job = self->stack->model.selected;

  if (!self->is_walked || job == FS_NO_JOB || get_row (self, row)->schedule == NULL)
    return;

  const FsGantt gantt = fs_gantt_stack_get_gantt (self->stack, row);
  g_autofree char *text = fs_gantt_describe_job (gantt.schedule, job, FS_FIRST_STAGE);
  FsRect bar = fs_gantt_get_bar (&gantt, job, FS_FIRST_STAGE);

  bar.y += row * self->stack->row_height - self->stack->scroll_y;
  fs_widget_paint_read_out (GTK_WIDGET (self->stack_area), cr, text, bar);
}

void
fs_stack_view_refresh (FsStackView *self)
{
  const FsGanttStack *stack = self->stack;

  gtk_widget_queue_draw (GTK_WIDGET (self->stack_area));
  if (stack == NULL)
    return;

  lay_out (self);
  describe (self);

  const double span = stack->model.time.max - stack->model.time.min;
  self->configuring = TRUE;
  gtk_adjustment_configure (self->horizontal, stack->model.first_time, 0, stack->model.whole_time,
                            span / 10, span * 0.9, span);
  gtk_adjustment_configure (self->vertical, stack->scroll_y, 0,
                            stack->rows->len * stack->row_height, stack->row_height / 3,
                            stack->view_height * 0.9, stack->view_height);
  self->configuring = FALSE;
  gtk_widget_set_opacity (self->horizontal_bar, stack->model.zoom > 1 ? 1 : 0);
}

static void
on_scrolled (FsStackView *self)
{
  if (self->configuring || self->stack == NULL)
    return;
  self->stack->model.first_time = gtk_adjustment_get_value (self->horizontal);
  self->stack->scroll_y = gtk_adjustment_get_value (self->vertical);
  gtk_widget_queue_draw (GTK_WIDGET (self->stack_area));
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width G_GNUC_UNUSED, int height G_GNUC_UNUSED,
      gpointer data)
{
  FsStackView *self = data;
  FsPainter *painter = fs_widget_get_painter (GTK_WIDGET (area));

  fs_painter_begin (painter, cr);
  if (self->stack == NULL)
    return;
  lay_out (self);
  self->stack->chart.klass->paint (&self->stack->chart, painter, cr);
  paint_read_out (self, cr);
}

static void
clear_glide (gpointer data)
{
  g_clear_pointer (&((Glide *) data)->glide, fs_bar_animation_free);
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED)
{
  FsStackView *self = FS_STACK_VIEW (widget);
  gboolean is_moving = FALSE;

  for (guint row = 0; row < self->glides->len; row++)
    {
      Glide *glide = &g_array_index (self->glides, Glide, row);
      const double progress =
          (double) (g_get_monotonic_time () - glide->start) / GLIDE_MICROSECONDS;

      if (progress >= 1)
        clear_glide (glide);
      get_row (self, row)->poses = glide->glide != NULL ? fs_bar_animation_advance (
                                       glide->glide, adw_easing_ease (ADW_EASE_OUT_CUBIC, progress))
                                                        : NULL;
      is_moving = is_moving || glide->glide != NULL;
    }
  gtk_widget_queue_draw (GTK_WIDGET (self->stack_area));
  if (!is_moving)
    self->tick_id = 0;
  return is_moving;
}

static void
change_row (FsStackView *self, guint index, const FsSchedule *schedule)
{
  FsStackRow *row = get_row (self, index);
  Glide *glide = &g_array_index (self->glides, Glide, index);
  FsBarAnimation *next = NULL;

  if (row->schedule != NULL && schedule != NULL && adw_get_enable_animations (GTK_WIDGET (self)))
    {
      const FsGantt gantt = fs_gantt_stack_get_gantt (self->stack, index);

      next = fs_bar_animation_new (&gantt, schedule);
    }
  clear_glide (glide);
  *glide = (Glide){ next, g_get_monotonic_time () };
  row->schedule = schedule;
  row->poses = next != NULL ? fs_bar_animation_advance (next, 0) : NULL;
  if (next != NULL && self->tick_id == 0)
    self->tick_id = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
}

/* During a race the axis reaches the longest first order, and so holds still. */
void
fs_stack_view_seek (FsStackView *self, FsEffort effort, double amount)
{
  if (self->stack == NULL)
    return;

  self->stack->model.horizon = 0;
  for (guint row = 0; row < self->stack->rows->len; row++)
    {
      const FsComparisonEntry *entry =
          fs_comparison_get_entry (self->stack->comparison, get_row (self, row)->entry);
      const FsSchedule *schedule =
          fs_comparison_entry_find_schedule (entry, effort, isnan (amount) ? INFINITY : amount);
      const FsSchedule *longest =
          isnan (amount) ? schedule : g_array_index (entry->milestones, FsMilestone, 0).schedule;

      self->stack->model.horizon = fs_time_max (self->stack->model.horizon, longest->makespan);
      if (schedule != get_row (self, row)->schedule)
        change_row (self, row, schedule);
    }
  fs_stack_view_refresh (self);
}

void
fs_stack_view_show (FsStackView *self, FsComparison *comparison, const GArray *entries)
{
  FsGanttStack *old = g_steal_pointer (&self->stack);

  g_array_set_size (self->glides, 0);
  if (comparison != NULL && entries->len > 0)
    {
      self->stack = fs_gantt_stack_new (comparison);
      fs_gantt_stack_arrange (self->stack, (const guint *) entries->data, entries->len);
      g_array_set_size (self->glides, entries->len);
    }
  if (self->stack != NULL && old != NULL && old->comparison->instance == comparison->instance)
    {
      self->stack->model.zoom = old->model.zoom;
      self->stack->model.first_time = old->model.first_time;
      self->stack->model.selected = old->model.selected;
      self->stack->scroll_y = old->scroll_y;
    }
  if (old != NULL)
    fs_chart_free (&old->chart);
  fs_stack_view_refresh (self);
}

void
fs_stack_view_highlight (FsStackView *self, guint entry)
{
  FsGanttStack *stack = self->stack;

  if (stack == NULL)
    return;
  stack->highlighted = entry;
  for (guint row = 0; row < stack->rows->len; row++)
    if (get_row (self, row)->entry == entry)
      stack->scroll_y =
          fmin (fmax (stack->scroll_y, (row + 1) * stack->row_height - stack->view_height),
                row * stack->row_height);
  fs_stack_view_refresh (self);
}

static void
fs_stack_view_finalize (GObject *object)
{
  FsStackView *self = FS_STACK_VIEW (object);

  g_array_unref (self->glides);
  if (self->stack != NULL)
    fs_chart_free (&self->stack->chart);
  G_OBJECT_CLASS (fs_stack_view_parent_class)->finalize (object);
}

static void
fs_stack_view_class_init (FsStackViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_stack_view_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("stack-view"));
  gtk_widget_class_bind_template_child (widget_class, FsStackView, stack_area);
  gtk_widget_class_bind_template_child (widget_class, FsStackView, horizontal_bar);
  gtk_widget_class_bind_template_child (widget_class, FsStackView, horizontal);
  gtk_widget_class_bind_template_child (widget_class, FsStackView, vertical);
  gtk_widget_class_bind_template_callback (widget_class, on_scrolled);
  gtk_widget_class_bind_template_callback (widget_class, fs_stack_view_refresh);
  fs_stack_view_install_input (widget_class);
}

static void
fs_stack_view_init (FsStackView *self)
{
  self->glides = g_array_new (FALSE, TRUE, sizeof (Glide));
  g_array_set_clear_func (self->glides, clear_glide);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->stack_area, draw, self, NULL);
}
