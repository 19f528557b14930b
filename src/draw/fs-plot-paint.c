#include "fs-plot-paint.h"

#include <glib/gi18n-lib.h>

#include "fs-plot-marks.h"

/* In pixels, at a scale of 1. */
#define KEY_WIDTH 16
#define KEY_GAP 10
#define BOUND_DASH 4

static void
paint_y_axis (const FsPlot *self, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  FsTick ticks[FS_MAX_TICKS];
  const guint n_ticks = fs_plot_find_y_ticks (self, painter, ticks);

  for (guint i = 0; i < n_ticks; i++)
    {
      const double y = round (fs_axis_to_pixel (&self->y, ticks[i].value));

      fs_painter_use_ink (painter, cr, FS_INK_GRID);
      fs_stroke_line (cr, self->x.from, y, self->x.to, y, 1, 0);
      fs_painter_use_ink (painter, cr, FS_INK_MUTED);
      fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, ticks[i].label, 0), cr,
                    self->x.from - 5 * scale, y, 1);
    }

  cairo_save (cr);
  cairo_translate (cr, round (13 * scale), round (self->area.y + self->area.height / 2));
  cairo_rotate (cr, -G_PI_2);
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL_BOLD, _ (self->spec->title), self->height),
                cr, 0, 0, 0.5);
  cairo_restore (cr);
}

static void
paint_x_axis (const FsPlot *self, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double bottom = self->y.from;
  FsTick ticks[FS_MAX_TICKS];
  const guint n_ticks = fs_axis_find_ticks (&self->x, 48 * scale, ticks);

  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  fs_stroke_line (cr, self->x.from, bottom, self->x.to, bottom, 1, 0);
  for (guint i = 0; i < n_ticks; i++)
    {
      const double x = round (fs_axis_to_pixel (&self->x, ticks[i].value));
      const FsText *label = fs_painter_text (painter, FS_TEXT_SMALL, ticks[i].label, 0);

      fs_stroke_line (cr, x, bottom, x, bottom + 4 * scale, 1, 0);
      fs_text_show (label, cr, fmin (x, self->width - label->width / 2 - 2 * scale),
                    bottom + 12 * scale, 0.5);
    }
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL_BOLD,
                                 self->kind == FS_PLOT_PROOF ? _ ("Step") : _ ("Iteration"), 0),
                cr, self->area.x + self->area.width / 2, bottom + 27 * scale, 0.5);
}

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
    names[n_curves] = fs_painter_text (
        painter, FS_TEXT_SMALL, self->frame.bound_is_optimum ? _ ("Optimum") : _ ("Bound"), 0);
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
  paint_y_axis (self, painter, cr);
  paint_x_axis (self, painter, cr);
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
