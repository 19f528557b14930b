#include "fs-plot-paint.h"

#include <glib/gi18n-lib.h>

#include "fs-axis-paint.h"
#include "fs-plot-marks.h"

/* In pixels, at a scale of 1. */
#define KEY_WIDTH 16
#define KEY_GAP 10
#define BOUND_DASH 4

/* NULL for a curve that has nothing to show. A cycle is named with its length, once it is seen. */
static char *
name_curve (const FsPlot *self, guint index)
{
  const FsCurve *curve = &self->spec->curves[index];
  const guint end = curve->mark == FS_MARK_SHADE ? self->frame.playhead + 1 : self->frame.length;
  const FsRange range = fs_series_get_range (self->series[index], 0, end);

  if (fs_range_is_empty (range) && curve->mark >= FS_MARK_TRIANGLE)
    return NULL;
  if (curve->mark != FS_MARK_SHADE)
    return g_strdup (_ (curve->name));
  if (range.min < range.max)
    return g_strdup_printf (_ ("Cycles of %.0f to %.0f"), range.min, range.max);
  return g_strdup_printf (_ ("Cycle of length %.0f"), range.min);
}

static void
paint_legend (const FsPlot *self, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const guint n_curves = self->spec->n_curves;
  const double y = self->area.y - 13 * scale;
  const FsText *names[FS_MAX_CURVES + 1] = { NULL };
  double width = 0;

  for (guint i = 0; i < n_curves; i++)
    {
      g_autofree char *name = name_curve (self, i);

      names[i] = name != NULL ? fs_painter_text (painter, FS_TEXT_SMALL, name, 0) : NULL;
    }
  if (self->kind == FS_PLOT_MAKESPAN)
    names[n_curves] =
        fs_painter_text (painter, FS_TEXT_SMALL,
                         self->frame.bound_is_optimum ? _ ("Optimum") : _ ("Lower bound"), 0);
  for (guint i = 0; i <= n_curves; i++)
    width += names[i] != NULL ? names[i]->width + (KEY_WIDTH + KEY_GAP) * scale : 0;

  double x = fmax (6 * scale, fmin (self->area.x, self->width - width));
  for (guint i = 0; i <= n_curves; i++)
    {
      if (names[i] == NULL || x + KEY_WIDTH * scale + names[i]->width > self->width)
        continue;

      fs_painter_use_ink (painter, cr, FS_INK_BOUND);
      if (i < n_curves)
        fs_curve_paint_key (&self->spec->curves[i], painter, cr, x + 6 * scale, y);
      else
        fs_stroke_line (cr, x, y, x + 12 * scale, y, 2 * scale, BOUND_DASH * scale);
      fs_painter_use_ink (painter, cr, FS_INK_TEXT);
      fs_text_show (names[i], cr, x + KEY_WIDTH * scale, y, 0);
      x += names[i]->width + (KEY_WIDTH + KEY_GAP) * scale;
    }
}

static void
paint_cursor (const FsPlot *self, guint event, double dash, cairo_t *cr)
{
  const double x = fs_plot_get_x (self, event);

  if (x >= self->x.from)
    fs_stroke_line (cr, x, self->y.to, x, self->y.from, 1, dash);
}

static void
paint_read_out (const FsPlot *self, FsPainter *painter, cairo_t *cr)
{
  const double padding = 6 * fs_painter_get_scale (painter);
  const double x = fs_plot_get_x (self, self->frame.hovered);
  g_autofree char *lines = fs_plot_read_out (self, self->frame.hovered);
  const FsText *text = fs_painter_text (painter, FS_TEXT_SMALL, lines, 0);
  FsRect box = { x + padding, self->area.y, text->width + 2 * padding, text->height + padding };

  if (box.x + box.width > self->width)
    box.x = fmax (0, x - padding - box.width);

  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  paint_cursor (self, self->frame.hovered, 2, cr);
  fs_path_rect (cr, box, padding);
  cairo_fill (cr);
  fs_painter_use_ink (painter, cr, FS_INK_PAPER);
  fs_text_show (text, cr, box.x + padding, box.y + box.height / 2, 0);
}

void
fs_plot_paint (const FsPlot *self, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);

  fs_painter_begin (painter, cr);
  fs_axis_paint_vertical (&self->y, _ (self->spec->title), self->area, painter, cr);
  fs_axis_paint_horizontal (&self->x, self->kind == FS_PLOT_PROOF ? _ ("Step") : _ ("Iteration"),
                            self->area, self->width, painter, cr);
  /* A lone curve is named by its axis. */
  if (self->spec->n_curves > 1)
    paint_legend (self, painter, cr);

  if (self->kind == FS_PLOT_MAKESPAN)
    {
      const double y = fs_axis_to_pixel (&self->y, fs_time_to_units (self->frame.bound));

      fs_painter_use_ink (painter, cr, FS_INK_BOUND);
      fs_stroke_line (cr, self->x.from, y, self->x.to, y, 2 * scale, BOUND_DASH * scale);
    }
  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  paint_cursor (self, self->frame.playhead, 0, cr);

  cairo_save (cr);
  fs_path_rect (cr, fs_rect_inset (self->area, -round (5 * scale), -round (4 * scale)), 0);
  cairo_clip (cr);
  for (guint i = 0; i < self->spec->n_curves; i++)
    fs_plot_paint_curve (self, i, painter, cr);
  cairo_restore (cr);

  if (self->frame.hovered < self->frame.length)
    paint_read_out (self, painter, cr);
}
