#include "fs-key-figures.h"

#include <glib/gi18n.h>

#include "fs-taillard.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

/* A longer sum loses its middle, or its changing height would shake the chart. Details has it
 * whole. */
#define MOST_TERMS 6

struct _FsKeyFigures
{
  AdwBin parent_instance;

  /* Template */
  GtkLabel *makespan;
  GtkLabel *bound_title;
  GtkLabel *bound;
  GtkLabel *gap_title;
  GtkLabel *gap;
  GtkWidget *path_box;
  GtkLabel *path_sum;
  GtkWidget *best_known_box;
  GtkLabel *best_known;
};

G_DEFINE_FINAL_TYPE (FsKeyFigures, fs_key_figures, ADW_TYPE_BIN)

static void
show_bound (FsKeyFigures *self, FsVerdict verdict, gboolean is_optimum)
{
  gtk_label_set_text (self->bound_title, is_optimum ? _ ("Optimum") : _ ("Lower bound"));
  gtk_label_set_text (self->bound, fs_time_label (verdict.bound).str);
  gtk_widget_set_tooltip_text (gtk_widget_get_parent (GTK_WIDGET (self->bound)),
                               verdict.scope == FS_SCOPE_ALL
                                   ? _ ("No schedule is shorter than this, even if jobs overtake")
                                   : _ ("No schedule is shorter than this, unless jobs overtake"));
}

static char *
title_gap (const FsSchedule *schedule, FsVerdict verdict, gboolean knows_optimum)
{
  const FsTime makespan = schedule->makespan;

  if (verdict.is_optimal && verdict.scope == FS_SCOPE_ALL)
    return g_strdup (_ ("Among all schedules"));
  if (verdict.is_optimal)
    return g_strdup (_ ("If no job overtakes"));
  if (knows_optimum)
    return g_strdup_printf (_ ("%s above the optimum"),
                            fs_time_label (makespan - verdict.bound).str);
  return g_strdup (_ ("Above the bound"));
}

static void
show_gap (FsKeyFigures *self, const FsSchedule *schedule, FsVerdict verdict, gboolean knows_optimum)
{
  const double gap = fs_gap (schedule->makespan, verdict.bound);
  g_autofree char *title = title_gap (schedule, verdict, knows_optimum);
  /* A gap is never rounded down to nothing. */
  g_autofree char *percent =
      gap < 0.01 ? g_strdup_printf (_ ("< %.2f %%"), 0.01) : g_strdup_printf (_ ("%.2f %%"), gap);

  gtk_label_set_text (self->gap_title, title);
  gtk_label_set_text (self->gap, verdict.is_optimal ? _ ("Optimal") : percent);
  fs_widget_set_css_class (GTK_WIDGET (self->gap), "success", verdict.is_optimal);
}

static void
show_progress (FsKeyFigures *self, const FsSchedule *schedule)
{
  g_autofree char *count =
      g_strdup_printf ("%u / %u", schedule->length, schedule->instance->n_jobs);

  gtk_label_set_text (self->gap_title, _ ("Jobs placed"));
  gtk_label_set_text (self->gap, count);
  gtk_widget_remove_css_class (GTK_WIDGET (self->gap), "success");
}

void
fs_key_figures_set_jobs (FsKeyFigures *self, const FsInstance *instance)
{
  const guint number = fs_taillard_identify (instance);

  gtk_widget_set_visible (self->best_known_box, number > 0);
  if (number > 0)
    gtk_label_set_text (self->best_known,
                        fs_time_label (fs_taillard_describe (number).best_known).str);
}

static char *
abridge_sum (const FsSchedule *schedule)
{
  const FsSegment *path = schedule->path;
  const guint last = schedule->n_segments - 1;

  if (schedule->n_segments <= MOST_TERMS)
    return fs_schedule_path_sum (schedule);
  return g_strdup_printf ("%s + %s + … + %s = %s", fs_time_label (path[0].length).str,
                          fs_time_label (path[1].length).str, fs_time_label (path[last].length).str,
                          fs_time_label (schedule->makespan).str);
}

void
fs_key_figures_show (FsKeyFigures *self, FsDocument *document)
{
  const FsSchedule *schedule = fs_document_get_shown (document)->schedule;

  show_bound (self, fs_document_judge (document), fs_document_knows_optimum (document));
  gtk_label_set_text (self->makespan, fs_time_label (schedule->makespan).str);
  if (schedule->length > 0 && fs_schedule_is_whole (schedule))
    show_gap (self, schedule, fs_document_judge (document), fs_document_knows_optimum (document));
  else
    show_progress (self, schedule);
  gtk_widget_set_opacity (self->path_box, schedule->length > 0 ? 1 : 0);

  g_autofree char *sum = schedule->length > 0 ? abridge_sum (schedule) : g_strdup ("");

  gtk_label_set_text (self->path_sum, sum);
}

static void
fs_key_figures_class_init (FsKeyFiguresClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("key-figures"));
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, makespan);
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, bound_title);
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, bound);
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, gap_title);
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, gap);
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, path_box);
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, path_sum);
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, best_known_box);
  gtk_widget_class_bind_template_child (widget_class, FsKeyFigures, best_known);
}

static void
fs_key_figures_init (FsKeyFigures *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  fs_label_use_ink (self->path_sum, FS_INK_CRITICAL);
}
