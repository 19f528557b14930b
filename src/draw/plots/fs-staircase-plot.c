#include "fs-staircase-plot.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-axis-paint.h"

/* In pixels, at a scale of 1. */
#define MARGIN 10
#define LEGEND_ROW 16
#define KEY_WIDTH 26
#define LEAST_HEIGHT 170
/* The legend gives way to the plot, by leaving some names out. */
#define MAX_LEGEND_SHARE 0.45
/* Enough of a pixel to outweigh rounding, on the way from a value to its pixel and back. */
#define HAIR 1e-9

typedef struct
{
  double x, y;
  gboolean is_estimate;
  double margin;
} Point;

typedef struct
{
  char *name;

  GArray *points;
} Curve;

static const Curve *
get_curve (const FsStaircasePlot *self, guint index)
{
  return &g_array_index (self->curves, Curve, index);
}

static const FsText *
lay_out_name (const FsStaircasePlot *self, guint index, FsPainter *painter)
{
  return fs_painter_paragraph (painter, FS_TEXT_SMALL, get_curve (self, index)->name,
                               self->width
                                   - (2 * MARGIN + KEY_WIDTH + 5) * fs_painter_get_scale (painter));
}

static void
fit_axes (FsStaircasePlot *self)
{
  const gboolean is_logarithmic = self->x.logarithmic;
  const double margin = self->max_y > self->min_y ? (self->max_y - self->min_y) * 0.06 : 1;
  const double factor = fmax (pow (self->max_x / self->min_x, 0.03), 1.2);

  const double inset = self->has_estimates ? (self->max_x - self->min_x) * 0.02 : 0;

  if (isnan (self->min_x))
    return;
  self->x.min = is_logarithmic ? self->min_x / factor : self->min_x - inset;
  self->x.max =
      is_logarithmic
          ? self->max_x * factor
          : self->max_x + (self->max_x > self->min_x ? (self->max_x - self->min_x) * 0.02 : 1);
  self->y =
      (FsAxis){ .min = self->min_y - margin,
                .max = self->max_y + margin,
                .resolution = (self->max_y - self->min_y > 1 || self->max_y == self->min_y)
                                      && self->min_y == floor (self->min_y) && !self->has_estimates
                                  ? 1
                                  : 0 };
}

static void
lay_out_legend (FsStaircasePlot *self, FsPainter *painter)
{
  const double scale = fs_painter_get_scale (painter);
  const double room = self->width - 2 * MARGIN * scale;
  const double n_curves = self->curves->len;
  double widest = 0;

  self->legend_row = round (LEGEND_ROW * scale);
  for (guint i = 0; i < self->curves->len; i++)
    {
      widest = fmax (widest, lay_out_name (self, i, painter)->width);
      self->legend_row = fmax (self->legend_row, lay_out_name (self, i, painter)->height);
    }

  const double most_rows = fmax (1, floor (self->height * MAX_LEGEND_SHARE / self->legend_row));

  self->legend_columns =
      (guint) fmax (1, floor (room / (widest + (KEY_WIDTH + 1.5 * MARGIN) * scale)));
  self->legend =
      (FsRect){ MARGIN * scale, round (6 * scale), room,
                fmin (ceil (n_curves / self->legend_columns), most_rows) * self->legend_row };
}

static void
lay_out (FsChart *chart, FsPainter *painter, double width, double height)
{
  FsStaircasePlot *self = (FsStaircasePlot *) chart;
  const double scale = fs_painter_get_scale (painter);

  self->width = width;
  self->height = height;
  lay_out_legend (self, painter);
  self->area.y = round (self->legend.y + self->legend.height + MARGIN * scale);
  self->area.height = fmax (1, round (height - self->area.y - FS_AXIS_FOOTER * scale));
  /* The name of the reference goes under its line, clear of the curves. */
  self->y.from = self->area.y + self->area.height
                 - (self->reference_name != NULL ? fmin (16 * scale, self->area.height / 2) : 0);
  self->y.to = self->area.y;
  self->area.x = fs_axis_measure_vertical (&self->y, painter);
  self->area.width = fmax (1, round (width - self->area.x - 1.5 * MARGIN * scale));
  self->x.from = self->area.x;
  self->x.to = self->area.x + self->area.width;
}

