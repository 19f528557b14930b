#include "fs-race-panel.h"

#include <glib/gi18n.h>

#include "fs-chart-view.h"
#include "fs-scroll-speed.h"
#include "fs-widgets.h"

#define RACE_SECONDS 10

struct _FsRacePanel
{
  AdwBin parent_instance;

  /* Template */
  GtkWidget *plot_switcher;
  GtkStack *plots;
  FsChartView *curves;
  FsChartView *spread;
  GtkButton *race_button;
  GtkAdjustment *position;
  GtkDropDown *effort_chooser;

  /* Owned */
  FsComparison *comparison;
  guint tick_id;

  guint highlighted;
};

G_DEFINE_FINAL_TYPE (FsRacePanel, fs_race_panel, ADW_TYPE_BIN)

static guint moved_signal;

FsChart *
fs_race_panel_get_curves (FsRacePanel *self)
{
  return fs_chart_view_get_chart (self->curves);
}

static FsStaircasePlot *
get_plot (FsRacePanel *self)
{
  return (FsStaircasePlot *) fs_race_panel_get_curves (self);
}

FsEffort
fs_race_panel_get_effort (FsRacePanel *self)
{
  return (FsEffort) gtk_drop_down_get_selected (self->effort_chooser);
}

/* The race moves evenly along the logarithmic axis, or the quick methods would never be seen. */
double
fs_race_panel_get_amount (FsRacePanel *self)
{
  const FsStaircasePlot *plot = get_plot (self);
  const double position = gtk_adjustment_get_value (self->position);

  return plot != NULL && position < 1 ? plot->x.min * pow (plot->x.max / plot->x.min, position)
                                      : NAN;
}

static void
on_moved (FsRacePanel *self)
{
  FsStaircasePlot *plot = get_plot (self);

  if (plot != NULL)
    {
      plot->cursor = fs_race_panel_get_amount (self);
      plot->highlighted = self->highlighted;
    }
  gtk_widget_queue_draw (GTK_WIDGET (self->curves));
  g_signal_emit (self, moved_signal, 0);
}

static void
show_playing (FsRacePanel *self, gboolean is_playing)
{
  const char *name = is_playing ? _ ("Pause the Race") : _ ("Play as a Race");

  gtk_button_set_icon_name (self->race_button, is_playing ? "media-playback-pause-symbolic"
                                                          : "media-playback-start-symbolic");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->race_button), name);
  fs_widget_set_accessible_label (GTK_WIDGET (self->race_button), name);
}

static void
pause_race (FsRacePanel *self)
{
  if (self->tick_id != 0)
    gtk_widget_remove_tick_callback (GTK_WIDGET (self), self->tick_id);
  self->tick_id = 0;
  show_playing (self, FALSE);
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data G_GNUC_UNUSED)
{
  FsRacePanel *self = FS_RACE_PANEL (widget);
  const double position =
      gtk_adjustment_get_value (self->position) + fs_frame_seconds (clock) / RACE_SECONDS;

  gtk_adjustment_set_value (self->position, position);
  if (position >= 1)
    pause_race (self);
  return G_SOURCE_CONTINUE;
}

void
fs_race_panel_play_pause (FsRacePanel *self)
{
  if (self->tick_id != 0 || self->comparison == NULL)
    {
      pause_race (self);
      return;
    }

  if (gtk_adjustment_get_value (self->position) >= 1)
    gtk_adjustment_set_value (self->position, 0);
  gtk_stack_set_visible_child_name (self->plots, "curves");
  self->tick_id = gtk_widget_add_tick_callback (GTK_WIDGET (self), on_tick, NULL, NULL);
  show_playing (self, TRUE);
}

void
fs_race_panel_finish (FsRacePanel *self)
{
  pause_race (self);
  gtk_adjustment_set_value (self->position, 1);
}

static void
on_curves_pressed (FsRacePanel *self, double x)
{
  const FsStaircasePlot *plot = get_plot (self);

  pause_race (self);
  gtk_adjustment_set_value (self->position, (x - plot->area.x) / plot->area.width);
}

static void
plot_curves (FsRacePanel *self)
{
  fs_chart_view_set_chart (
      self->curves,
      self->comparison != NULL
          ? &fs_comparison_plot_progress (self->comparison, fs_race_panel_get_effort (self))->chart
          : NULL);
  on_moved (self);
}

void
fs_race_panel_show (FsRacePanel *self, FsComparison *comparison)
{
  g_autoptr (FsComparison) old = self->comparison;
  const gboolean has_seeds = comparison != NULL && fs_comparison_has_seeds (comparison);

  self->comparison = comparison != NULL ? fs_comparison_ref (comparison) : NULL;
  fs_chart_view_set_chart (self->spread, has_seeds ? fs_comparison_plot_seeds (comparison) : NULL);
  if (has_seeds != gtk_widget_get_visible (self->plot_switcher))
    gtk_stack_set_visible_child_name (self->plots, has_seeds ? "seeds" : "curves");
  gtk_widget_set_visible (self->plot_switcher, has_seeds);
  plot_curves (self);
}

void
fs_race_panel_highlight (FsRacePanel *self, guint entry)
{
  self->highlighted = entry;
  on_moved (self);
}

static void
fs_race_panel_finalize (GObject *object)
{
  g_clear_pointer (&FS_RACE_PANEL (object)->comparison, fs_comparison_unref);
  G_OBJECT_CLASS (fs_race_panel_parent_class)->finalize (object);
}

static void
fs_race_panel_class_init (FsRacePanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = fs_race_panel_finalize;
  moved_signal = fs_signal_new (klass, "moved", G_TYPE_NONE);

  g_type_ensure (FS_TYPE_CHART_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("race-panel"));
  gtk_widget_class_bind_template_child (widget_class, FsRacePanel, plot_switcher);
  gtk_widget_class_bind_template_child (widget_class, FsRacePanel, plots);
  gtk_widget_class_bind_template_child (widget_class, FsRacePanel, curves);
  gtk_widget_class_bind_template_child (widget_class, FsRacePanel, spread);
  gtk_widget_class_bind_template_child (widget_class, FsRacePanel, race_button);
  gtk_widget_class_bind_template_child (widget_class, FsRacePanel, position);
  gtk_widget_class_bind_template_child (widget_class, FsRacePanel, effort_chooser);
  gtk_widget_class_bind_template_callback (widget_class, on_curves_pressed);
  gtk_widget_class_bind_template_callback (widget_class, fs_race_panel_play_pause);
}

static void
fs_race_panel_init (FsRacePanel *self)
{
  self->highlighted = FS_NO_CURVE;
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_follow (self->position, "value-changed", on_moved, self);
  fs_follow (self->effort_chooser, "notify::selected", plot_curves, self);
  show_playing (self, FALSE);
}
