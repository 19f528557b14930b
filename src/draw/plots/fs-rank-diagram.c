#include "fs-rank-diagram.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-axis-paint.h"

/* In pixels, at a scale of 1. */
#define MARGIN 12
#define MIN_ROW 20
#define MAX_ROW 44
#define BAR_ROW 9
#define KEY_ROW 24
#define MAX_NAME_SHARE 0.5

typedef struct
{
  FsChart chart;
  char *axis_title;
  /* By place: the names, and the FsStanding of each. */
  GPtrArray *names;
  GArray *places;
  GArray *ties, *strays;

  double width;
  double row_height;
  /* The rows, and under them the bars. */
  FsRect area;
  FsAxis x;
} RankDiagram;

static double
measure_bars (const RankDiagram *self)
{
  return BAR_ROW * (self->ties->len + self->strays->len + 1.0);
}

static const FsText *
lay_out_name (const RankDiagram *self, guint place, FsPainter *painter)
{
  return fs_painter_fit_text (painter, self->names->pdata[place], self->width * MAX_NAME_SHARE,
                              self->row_height);
}

static void
lay_out (FsChart *chart, FsPainter *painter, double width, double height)
{
  RankDiagram *self = (RankDiagram *) chart;
  const double scale = fs_painter_get_scale (painter);
  const double room = height - (KEY_ROW + measure_bars (self) + FS_AXIS_FOOTER) * scale;
  const guint n_rows = MAX (self->places->len, 1);
  double names = 0;

  self->width = width;
  self->row_height = floor (CLAMP (room / n_rows, 1, MAX_ROW * scale));
  for (guint place = 0; place < self->places->len; place++)
    names = fmax (names, lay_out_name (self, place, painter)->width);
  self->area.x = round (names + 2 * MARGIN * scale);
  self->area.width = fmax (1, round (width - self->area.x - MARGIN * scale));
  self->area.y = round (KEY_ROW * scale + (room - self->row_height * n_rows) / 2);
  self->area.height = round (self->row_height * n_rows + measure_bars (self) * scale);
  self->x = (FsAxis){ .min = 1,
                      .max = MAX (n_rows, 2),
                      .resolution = 1,
                      .from = self->area.x + MARGIN * scale,
                      .to = self->area.x + self->area.width };
}

static double
locate_rank (const RankDiagram *self, guint place)
{
  return round (
      fs_axis_to_pixel (&self->x, g_array_index (self->places, FsStanding, place).mean_rank));
}

/* The worst is on top, so that no line crosses another on its way down to the axis. */
static double
locate_row (const RankDiagram *self, guint place)
{
  return round (self->area.y + (self->places->len - place - 0.5) * self->row_height);
}

static void
paint_method (const RankDiagram *self, guint place, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double x = locate_rank (self, place);
  const double y = locate_row (self, place);

  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  fs_stroke_line (cr, self->area.x - MARGIN * scale / 2, y, x, y, scale, 0);
  fs_stroke_line (cr, x, y, x, self->area.y + self->area.height, scale, 0);
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_text_show (lay_out_name (self, place, painter), cr, self->area.x - MARGIN * scale, y, 1);
  cairo_new_path (cr);
  cairo_arc (cr, x, y, 3.5 * scale, 0, 2 * G_PI);
  cairo_fill (cr);
}

static void
paint_bar (double from, double to, double y, FsPainter *painter, cairo_t *cr)
{
  const double half = 2.5 * fs_painter_get_scale (painter);

  fs_painter_use_ink (painter, cr, FS_INK_ACCENT);
  fs_path_rect (cr, (FsRect){ from - 2 * half, y - half, to - from + 4 * half, 2 * half }, half);
  cairo_fill (cr);
}