static void
use_pen (const FsStaircasePlot *self, guint index, FsPainter *painter, cairo_t *cr)
{
  static const double patterns[][4] = {
    { 1, 0, 1, 0 }, { 8, 3, 8, 3 }, { 2.5, 2.5, 2.5, 2.5 }, { 9, 3, 2.5, 3 }
  };
  const double scale = fs_painter_get_scale (painter);
  const double *pattern = patterns[index % G_N_ELEMENTS (patterns)];
  const double dashes[] = { pattern[0] * scale, pattern[1] * scale, pattern[2] * scale,
                            pattern[3] * scale };

  fs_colour_use (fs_painter_get_line_colour (painter, index), cr);
  cairo_set_line_width (cr, (index == self->highlighted ? 4.5 : 2.2) * scale);
  cairo_set_dash (cr, dashes, pattern[1] > 0 ? 4 : 0, 0);
}

/* Colours come round again after seven curves, with another shape. */
static void
paint_marker (guint index, double x, double y, double radius, cairo_t *cr)
{
  static const guint corners[] = { 24, 4, 3, 5 };
  const guint count = corners[index / FS_N_LINE_COLOURS % G_N_ELEMENTS (corners)];
  const double reach = radius * (count <= 5 ? 1.4 : 1);

  for (guint i = 0; i < count; i++)
    cairo_line_to (cr, x + reach * sin (2 * G_PI * i / count),
                   y - reach * cos (2 * G_PI * i / count));
  cairo_fill (cr);
}

static void
paint_legend (const FsStaircasePlot *self, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double column_width = floor (self->legend.width / self->legend_columns);
  const guint n_slots =
      (guint) round (self->legend.height / self->legend_row) * self->legend_columns;

  for (guint i = 0; i < self->curves->len; i++)
    {
      const guint row = i / self->legend_columns;
      const double x = self->legend.x + (i % self->legend_columns) * column_width;
      const double y = self->legend.y + (row + 0.5) * self->legend_row;

      if (i + 1 == n_slots && n_slots < self->curves->len)
        {
          const guint n_left = self->curves->len - i;
          g_autofree char *more =
              g_strdup_printf (ngettext ("and %u more", "and %u more", n_left), n_left);

          fs_painter_use_ink (painter, cr, FS_INK_MUTED);
          fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, more, 0), cr, x, y, 0);
          break;
        }
      use_pen (self, i, painter, cr);
      cairo_move_to (cr, x, y);
      cairo_line_to (cr, x + (KEY_WIDTH - 3) * scale, y);
      cairo_stroke (cr);
      paint_marker (i, x + (KEY_WIDTH - 3) * scale, y, 3.7 * scale, cr);
      fs_painter_use_ink (painter, cr, i == self->highlighted ? FS_INK_ACCENT : FS_INK_TEXT);
      fs_text_show (lay_out_name (self, i, painter), cr, x + (KEY_WIDTH + 5) * scale, y, 0);
    }
  cairo_set_dash (cr, NULL, 0, 0);
}

static void
paint_estimate (const FsStaircasePlot *self, guint index, Point point, FsPainter *painter,
                cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double x = fs_axis_to_pixel (&self->x, point.x);

  paint_marker (index, x, fs_axis_to_pixel (&self->y, point.y), 3.7 * scale, cr);
  for (int side = -1; side <= 1 && point.margin > 0; side += 2)
    {
      const double end = fs_axis_to_pixel (&self->y, point.y + side * point.margin);

      fs_stroke_line (cr, x, fs_axis_to_pixel (&self->y, point.y), x, end, 1.2 * scale, 0);
      fs_stroke_line (cr, x - 4 * scale, end, x + 4 * scale, end, 1.2 * scale, 0);
    }
}

