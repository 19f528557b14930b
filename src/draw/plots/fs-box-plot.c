#include "fs-box-plot.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-axis-paint.h"
#include "fs-statistics.h"

/* In pixels, at a scale of 1. */
#define HEADER 24
/* Room for a name on two lines. */
#define MIN_ROW 30
#define MAX_ROW 90
#define MARGIN 12
#define MAX_NAME_SHARE 0.5
#define MAX_DOTS 200

typedef struct
{
  char *name;
  FsStatistics summary;
  /* Empty when they are too many to draw. */
  GArray *dots;
} Box;

struct FsBoxPlot
{
  FsChart chart;
  char *axis_title;
  GArray *boxes;
  char *reference_name;
  double reference;

  double width;
  double row_height;
  FsRect area;
  FsAxis x;
};

static const Box *
get_box (const FsBoxPlot *self, guint index)
{
  return &g_array_index (self->boxes, Box, index);
}

static FsAxis
fit_values (const FsBoxPlot *self)
{
  double min = self->reference;
  double max = self->reference;

  /* fmin() and fmax() pass over NAN. */
  for (guint i = 0; i < self->boxes->len; i++)
    {
      min = fmin (min, get_box (self, i)->summary.min);
      max = fmax (max, get_box (self, i)->summary.max);
    }
  if (isnan (min))
    return (FsAxis){ .max = 1 };

  const double margin = max > min ? (max - min) * 0.04 : 1;
  return (FsAxis){ .min = min - margin,
                   .max = max + margin,
                   .resolution = min == floor (min) && max == floor (max) ? 1 : 0 };
}

static const FsText *
lay_out_name (const FsBoxPlot *self, guint index, FsPainter *painter)
{
  return fs_painter_fit_text (painter, get_box (self, index)->name, self->width * MAX_NAME_SHARE,
                              self->row_height);
}

static void
lay_out (FsChart *chart, FsPainter *painter, double width, double height)
{
  FsBoxPlot *self = (FsBoxPlot *) chart;
  const double scale = fs_painter_get_scale (painter);
  const double room = height - (HEADER + FS_AXIS_FOOTER) * scale;
  const guint n_rows = MAX (self->boxes->len, 1);
  double names = 0;

  self->width = width;
  self->row_height = floor (CLAMP (room / n_rows, 1, MAX_ROW * scale));
  for (guint i = 0; i < self->boxes->len; i++)
    names = fmax (names, lay_out_name (self, i, painter)->width);
  self->area.x = round (names + 2 * MARGIN * scale);
  self->area.width = fmax (1, round (width - self->area.x - MARGIN * scale));
  self->area.height = self->row_height * n_rows;
  self->area.y = round (HEADER * scale + (room - self->area.height) / 2);
  self->x = fit_values (self);
  self->x.from = self->area.x;
  self->x.to = self->area.x + self->area.width;
}

static void
paint_dots (const FsBoxPlot *self, const Box *box, double y, double spread, double radius,
            cairo_t *cr)
{
  /* Steps of the golden ratio part equal values evenly, and the same way each time. */
  for (guint i = 0; i < box->dots->len; i++)
    {
      cairo_arc (cr, fs_axis_to_pixel (&self->x, g_array_index (box->dots, double, i)),
                 y + (fmod (0.5 + i * 0.618034, 1) - 0.5) * spread, radius, 0, 2 * G_PI);
      cairo_fill (cr);
    }
}

static void
paint_box (const FsBoxPlot *self, const Box *box, double y, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double half = round (self->row_height * 0.3);
  const double left = fs_axis_to_pixel (&self->x, box->summary.lower_quartile);
  const double median = fs_axis_to_pixel (&self->x, box->summary.median);
  const double ends[] = { fs_axis_to_pixel (&self->x, box->summary.min),
                          fs_axis_to_pixel (&self->x, box->summary.max) };
  const FsColour accent = fs_painter_get_ink (painter, FS_INK_ACCENT);

  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  fs_stroke_line (cr, ends[0], y, ends[1], y, scale, 0);
  for (gsize i = 0; i < G_N_ELEMENTS (ends); i++)
    fs_stroke_line (cr, ends[i], y - half / 2, ends[i], y + half / 2, scale, 0);

  fs_path_rect (cr,
                (FsRect){ left, y - half,
                          fs_axis_to_pixel (&self->x, box->summary.upper_quartile) - left,
                          2 * half },
                2 * scale);
  fs_colour_use (fs_colour_mix (fs_painter_get_ink (painter, FS_INK_PAPER), accent, 0.25), cr);
  cairo_fill_preserve (cr);
  fs_colour_use (accent, cr);
  cairo_set_line_width (cr, 1.5 * scale);
  cairo_stroke (cr);

  fs_painter_use_translucent_ink (painter, cr, FS_INK_ACCENT, 0.6);
  paint_dots (self, box, y, 1.6 * half, 2.2 * scale, cr);
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_stroke_line (cr, median, y - half, median, y + half, 3 * scale, 0);
}

