#include "fs-axis-paint.h"

#include <math.h>

/* In pixels, at a scale of 1. */
#define TITLE_WIDTH 30
#define X_TICK_SPACING 48
#define Y_TICK_SPACING 24

static guint
find_vertical_ticks (const FsAxis *axis, const FsPainter *painter, FsTick *ticks)
{
  return fs_axis_find_ticks (axis, Y_TICK_SPACING * fs_painter_get_scale (painter), ticks);
}

static double
measure_labels (const FsTick *ticks, guint n_ticks, FsPainter *painter)
{
  double width = 0;

  for (guint i = 0; i < n_ticks; i++)
    width = fmax (width, fs_painter_text (painter, FS_TEXT_SMALL, ticks[i].label, 0)->width);
  return width;
}

static const FsText *
fit_title (const char *title, double room, FsPainter *painter)
{
  const FsText *text = fs_painter_text (painter, FS_TEXT_SMALL_BOLD, title, 0);

  return text->width <= room ? text : fs_painter_paragraph (painter, FS_TEXT_TINY, title, room);
}

double
fs_axis_measure_vertical (const FsAxis *axis, FsPainter *painter)
{
  FsTick ticks[FS_MAX_TICKS];
  const guint n_ticks = find_vertical_ticks (axis, painter, ticks);

  return round (TITLE_WIDTH * fs_painter_get_scale (painter)
                + measure_labels (ticks, n_ticks, painter));
}

void
fs_axis_paint_vertical (const FsAxis *axis, const char *title, FsRect area, FsPainter *painter,
                        cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  FsTick ticks[FS_MAX_TICKS];
  const guint n_ticks = find_vertical_ticks (axis, painter, ticks);

  for (guint i = 0; i < n_ticks; i++)
    {
      const double y = round (fs_axis_to_pixel (axis, ticks[i].value));

      fs_painter_use_ink (painter, cr, FS_INK_GRID);
      fs_stroke_line (cr, area.x, y, area.x + area.width, y, 1, 0);
      fs_painter_use_ink (painter, cr, FS_INK_MUTED);
      fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, ticks[i].label, 0), cr,
                    area.x - 5 * scale, y, 1);
    }

  cairo_save (cr);
  cairo_translate (cr, round (13 * scale), round (area.y + area.height / 2));
  cairo_rotate (cr, -G_PI_2);
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_text_show (fit_title (title, area.height + 2 * fmin (area.y, FS_AXIS_FOOTER * scale), painter),
                cr, 0, 0, 0.5);
  cairo_restore (cr);
}

void
fs_axis_paint_horizontal (const FsAxis *axis, const char *title, FsRect area, double width,
                          FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double bottom = area.y + area.height;
  FsTick ticks[FS_MAX_TICKS];
  guint n_ticks = fs_axis_find_ticks (axis, X_TICK_SPACING * scale, ticks);
  const double needed = measure_labels (ticks, n_ticks, painter) + 8 * scale;

  if (needed > X_TICK_SPACING * scale)
    n_ticks = fs_axis_find_ticks (axis, needed, ticks);

  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  fs_stroke_line (cr, area.x, bottom, area.x + area.width, bottom, 1, 0);
  for (guint i = 0; i < n_ticks; i++)
    {
      const double x = round (fs_axis_to_pixel (axis, ticks[i].value));
      const FsText *label = fs_painter_text (painter, FS_TEXT_SMALL, ticks[i].label, 0);

      fs_stroke_line (cr, x, bottom, x, bottom + 4 * scale, 1, 0);
      fs_text_show (label, cr, fmin (x, width - label->width / 2 - 2 * scale), bottom + 12 * scale,
                    0.5);
    }

  const FsText *text = fit_title (title, width - 8 * scale, painter);
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_text_show (text, cr, fmin (area.x + area.width / 2, width - text->width / 2 - 4 * scale),
                bottom + 27 * scale, 0.5);
}