static void
paint_ties (const RankDiagram *self, FsPainter *painter, cairo_t *cr)
{
  const double scale = fs_painter_get_scale (painter);
  const double top = self->area.y + self->row_height * self->places->len;
  const FsText *key = fs_painter_text (painter, FS_TEXT_SMALL, _ ("Cannot be told apart"), 0);
  const double key_x = self->x.to - key->width;
  const double key_y = self->area.y - KEY_ROW * scale / 2;

  for (guint i = 0; i < self->ties->len; i++)
    {
      const FsTie tie = g_array_index (self->ties, FsTie, i);

      paint_bar (locate_rank (self, tie.first), locate_rank (self, tie.last),
                 top + (i + 0.5) * BAR_ROW * scale, painter, cr);
    }
  for (guint i = 0; i < self->strays->len; i++)
    {
      const FsTie pair = g_array_index (self->strays, FsTie, i);
      const double from = locate_rank (self, pair.first);
      const double to = locate_rank (self, pair.last);
      const double y = top + (self->ties->len + i + 0.5) * BAR_ROW * scale;

      paint_bar (from, from, y, painter, cr);
      paint_bar (to, to, y, painter, cr);
      fs_stroke_line (cr, from, y, to, y, 1.5 * scale, 3 * scale);
    }
  paint_bar (key_x - 3 * MARGIN * scale, key_x - MARGIN * scale, key_y, painter, cr);
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_text_show (key, cr, key_x, key_y, 0);
}

static void
paint (const FsChart *chart, FsPainter *painter, cairo_t *cr)
{
  const RankDiagram *self = (const RankDiagram *) chart;

  fs_painter_begin (painter, cr);
  fs_axis_paint_horizontal (&self->x, self->axis_title, self->area, self->width, painter, cr);
  for (guint place = 0; place < self->places->len; place++)
    paint_method (self, place, painter, cr);
  if (self->ties->len + self->strays->len > 0)
    paint_ties (self, painter, cr);
}

static char *
read_out (const FsChart *chart, double x G_GNUC_UNUSED, double y)
{
  const RankDiagram *self = (const RankDiagram *) chart;
  const double row = floor ((y - self->area.y) / self->row_height);

  if (row < 0 || row >= self->places->len)
    return NULL;

  const guint place = self->places->len - 1 - (guint) row;
  const FsStanding *standing = &g_array_index (self->places, FsStanding, place);
  return g_strdup_printf (_ ("%s\nMean rank: %.2f\nMean distance: %.2f %%"),
                          (const char *) self->names->pdata[place], standing->mean_rank,
                          standing->mean);
}

static void
list_stops (const FsChart *chart, GArray *stops)
{
  const RankDiagram *self = (const RankDiagram *) chart;

  for (guint place = self->places->len; place-- > 0;)
    {
      const FsRect stop = { locate_rank (self, place) - MARGIN / 2.0,
                            locate_row (self, place) - self->row_height / 2, MARGIN,
                            self->row_height };

      g_array_append_val (stops, stop);
    }
}

static double
measure (const FsChart *chart)
{
  const RankDiagram *self = (const RankDiagram *) chart;

  return KEY_ROW + MIN_ROW * (double) self->places->len + measure_bars (self) + FS_AXIS_FOOTER;
}

static void
free_diagram (FsChart *chart)
{
  RankDiagram *self = (RankDiagram *) chart;

  g_array_unref (self->strays);
  g_array_unref (self->ties);
  g_array_unref (self->places);
  g_ptr_array_unref (self->names);
  g_free (self->axis_title);
  g_free (self);
}

FsChart *
fs_rank_diagram_new (const FsStandings *standings, const char *axis_title)
{
  static const FsChartClass klass = {
    .lay_out = lay_out,
    .paint = paint,
    .read_out = read_out,
    .measure = measure,
    .free = free_diagram,
    .list_stops = list_stops,
  };
  RankDiagram *self = g_new (RankDiagram, 1);

  *self = (RankDiagram){
    .chart = { &klass },
    .axis_title = g_strdup (axis_title),
    .names = g_ptr_array_new_with_free_func (g_free),
    .places = g_array_ref (standings->places),
    .ties = g_array_ref (standings->ties),
    .strays = g_array_ref (standings->strays),
  };
  for (guint place = 0; place < self->places->len; place++)
    g_ptr_array_add (self->names, fs_standings_name (standings, place));
  return &self->chart;
}