/* A dot ends the curve, so that a single point shows too. */
static void
paint_curve (const FsStaircasePlot *self, guint index, FsPainter *painter, cairo_t *cr)
{
  const GArray *points = get_curve (self, index)->points;
  Point pen = { .x = NAN, .y = NAN };

  for (guint i = 0; i < points->len; i++)
    {
      const Point point = g_array_index (points, Point, i);
      const gboolean is_beyond = point.x > self->cursor;

      if (is_beyond && i == 0)
        return;
      pen.x = fs_axis_to_pixel (&self->x, fmin (point.x, self->cursor));
      if (i > 0 && !point.is_estimate)
        cairo_line_to (cr, pen.x, pen.y);
      if (is_beyond)
        break;
      pen.y = fs_axis_to_pixel (&self->y, point.y);
      cairo_line_to (cr, pen.x, pen.y);
    }
  use_pen (self, index, painter, cr);
  cairo_stroke (cr);
  if (points->len > 0)
    paint_marker (index, pen.x, pen.y, cairo_get_line_width (cr) + 1.5, cr);
  cairo_set_dash (cr, NULL, 0, 0);
  for (guint i = 0; i < points->len; i++)
    if (g_array_index (points, Point, i).is_estimate)
      paint_estimate (self, index, g_array_index (points, Point, i), painter, cr);
}

static void
paint_reference (const FsStaircasePlot *self, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double y = fs_axis_to_pixel (&self->y, self->reference);

  fs_painter_use_ink (painter, cr, FS_INK_BOUND);
  fs_stroke_line (cr, self->x.from, y, self->x.to, y, scale, 4 * scale);
  fs_text_show_on (fs_painter_text (painter, FS_TEXT_SMALL_BOLD, self->reference_name, 0),
                   fs_painter_get_ink (painter, FS_INK_PAPER), cr, self->x.from + 4 * scale,
                   y + 10 * scale, 0);
}

static void
paint (const FsChart *chart, FsPainter *painter, cairo_t *cr)
{
  const FsStaircasePlot *self = (const FsStaircasePlot *) chart;
  /* Translators: the title of an axis. */
  g_autofree char *log_title = g_strdup_printf (_ ("%s, log scale"), self->x_title);

  fs_painter_begin (painter, cr);
  fs_axis_paint_vertical (&self->y, self->y_title, self->area, painter, cr);
  fs_axis_paint_horizontal (&self->x, self->x.logarithmic ? log_title : self->x_title, self->area,
                            self->width, painter, cr);
  paint_legend (self, painter, cr);

  if (!isnan (self->cursor))
    {
      const double x = fs_axis_to_pixel (&self->x, self->cursor);

      fs_painter_use_ink (painter, cr, FS_INK_MUTED);
      fs_stroke_line (cr, x, self->area.y, x, self->area.y + self->area.height, 1, 0);
    }
  if (self->reference_name != NULL)
    paint_reference (self, painter, cr);

  for (guint i = 0; i < self->curves->len; i++)
    if (i != self->highlighted)
      paint_curve (self, i, painter, cr);
  if (self->highlighted < self->curves->len)
    paint_curve (self, self->highlighted, painter, cr);
}

static double
find_value (const Curve *curve, double x)
{
  double y = NAN;

  for (guint i = 0; i < curve->points->len && g_array_index (curve->points, Point, i).x <= x; i++)
    y = g_array_index (curve->points, Point, i).y;
  return y;
}

/* Between two estimates, nothing is known. */
static double
snap (const FsStaircasePlot *self, double x)
{
  double nearest = self->has_estimates ? INFINITY : x;

  for (guint i = 0; self->has_estimates && i < self->curves->len; i++)
    for (guint k = 0; k < get_curve (self, i)->points->len; k++)
      {
        const double other = g_array_index (get_curve (self, i)->points, Point, k).x;

        nearest = fabs (other - x) < fabs (nearest - x) ? other : nearest;
      }
  return nearest;
}

static char *
read_out (const FsChart *chart, double x, double y)
{
  const FsStaircasePlot *self = (const FsStaircasePlot *) chart;

  if (!fs_rect_contains (self->area, x, y))
    return NULL;

  const double at = snap (self, fs_axis_to_value (&self->x, x));
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%s  %.*g", self->x_title, at < 1000 ? 3 : 15,
                   at < 1000 ? round (at * 1e6) / 1e6 : round (at));
  for (guint i = 0; i < self->curves->len; i++)
    {
      const double value = find_value (get_curve (self, i), at);

      if (!isnan (value))
        g_string_append_printf (text, "\n%s  %.*g", get_curve (self, i)->name,
                                value <= 100 ? 5 : 15, value);
    }
  return g_string_free (text, FALSE);
}

