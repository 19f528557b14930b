/* While a job is being moved: the makespan at every place where it could be dropped. */

#include <math.h>

#include "fs-gantt-layers.h"

/* A cell's column is at least this share of its height, so that the best is not an empty one. */
#define LEAST_FILL 0.15

typedef struct
{
  const FsGanttCanvas *canvas;
  FsTime least, most;
} Strip;

static FsInk
ink_for (const FsReorder *reorder, FsTime makespan)
{
  if (makespan == reorder->base->makespan)
    return FS_INK_MUTED;
  return makespan < reorder->base->makespan ? FS_INK_BOUND : FS_INK_WARM;
}

static void
paint_value (const Strip *strip, FsRect cell, FsTime makespan)
{
  const FsGanttCanvas *canvas = strip->canvas;
  const gboolean is_best =
      makespan == strip->least && makespan < canvas->gantt->reorder->base->makespan;
  const double least_width = 16 * canvas->gantt->scale;
  const FsText *text =
      cell.width >= least_width
          ? fs_painter_text (canvas->painter, is_best ? FS_TEXT_SMALL_BOLD : FS_TEXT_SMALL,
                             fs_time_label (makespan).str, 0)
          : NULL;

  if (is_best)
    {
      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_BOUND);
      cairo_rectangle (canvas->cr, cell.x, cell.y, cell.width, round (3 * canvas->gantt->scale));
      cairo_fill (canvas->cr);
    }
  if (text != NULL && text->width + 2 <= cell.width)
    {
      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_TEXT);
      fs_text_show (text, canvas->cr, cell.x + cell.width / 2, cell.y + cell.height / 2, 0.5);
    }
}

/* The height of the column tells the makespan where no number fits. */
static void
paint_cell (const Strip *strip, FsRect cell, FsTime makespan)
{
  const FsGanttCanvas *canvas = strip->canvas;
  const FsColour paper = fs_painter_get_ink (canvas->painter, FS_INK_PAPER);
  const FsColour ink =
      fs_painter_get_ink (canvas->painter, ink_for (canvas->gantt->reorder, makespan));
  const double rank = strip->most > strip->least ? (double) (makespan - strip->least)
                                                       / (double) (strip->most - strip->least)
                                                 : 0;
  const double height = round (cell.height * (LEAST_FILL + (1 - LEAST_FILL) * rank));

  if (cell.width >= 6)
    cell.width--;
  fs_colour_use (fs_colour_mix (paper, ink, 0.13), canvas->cr);
  fs_path_rect (canvas->cr, cell, 0);
  cairo_fill (canvas->cr);
  fs_colour_use (fs_colour_mix (paper, ink, 0.42), canvas->cr);
  cairo_rectangle (canvas->cr, cell.x, cell.y + cell.height - height, cell.width, height);
  cairo_fill (canvas->cr);
  paint_value (strip, cell, makespan);
}

/* Of the positions that share a pixel, the best is shown. */
static void
paint_cells (const Strip *strip)
{
  const FsGantt *gantt = strip->canvas->gantt;
  const FsRect band = fs_gantt_get_strip (gantt);
  FsTime best = FS_TIME_INFINITE;

  for (guint position = 0; position < gantt->reorder->length; position++)
    {
      const FsRect cell = fs_gantt_get_slot (gantt, position);
      const gboolean is_out = cell.y >= band.y + band.height || cell.y + cell.height <= band.y
                              || cell.x + cell.width <= band.x;

      best = is_out ? FS_TIME_INFINITE : fs_time_min (best, gantt->reorder->makespans[position]);
      if (!is_out && cell.width > 0)
        {
          paint_cell (strip, cell, best);
          best = FS_TIME_INFINITE;
        }
    }
}

void
fs_gantt_paint_landing (const FsGanttCanvas *canvas)
{
  const double dash = 4 * canvas->gantt->scale;
  const FsGantt at_rest = fs_gantt_at_rest (canvas->gantt);

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_ACCENT);
  fs_path_rect (
      canvas->cr,
      fs_rect_inset (fs_gantt_get_bar (&at_rest, at_rest.reorder->job, at_rest.reorder->stage), 0,
                     1),
      dash);
  cairo_set_line_width (canvas->cr, 2 * at_rest.scale);
  cairo_set_dash (canvas->cr, &dash, 1, 0);
  cairo_stroke (canvas->cr);
}

void
fs_gantt_paint_strip (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const FsReorder *reorder = gantt->reorder;
  Strip strip = { canvas, FS_TIME_INFINITE, 0 };

  for (guint position = 0; position < reorder->length; position++)
    {
      strip.least = fs_time_min (strip.least, reorder->makespans[position]);
      strip.most = fs_time_max (strip.most, reorder->makespans[position]);
    }

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_PAPER);
  cairo_paint (canvas->cr);
  paint_cells (&strip);

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_ACCENT);
  cairo_set_line_width (canvas->cr, 2);
  fs_path_rect (canvas->cr, fs_rect_inset (fs_gantt_get_slot (gantt, gantt->drop_position), 0, 1),
                0);
  cairo_stroke (canvas->cr);
}
