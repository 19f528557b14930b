#include "fs-chart-export.h"

#include <glib/gi18n-lib.h>

#include "fs-gantt-paint.h"
#include "fs-plot-paint.h"

#define CAPTION_HEIGHT 30
#define ROOMY_LANE 72
#define MIN_PLOT_HEIGHT 220

static void
paint_caption (const FsPicture *picture, const FsSchedule *schedule)
{
  g_autofree char *sum = fs_schedule_path_sum (schedule);
  g_autofree char *caption = g_strdup_printf (_ ("Critical path: %s"), sum);

  fs_painter_use_ink (picture->painter, picture->cr, FS_INK_CRITICAL);
  fs_text_show (fs_painter_text (picture->painter, FS_TEXT_BOLD, caption, picture->width),
                picture->cr, picture->width / 2, picture->height - CAPTION_HEIGHT / 2.0, 0.5);
}

static FsPicture *
take_picture (const FsGantt *gantt, double height,
              void (*paint) (const FsGantt *gantt, FsPainter *painter, cairo_t *cr))
{
  FsGantt still = fs_gantt_at_rest (gantt);
  FsPicture *picture = fs_picture_new (FS_PICTURE_WIDTH, height + CAPTION_HEIGHT);

  still.hovered = FS_NO_JOB;
  still.reorder = NULL;
  fs_gantt_lay_out (&still, picture->painter, picture->width, height);
  paint (&still, picture->painter, picture->cr);
  paint_caption (picture, gantt->schedule);
  return picture;
}

FsPicture *
fs_chart_export_gantt (const FsGantt *gantt)
{
  const double slide = FS_PICTURE_HEIGHT - CAPTION_HEIGHT;
  const double roomy = fmin (fs_gantt_measure_height (gantt, ROOMY_LANE), slide);
  FsPicture *picture =
      take_picture (gantt, fmax (roomy, fs_gantt_measure_height (gantt, 0)), fs_gantt_paint);

  if (gantt->mode == FS_GANTT_BY_JOB && fs_picture_is_too_tall (picture))
    picture->overview = take_picture (gantt, slide, fs_gantt_paint_overview);
  return picture;
}

FsPicture *
fs_chart_export_plots (FsTrace *trace, const FsMethod *method, const FsPlotFrame *frames)
{
  const guint n_plots = method->n_plots;
  const double height =
      fmax (floor ((double) FS_PICTURE_HEIGHT / MAX (n_plots, 1)), MIN_PLOT_HEIGHT);
  FsPicture *picture = fs_picture_new (FS_PICTURE_WIDTH, height * MAX (n_plots, 1));

  for (guint i = 0; i < n_plots; i++)
    {
      g_autoptr (FsPlot) plot = fs_plot_new (method->plots[i], trace);

      fs_plot_lay_out (plot, &frames[i], picture->painter, picture->width, height);
      plot->frame.hovered = FS_NO_EVENT;
      cairo_save (picture->cr);
      cairo_translate (picture->cr, 0, i * height);
      cairo_rectangle (picture->cr, 0, 0, picture->width, height);
      cairo_clip (picture->cr);
      fs_plot_paint (plot, picture->painter, picture->cr);
      cairo_restore (picture->cr);
    }
  return picture;
}
