#include "fs-chart-view.h"

#include "fs-widgets.h"

#define LEAST_WIDTH 220

struct _FsChartView
{
  GtkWidget parent_instance;

  FsChart *chart;
};

G_DEFINE_FINAL_TYPE (FsChartView, fs_chart_view, GTK_TYPE_WIDGET)

static guint pressed_signal;

void
fs_chart_view_set_chart (FsChartView *self, FsChart *chart)
{
  g_clear_pointer (&self->chart, fs_chart_free);
  self->chart = chart;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

FsChart *
fs_chart_view_get_chart (FsChartView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  if (self->chart != NULL)
    self->chart->klass->lay_out (self->chart, fs_widget_get_painter (widget),
                                 gtk_widget_get_width (widget), gtk_widget_get_height (widget));
  return self->chart;
}

static void
fs_chart_view_measure (GtkWidget *widget, GtkOrientation orientation, int for_size G_GNUC_UNUSED,
                       int *minimum, int *natural, int *minimum_baseline, int *natural_baseline)
{
  const FsChart *chart = FS_CHART_VIEW (widget)->chart;
  const double height = chart != NULL ? chart->klass->measure (chart)
                                            * fs_painter_get_scale (fs_widget_get_painter (widget))
                                      : 0;

  *minimum = *natural = orientation == GTK_ORIENTATION_VERTICAL ? (int) ceil (height) : LEAST_WIDTH;
  *minimum_baseline = *natural_baseline = -1;
}

static void
fs_chart_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  const FsChart *chart = fs_chart_view_get_chart (FS_CHART_VIEW (widget));

  if (chart == NULL)
    return;

  cairo_t *cr = fs_widget_append_cairo (widget, snapshot);
  chart->klass->paint (chart, fs_widget_get_painter (widget), cr);
  cairo_destroy (cr);
}

static gboolean
fs_chart_view_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard G_GNUC_UNUSED,
                             GtkTooltip *tooltip)
{
  const FsChart *chart = fs_chart_view_get_chart (FS_CHART_VIEW (widget));
  g_autofree char *text = chart != NULL ? chart->klass->read_out (chart, x, y) : NULL;

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL;
}

static void
on_press (FsChartView *self, double x)
{
  if (self->chart != NULL)
    g_signal_emit (self, pressed_signal, 0, x);
}

static void
on_drag (FsChartView *self, double dx, double dy G_GNUC_UNUSED, GtkGestureDrag *drag)
{
  double x;

  gtk_gesture_drag_get_start_point (drag, &x, NULL);
  on_press (self, x + dx);
}

static void
fs_chart_view_finalize (GObject *object)
{
  g_clear_pointer (&FS_CHART_VIEW (object)->chart, fs_chart_free);
  G_OBJECT_CLASS (fs_chart_view_parent_class)->finalize (object);
}

static void
fs_chart_view_class_init (FsChartViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_chart_view_finalize;
  widget_class->measure = fs_chart_view_measure;
  widget_class->snapshot = fs_chart_view_snapshot;
  widget_class->query_tooltip = fs_chart_view_query_tooltip;
  pressed_signal = g_signal_new ("pressed", FS_TYPE_CHART_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_DOUBLE);

  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("chart-view"));
  gtk_widget_class_bind_template_callback (widget_class, on_press);
  gtk_widget_class_bind_template_callback (widget_class, on_drag);
}

static void
fs_chart_view_init (FsChartView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
