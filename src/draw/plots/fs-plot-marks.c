#include "fs-plot-marks.h"

/* Beside its least and greatest, a crowded column of points shows about this many others. */
#define POINTS_PER_COLUMN 6
#define SHADE_OPACITY 0.16

typedef struct
{
  const FsPlot *plot;
  FsSeries *series;
  FsMark mark;
  cairo_t *cr;
  double scale;
} Brush;

/* The events that fall on one pixel. */
typedef struct
{
  double x;
  guint first, end;
  FsRange range;
} Column;

static gboolean
is_line (FsMark mark)
{
  return mark <= FS_MARK_DASHED_STEPS;
}

static double
dash_length (FsMark mark, double scale)
{
  return mark == FS_MARK_DASHED_STEPS ? 5 * scale : 0;
}

static double
line_width (FsMark mark, double scale)
{
  return (mark <= FS_MARK_THIN_STEPS ? 1.75 : 3) * scale;
}

static void
paint_point (cairo_t *cr, FsMark mark, double x, double y, double scale)
{
  const double pixel = round (scale);
  const double left = round (x - 1.5 * pixel);
  const double top = round (y - 1.5 * pixel);

  if (mark == FS_MARK_TRIANGLE)
    fs_path_arrowhead (cr, x, y - 5 * scale, 0, -9 * scale);
  else if (mark == FS_MARK_DOT)
    cairo_rectangle (cr, left, top, 3 * pixel, 3 * pixel);
  else
    {
      cairo_rectangle (cr, left - pixel, top + pixel, 5 * pixel, pixel);
      cairo_fill (cr);
      cairo_rectangle (cr, left + pixel, top - pixel, pixel, 5 * pixel);
    }
  cairo_fill (cr);
}

static double
y_of (const Brush *brush, double value)
{
  return fs_axis_to_pixel (&brush->plot->y, value);
}

/* Moves @column to the next pixel that has events up to the playhead. */
static gboolean
next_column (const Brush *brush, Column *column)
{
  const FsPlot *plot = brush->plot;
  const guint shown = plot->frame.playhead + 1;

  if (column->end >= shown)
    return FALSE;

  column->first = column->end;
  column->x = floor (fs_plot_get_x (plot, column->first));
  column->end =
      MAX (column->first + 1, fs_trace_find_iteration (plot->trace, shown,
                                                       fs_axis_to_value (&plot->x, column->x + 1)));
  column->range = fs_series_get_range (brush->series, column->first, column->end);
  return TRUE;
}

static void
paint_sparse_line (const Brush *brush)
{
  const double dash = dash_length (brush->mark, brush->scale);
  double last_y = NAN;

  for (guint i = brush->plot->first; i <= brush->plot->frame.playhead; i++)
    {
      const double value = fs_series_get (brush->series, i);
      const double x = fs_plot_get_x (brush->plot, i);

      if (isnan (value))
        continue;
      if (brush->mark != FS_MARK_LINE && !isnan (last_y))
        cairo_line_to (brush->cr, x, last_y);
      last_y = y_of (brush, value);
      cairo_line_to (brush->cr, x, last_y);
      /* A repeated point gives even a single event a dot. */
      cairo_line_to (brush->cr, x, last_y);
    }
  cairo_set_line_width (brush->cr, line_width (brush->mark, brush->scale));
  cairo_set_line_join (brush->cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_cap (brush->cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_dash (brush->cr, &dash, dash > 0 ? 1 : 0, 0);
  cairo_stroke (brush->cr);
}

/* A bar from the least to the greatest, joined to the event before. */
static void
paint_line_column (const Brush *brush, const Column *column)
{
  const double before =
      column->first > brush->plot->first ? fs_series_get (brush->series, column->first - 1) : NAN;
  const FsRange range = fs_range_join (column->range, (FsRange){ before, before });
  const double thickness = floor (line_width (brush->mark, brush->scale));
  const double top = y_of (brush, range.max) - thickness / 2;

  cairo_rectangle (brush->cr, column->x, top, thickness,
                   y_of (brush, range.min) - top + thickness / 2);
  cairo_fill (brush->cr);
}

static void
paint_point_column (const Brush *brush, const Column *column)
{
  const guint stride = (column->end - column->first + POINTS_PER_COLUMN - 1) / POINTS_PER_COLUMN;

  paint_point (brush->cr, brush->mark, column->x, y_of (brush, column->range.min), brush->scale);
  if (column->range.max == column->range.min)
    return;
  paint_point (brush->cr, brush->mark, column->x, y_of (brush, column->range.max), brush->scale);

  for (guint i = column->first; i < column->end; i += stride)
    {
      const double value = fs_series_get (brush->series, i);

      if (value > column->range.min && value < column->range.max)
        paint_point (brush->cr, brush->mark, column->x, y_of (brush, value), brush->scale);
    }
}

static void
paint_band_column (const Brush *brush, const Column *column)
{
  const FsPlot *plot = brush->plot;
  const gboolean reaches_back = brush->mark == FS_MARK_SHADE && column->first > 0;
  const double left =
      reaches_back ? floor (fs_plot_get_x (plot, column->first - 1)) + 1 : column->x;

  cairo_rectangle (brush->cr, left, plot->area.y, column->x + 1 - left, plot->area.height);
  cairo_fill (brush->cr);
}

static void
use_ink (const FsCurve *curve, const FsPainter *painter, cairo_t *cr)
{
  fs_painter_use_translucent_ink (painter, cr, curve->ink,
                                  curve->mark == FS_MARK_SHADE ? SHADE_OPACITY : 1);
}

void
fs_plot_paint_curve (const FsPlot *self, guint curve, const FsPainter *painter, cairo_t *cr)
{
  const FsMark mark = self->spec->curves[curve].mark;
  const Brush brush = { self, self->series[curve], mark, cr, fs_painter_get_scale (painter) };

  Column column = { .end = self->first };

  use_ink (&self->spec->curves[curve], painter, cr);
  if (is_line (mark) && self->x.max - self->x.min < self->area.width)
    {
      paint_sparse_line (&brush);
      return;
    }

  while (next_column (&brush, &column))
    {
      if (fs_range_is_empty (column.range))
        continue;
      if (is_line (mark))
        paint_line_column (&brush, &column);
      else if (mark >= FS_MARK_RULE)
        paint_band_column (&brush, &column);
      else
        paint_point_column (&brush, &column);
    }
}

void
fs_curve_paint_key (const FsCurve *curve, const FsPainter *painter, cairo_t *cr, double x, double y)
{
  const double scale = fs_painter_get_scale (painter);
  const double half = 6 * scale;

  use_ink (curve, painter, cr);
  if (is_line (curve->mark))
    fs_stroke_line (cr, x - half, y, x + half, y, line_width (curve->mark, scale),
                    dash_length (curve->mark, scale));
  else if (curve->mark == FS_MARK_RULE)
    fs_stroke_line (cr, x, y - half, x, y + half, 2 * scale, 0);
  else if (curve->mark == FS_MARK_SHADE)
    fs_stroke_line (cr, x - half, y, x + half, y, 2 * half, 0);
  else
    paint_point (cr, curve->mark, x, y, curve->mark == FS_MARK_TRIANGLE ? scale : 2 * scale);
}