static void
paint_reference (const FsBoxPlot *self, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double x = fs_axis_to_pixel (&self->x, self->reference);
  const FsText *text = fs_painter_text (painter, FS_TEXT_SMALL_BOLD, self->reference_name, 0);

  fs_painter_use_ink (painter, cr, FS_INK_BOUND);
  fs_stroke_line (cr, x, self->area.y - 2 * scale, x, self->area.y + self->area.height, 2 * scale,
                  5 * scale);
  fs_text_show (text, cr, fmin (x, self->width - text->width / 2), self->area.y - 12 * scale, 0.5);
}

static void
paint (const FsChart *chart, FsPainter *painter, cairo_t *cr)
{
  const FsBoxPlot *self = (const FsBoxPlot *) chart;
  const double margin = MARGIN * fs_painter_get_scale (painter);

  fs_painter_begin (painter, cr);
  fs_painter_use_ink (painter, cr, FS_INK_LANE);
  for (guint i = 0; i < self->boxes->len; i += 2)
    cairo_rectangle (cr, self->area.x, self->area.y + i * self->row_height, self->area.width,
                     self->row_height);
  cairo_fill (cr);
  fs_axis_paint_horizontal (&self->x, self->axis_title, self->area, self->width, painter, cr);
  if (self->reference_name != NULL)
    paint_reference (self, painter, cr);

  for (guint i = 0; i < self->boxes->len; i++)
    {
      const Box *box = get_box (self, i);
      const double y = round (self->area.y + (i + 0.5) * self->row_height);

      fs_painter_use_ink (painter, cr, FS_INK_TEXT);
      fs_text_show (lay_out_name (self, i, painter), cr, self->area.x - margin, y, 1);
      if (box->summary.count > 0)
        paint_box (self, box, y, painter, cr);
    }
}

static char *
read_out (const FsChart *chart, double x G_GNUC_UNUSED, double y)
{
  const FsBoxPlot *self = (const FsBoxPlot *) chart;
  const double row = floor ((y - self->area.y) / self->row_height);

  if (row < 0 || row >= self->boxes->len || get_box (self, (guint) row)->summary.count == 0)
    return NULL;

  const Box *box = get_box (self, (guint) row);
  const FsStatistics *sum = &box->summary;
  return g_strdup_printf (
      _ ("%s\nValues: %u\nLeast: %.7g\nQuartiles: %.7g, %.7g, %.7g\nGreatest: %.7g\nMean: %.7g"),
      box->name, sum->count, sum->min, sum->lower_quartile, sum->median, sum->upper_quartile,
      sum->max, sum->mean);
}

static void
list_stops (const FsChart *chart, GArray *stops)
{
  const FsBoxPlot *self = (const FsBoxPlot *) chart;

  for (guint i = 0; i < self->boxes->len; i++)
    {
      const FsStatistics *summary = &get_box (self, i)->summary;

      if (summary->count == 0)
        continue;

      const double left = fs_axis_to_pixel (&self->x, summary->min);
      const FsRect row = { left, self->area.y + i * self->row_height,
                           fs_axis_to_pixel (&self->x, summary->max) - left, self->row_height };
      const FsRect stop = fs_rect_inset (row, -MARGIN / 2.0, 0);

      g_array_append_val (stops, stop);
    }
}

static double
measure (const FsChart *chart)
{
  return HEADER + FS_AXIS_FOOTER + MIN_ROW * (double) ((const FsBoxPlot *) chart)->boxes->len;
}

static void
free_plot (FsChart *chart)
{
  FsBoxPlot *self = (FsBoxPlot *) chart;

  g_array_unref (self->boxes);
  g_free (self->reference_name);
  g_free (self->axis_title);
  g_free (self);
}

static void
clear_box (gpointer data)
{
  Box *box = data;

  g_array_unref (box->dots);
  g_free (box->name);
}

FsBoxPlot *
fs_box_plot_new (const char *axis_title)
{
  static const FsChartClass klass = {
    .lay_out = lay_out,
    .paint = paint,
    .read_out = read_out,
    .measure = measure,
    .free = free_plot,
    .list_stops = list_stops,
  };
  FsBoxPlot *self = g_new (FsBoxPlot, 1);

  *self = (FsBoxPlot){
    .chart = { &klass },
    .axis_title = g_strdup (axis_title),
    .boxes = g_array_new (FALSE, FALSE, sizeof (Box)),
    .reference = NAN,
  };
  g_array_set_clear_func (self->boxes, clear_box);
  return self;
}

void
fs_box_plot_add (FsBoxPlot *self, const char *name, const double *values, guint n_values)
{
  const Box box = { g_strdup (name), fs_statistics_compute (values, n_values),
                    g_array_new (FALSE, FALSE, sizeof (double)) };

  for (guint i = 0; i < n_values && box.summary.count <= MAX_DOTS; i++)
    if (!isnan (values[i]))
      g_array_append_val (box.dots, values[i]);
  g_array_append_val (self->boxes, box);
}

void
fs_box_plot_set_reference (FsBoxPlot *self, const char *name, double value)
{
  g_free (self->reference_name);
  self->reference_name = g_strdup (name);
  self->reference = value;
}
