#include "fs-plot-view.h"

#include <glib/gi18n.h>

#include "fs-plot-paint.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

/* Up and Down cross the trace in this many leaps. */
#define LEAPS 20

struct _FsPlotView
{
  GtkWidget parent_instance;

  FsPlot *plot;
  FsPlotFrame frame;
  /* NAN while the pointer is elsewhere. */
  double pointer_x;
};

G_DEFINE_FINAL_TYPE (FsPlotView, fs_plot_view, GTK_TYPE_WIDGET)

static guint seek_signal;

static void
lay_out (FsPlotView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  fs_plot_lay_out (self->plot, &self->frame, fs_widget_get_painter (widget),
                   gtk_widget_get_width (widget), gtk_widget_get_height (widget));
}

/* Only the plot that has the focus is described, as the playhead moves at every frame. */
static void
follow_playhead (FsPlotView *self)
{
  GtkWidget *widget = GTK_WIDGET (self);

  gtk_widget_queue_draw (widget);
  if (self->plot == NULL || !gtk_widget_has_focus (widget))
    return;

  lay_out (self);

  g_autofree char *text = fs_plot_read_out (self->plot, self->frame.playhead);
  fs_widget_set_accessible_description (widget, text);
}

void
fs_plot_view_show (FsPlotView *self, FsPlotKind kind, FsTrace *trace, const FsPlotFrame *frame)
{
  if (self->plot != NULL && (self->plot->trace != trace || self->plot->kind != kind))
    g_clear_pointer (&self->plot, fs_plot_free);

  if (self->plot == NULL && trace != NULL)
    {
      self->plot = fs_plot_new (kind, trace);
      fs_widget_set_accessible_label (GTK_WIDGET (self), _ (self->plot->spec->title));
    }
  self->frame = *frame;
  follow_playhead (self);
}

static guint
find_event_to_read_out (FsPlotView *self)
{
  if (!isnan (self->pointer_x))
    return fs_plot_pick (self->plot, self->pointer_x);
  if (gtk_widget_has_focus (GTK_WIDGET (self)) && self->frame.playhead >= self->plot->first)
    return self->frame.playhead;
  return FS_NO_EVENT;
}

static void
fs_plot_view_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  FsPlotView *self = FS_PLOT_VIEW (widget);

  if (self->plot == NULL)
    return;

  lay_out (self);
  self->plot->frame.hovered = find_event_to_read_out (self);

  cairo_t *cr = fs_widget_append_cairo (widget, snapshot);
  fs_plot_paint (self->plot, fs_widget_get_painter (widget), cr);
  cairo_destroy (cr);
}

static void
on_motion (FsPlotView *self, double x)
{
  self->pointer_x = x;
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_leave (FsPlotView *self)
{
  on_motion (self, NAN);
}

static void
on_press (FsPlotView *self, double x)
{
  if (self->plot == NULL)
    return;

  lay_out (self);
  g_signal_emit (self, seek_signal, 0, fs_plot_pick (self->plot, x));
}

static void
on_drag (FsPlotView *self, double dx, double dy G_GNUC_UNUSED, GtkGestureDrag *drag)
{
  double x;

  gtk_gesture_drag_get_start_point (drag, &x, NULL);
  on_press (self, x + dx);
}

static void
seek_by (FsPlotView *self, gint64 offset)
{
  const gint64 last = (gint64) self->frame.length - 1;

  self->pointer_x = NAN;
  if (self->plot != NULL)
    g_signal_emit (self, seek_signal, 0, (guint) CLAMP (self->frame.playhead + offset, 0, last));
}

static void
step_back (FsPlotView *self)
{
  seek_by (self, -1);
}

static void
step_on (FsPlotView *self)
{
  seek_by (self, 1);
}

static void
leap_back (FsPlotView *self)
{
  seek_by (self, -1 - (gint64) self->frame.length / LEAPS);
}

static void
leap_on (FsPlotView *self)
{
  seek_by (self, 1 + (gint64) self->frame.length / LEAPS);
}

static void
seek_first (FsPlotView *self)
{
  seek_by (self, -(gint64) self->frame.length);
}

static void
seek_last (FsPlotView *self)
{
  seek_by (self, self->frame.length);
}

static void
fs_plot_view_finalize (GObject *object)
{
  g_clear_pointer (&FS_PLOT_VIEW (object)->plot, fs_plot_free);
  G_OBJECT_CLASS (fs_plot_view_parent_class)->finalize (object);
}

static void
fs_plot_view_class_init (FsPlotViewClass *klass)
{
  static const FsAction actions[] = {
    { "plot.step-back", G_CALLBACK (step_back), "Left", 0 },
    { "plot.step-on", G_CALLBACK (step_on), "Right", 0 },
    { "plot.leap-back", G_CALLBACK (leap_back), "Up", 0 },
    { "plot.leap-on", G_CALLBACK (leap_on), "Down", 0 },
    { "plot.seek-first", G_CALLBACK (seek_first), "Home", 0 },
    { "plot.seek-last", G_CALLBACK (seek_last), "End", 0 },
  };
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_plot_view_finalize;
  widget_class->snapshot = fs_plot_view_snapshot;
  seek_signal = fs_signal_new (klass, "seek", G_TYPE_UINT);

  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("plot-view"));
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, on_press);
  gtk_widget_class_bind_template_callback (widget_class, on_drag);
  gtk_widget_class_bind_template_callback (widget_class, follow_playhead);
  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

static void
fs_plot_view_init (FsPlotView *self)
{
  self->pointer_x = NAN;
  gtk_widget_init_template (GTK_WIDGET (self));
}