/* Just after each step of any curve, and at most once a pixel. */
static void
list_stops (const FsChart *chart, GArray *stops)
{
  const FsStaircasePlot *self = (const FsStaircasePlot *) chart;
  const gsize n_pixels = (gsize) self->area.width + 1;
  g_autofree double *latest = g_new0 (double, n_pixels);

  for (guint i = 0; i < self->curves->len; i++)
    for (guint k = 0; k < get_curve (self, i)->points->len; k++)
      {
        const double x =
            fs_axis_to_pixel (&self->x, g_array_index (get_curve (self, i)->points, Point, k).x);
        const double offset = CLAMP (x - self->area.x, 0, self->area.width - 2 * HAIR) + HAIR;

        latest[(gsize) offset] = fmax (latest[(gsize) offset], offset);
      }
  for (gsize pixel = 0; pixel < n_pixels; pixel++)
    if (latest[pixel] > 0)
      {
        const FsRect stop = { self->area.x + latest[pixel], self->area.y, 0, self->area.height };

        g_array_append_val (stops, stop);
      }
}

static double
measure (const FsChart *chart G_GNUC_UNUSED)
{
  return LEAST_HEIGHT;
}

static void
free_plot (FsChart *chart)
{
  FsStaircasePlot *self = (FsStaircasePlot *) chart;

  g_array_unref (self->curves);
  g_free (self->reference_name);
  g_free (self->y_title);
  g_free (self->x_title);
  g_free (self);
}

static void
clear_curve (gpointer data)
{
  Curve *curve = data;

  g_array_unref (curve->points);

  g_free (curve->name);
}

FsStaircasePlot *
fs_staircase_plot_new (const char *x_title, const char *y_title, gboolean is_logarithmic)
{
  static const FsChartClass klass = {
    .lay_out = lay_out,
    .paint = paint,
    .read_out = read_out,
    .measure = measure,
    .free = free_plot,
    .list_stops = list_stops,
  };
  FsStaircasePlot *self = g_new (FsStaircasePlot, 1);

  *self = (FsStaircasePlot){
    .chart = { &klass },
    .cursor = NAN,
    .highlighted = FS_NO_CURVE,
    .x = { .min = 1, .max = 10, .logarithmic = is_logarithmic },
    .y = { .max = 1 },
    .x_title = g_strdup (x_title),
    .y_title = g_strdup (y_title),
    .curves = g_array_new (FALSE, FALSE, sizeof (Curve)),
    .min_x = NAN,
    .max_x = NAN,
    .min_y = NAN,
    .max_y = NAN,
  };
  g_array_set_clear_func (self->curves, clear_curve);
  return self;
}

void
fs_staircase_plot_add_curve (FsStaircasePlot *self, const char *name)
{
  const Curve curve = { g_strdup (name), g_array_new (FALSE, FALSE, sizeof (Point)) };

  g_array_append_val (self->curves, curve);
}

static void
include_value (FsStaircasePlot *self, double y)
{
  self->min_y = fmin (self->min_y, y);
  self->max_y = fmax (self->max_y, y);
  fit_axes (self);
}

void
fs_staircase_plot_add_point (FsStaircasePlot *self, double x, double y)
{
  g_return_if_fail (self->curves->len > 0 && (x > 0 || !self->x.logarithmic));

  g_array_append_vals (get_curve (self, self->curves->len - 1)->points, &(Point){ .x = x, .y = y },
                       1);
  self->min_x = fmin (self->min_x, x);
  self->max_x = fmax (self->max_x, x);
  include_value (self, y);
}

void
fs_staircase_plot_add_estimate (FsStaircasePlot *self, double x, double y, double margin)
{
  fs_staircase_plot_add_point (self, x, y);

  GArray *points = get_curve (self, self->curves->len - 1)->points;

  g_array_index (points, Point, points->len - 1) = (Point){ x, y, TRUE, margin };
  self->has_estimates = TRUE;
  include_value (self, y - margin);
  include_value (self, y + margin);
}

void
fs_staircase_plot_set_reference (FsStaircasePlot *self, const char *name, double y)
{
  g_free (self->reference_name);
  self->reference_name = g_strdup (name);
  self->reference = y;
  include_value (self, y);
}
