#include "fs-chart-export.h"

#include <glib/gi18n-lib.h>

#include "fs-gantt-key.h"
#include "fs-gantt-paint.h"
#include "fs-plot-paint.h"

#define MARGIN 12
#define ROOMY_LANE 80
/* A key makes the picture taller, rather than its lanes thinner than this. */
#define LEGIBLE_LANE 24
#define MOST_LEGIBLE_LANES 12
#define MIN_PLOT_HEIGHT 180

typedef void (*Paint) (const FsGantt *gantt, FsPainter *painter, cairo_t *cr);

static FsPainter *
new_measurer (void)
{
  return fs_painter_new (&(FsTheme){ .scale = 1, .is_for_export = TRUE });
}

static double
measure_key (const FsGanttKey *key)
{
  return key->n_rows > 0 ? key->n_rows * key->row_height + MARGIN : 0;
}

static void
paint_key (const FsPicture *picture, const FsGanttKey *key)
{
  fs_gantt_key_paint (key, 0, key->n_rows, MARGIN, picture->height - measure_key (key),
                      picture->painter, picture->cr);
}

static const FsText *
lay_out_caption (FsPainter *painter, const FsSchedule *schedule, double width)
{
  g_autofree char *sum = fs_schedule_path_sum (schedule);
  g_autofree char *caption = g_strdup_printf (_ ("Critical path: %s"), sum);

  return fs_painter_paragraph (painter, FS_TEXT_SMALL_BOLD, caption, width - 2 * MARGIN);
}

/* The chart takes @height, and the caption and the key go under it. */
static FsPicture *
take_picture (FsGantt *gantt, FsPictureSize size, double height, double caption_height,
              const FsGanttKey *key, Paint paint)
{
  FsPicture *picture = fs_picture_new (size, height + caption_height + measure_key (key));

  fs_gantt_lay_out (gantt, picture->painter, picture->width, height);
  paint (gantt, picture->painter, picture->cr);
  fs_painter_use_ink (picture->painter, picture->cr, FS_INK_CRITICAL);
  fs_text_show (lay_out_caption (picture->painter, gantt->schedule, picture->width), picture->cr,
                picture->width / 2, height + caption_height / 2 - 2, 0.5);
  paint_key (picture, key);
  return picture;
}

FsPicture *
fs_chart_export_gantt (const FsGantt *gantt, FsPictureSize size)
{
  const FsRect frame = fs_picture_size_get_frame (size);
  g_autoptr (FsPainter) measurer = new_measurer ();
  g_autoptr (FsGanttKey) key = fs_gantt_key_new (gantt->schedule->instance);
  FsGantt still = fs_gantt_at_rest (gantt);
  const double caption_height =
      lay_out_caption (measurer, gantt->schedule, frame.width)->height + MARGIN;
  const double least = fs_gantt_measure_height (
      gantt, fs_gantt_count_lanes (gantt) <= MOST_LEGIBLE_LANES ? LEGIBLE_LANE : 0);
  double height = fs_gantt_measure_height (gantt, ROOMY_LANE);
  double key_height;

  still.hovered = still.selected = FS_NO_JOB;
  still.reorder = NULL;
  /* On screen, the axis holds still after a run has shortened the schedule. */
  if (still.zoom == 1)
    still.horizon = 0;
  /* A key takes height from the chart, whose bars may then be narrower, and lengthen the key. */
  do
    {
      key_height = measure_key (key);
      height = fmax (least, fmin (height, floor (frame.height - caption_height - key_height)));
      fs_gantt_lay_out (&still, measurer, frame.width, height);
      fs_gantt_key_add (key, &still, measurer);
      fs_gantt_key_lay_out (key, measurer, frame.width - 2 * MARGIN);
    }
  while (measure_key (key) > key_height);

  FsPicture *picture = take_picture (&still, size, height, caption_height, key, fs_gantt_paint);

  if (gantt->mode == FS_GANTT_BY_JOB && fs_picture_is_too_tall (picture))
    picture->overview = take_picture (&still, size, frame.height - caption_height, caption_height,
                                      key, fs_gantt_paint_overview);
  return picture;
}

FsPicture *
fs_chart_export_stack (const FsGanttStack *stack, FsPictureSize size)
{
  const FsRect frame = fs_picture_size_get_frame (size);
  /* The copy is laid out for the picture, and the stack on screen keeps its scroll. */
  FsGanttStack copy = *stack;
  FsChart *chart = &copy.chart;
  const double height = fmax (frame.height, chart->klass->measure (chart));
  g_autoptr (FsPainter) measurer = new_measurer ();
  g_autoptr (FsGanttKey) key = fs_gantt_key_new (stack->model.schedule->instance);

  copy.highlighted = FS_NO_ENTRY;
  chart->klass->lay_out (chart, measurer, frame.width, height);
  for (guint row = 0; row < copy.rows->len; row++)
    if (g_array_index (copy.rows, FsStackRow, row).schedule != NULL)
      {
        const FsGantt gantt = fs_gantt_stack_get_gantt (&copy, row);

        fs_gantt_key_add (key, &gantt, measurer);
      }
  fs_gantt_key_lay_out (key, measurer, frame.width - 2 * MARGIN);

  FsPicture *picture = fs_picture_new (size, height + measure_key (key));

  chart->klass->paint (chart, picture->painter, picture->cr);
  paint_key (picture, key);
  return picture;
}

FsPicture *
fs_chart_export_plots (FsTrace *trace, const FsMethod *method, const FsPlotFrame *frames,
                       FsPictureSize size)
{
  const guint n_plots = method->n_plots;
  const double height =
      fmax (floor (fs_picture_size_get_frame (size).height / MAX (n_plots, 1)), MIN_PLOT_HEIGHT);
  FsPicture *picture = fs_picture_new (size, height * MAX (n_plots, 1));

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
