#include "fs-figures.h"

#include <glib/gi18n.h>

#include "fs-widgets.h"

struct _FsFigures
{
  AdwBin parent_instance;

  /* Template */
  GtkLabel *makespan;
  GtkLabel *bound;
  GtkLabel *gap_title;
  GtkLabel *gap;
  GtkLabel *path_title;
  GtkLabel *path_sum;
};

G_DEFINE_FINAL_TYPE (FsFigures, fs_figures, ADW_TYPE_BIN)

static void
show_gap (FsFigures *self, FsTime makespan, FsTime bound)
{
  const gboolean optimal = makespan == bound;
  const double gap = fs_gap (makespan, bound);
  /* A gap is never rounded down to nothing. */
  g_autofree char *percent =
      gap < 0.01 ? g_strdup_printf (_ ("< %.2f %%"), 0.01) : g_strdup_printf (_ ("%.2f %%"), gap);

  gtk_label_set_text (self->gap_title, optimal ? _ ("Among all schedules") : _ ("Gap"));
  gtk_label_set_text (self->gap, optimal ? _ ("Optimal") : percent);
  fs_widget_set_css_class (GTK_WIDGET (self->gap), "success", optimal);
}

void
fs_figures_show (FsFigures *self, const FsSchedule *schedule, const FsBounds *bounds)
{
  if (schedule->length == 0)
    return;

  const FsJobRow *rows = schedule->instance->rows;
  const FsCriticalPath *path = &schedule->path;
  g_autofree char *sum = fs_schedule_path_sum (schedule);
  g_autofree char *title =
      g_strdup_printf (_ ("Critical path: u = %s, v = %s, w = %s"), rows[path->u].name,
                       rows[path->v].name, rows[path->w].name);

  gtk_label_set_text (self->makespan, fs_time_label (schedule->makespan).str);
  gtk_label_set_text (self->bound, fs_time_label (bounds->best).str);
  show_gap (self, schedule->makespan, bounds->best);
  gtk_label_set_text (self->path_title, title);
  gtk_label_set_text (self->path_sum, sum);
}

static void
fs_figures_class_init (FsFiguresClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("figures"));
  gtk_widget_class_bind_template_child (widget_class, FsFigures, makespan);
  gtk_widget_class_bind_template_child (widget_class, FsFigures, bound);
  gtk_widget_class_bind_template_child (widget_class, FsFigures, gap_title);
  gtk_widget_class_bind_template_child (widget_class, FsFigures, gap);
  gtk_widget_class_bind_template_child (widget_class, FsFigures, path_title);
  gtk_widget_class_bind_template_child (widget_class, FsFigures, path_sum);
}

static void
fs_figures_init (FsFigures *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}
