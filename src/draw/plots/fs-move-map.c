#include "fs-move-map.h"

#include <glib/gi18n-lib.h>

/* In pixels, at a scale of 1. */
#define MARGIN 18
#define HEIGHT 200

typedef struct
{
  FsChart chart;
  guint n;
  FsTime *makespans;
  guint8 *are_forbidden;
  FsMove taken;
  FsNeighbour forbidden;
  FsTime least, most;

  FsRect area;
} MoveMap;

static void
lay_out (FsChart *chart, FsPainter *painter, double width, double height)
{
  const double margin = round (MARGIN * fs_painter_get_scale (painter));
  const double side = fmax (1, floor (fmin (width, height) - margin - 4));

  ((MoveMap *) chart)->area =
      (FsRect){ round ((width - side + margin) / 2) - 2, margin, side, side };
}

static FsRect
get_cell (const MoveMap *self, guint i, guint j)
{
  const double pitch = self->area.width / self->n;
  const double left = round (j * pitch);
  const double top = round (i * pitch);

  return (FsRect){ self->area.x + left, self->area.y + top, round ((j + 1) * pitch) - left,
                   round ((i + 1) * pitch) - top };
}

static void
paint_cell (const MoveMap *self, guint index, FsPainter *painter, cairo_t *cr)
{
  const FsRect cell = get_cell (self, index / self->n, index % self->n);
  const double gap = cell.width >= 8 ? 1 : 0;
  /* The root spreads out the good moves, which are those that matter. */
  const double share = self->most > self->least
                           ? sqrt ((double) (self->makespans[index] - self->least)
                                   / (double) (self->most - self->least))
                           : 0;

  fs_colour_use (fs_colour_mix (fs_painter_get_ink (painter, FS_INK_ACCENT),
                                fs_painter_get_ink (painter, FS_INK_PAPER), share * 0.9),
                 cr);
  cairo_rectangle (cr, cell.x, cell.y, cell.width - gap, cell.height - gap);
  cairo_fill (cr);
  if (!self->are_forbidden[index])
    return;

  const FsRect cross = fs_rect_inset (cell, cell.width * 0.15, cell.height * 0.15);
  cairo_move_to (cr, cross.x, cross.y);
  cairo_rel_line_to (cr, cross.width - gap, cross.height - gap);
  cairo_move_to (cr, cross.x, cross.y + cross.height - gap);
  cairo_rel_line_to (cr, cross.width - gap, gap - cross.height);
  cairo_set_line_width (cr, fmax (1.2, cell.width / 7));
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  cairo_stroke (cr);
}

static void
paint_axes (const MoveMap *self, FsPainter *painter, cairo_t *cr)
{
  const double offset = MARGIN * fs_painter_get_scale (painter) / 2;
  const FsRect area = self->area;
  g_autofree char *last = g_strdup_printf ("%u", self->n);
  const char *const labels[][2] = { { "1", "1" }, { "i", "j" }, { last, last } };

  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  for (gsize k = 0; k < G_N_ELEMENTS (labels); k++)
    {
      const FsTextStyle style = k == 1 ? FS_TEXT_SMALL_BOLD : FS_TEXT_SMALL;
      const double along = offset * 0.7 + (double) k / 2 * (area.width - offset * 1.4);

      fs_text_show (fs_painter_text (painter, style, labels[k][0], 0), cr, area.x - offset,
                    area.y + along, 0.5);
      fs_text_show (fs_painter_text (painter, style, labels[k][1], 0), cr, area.x + along,
                    area.y - offset, 0.5);
    }
}

static void
paint (const FsChart *chart, FsPainter *painter, cairo_t *cr)
{
  const MoveMap *self = (const MoveMap *) chart;
  const double scale = fs_painter_get_scale (painter);
  const FsRect taken = get_cell (self, self->taken.from, self->taken.to);

  fs_painter_begin (painter, cr);
  paint_axes (self, painter, cr);
  for (guint index = 0; index < self->n * self->n; index++)
    if (self->makespans[index] != FS_NO_MOVE)
      paint_cell (self, index, painter, cr);

  if (self->forbidden.makespan < FS_TIME_INFINITE)
    {
      fs_path_rect (
          cr,
          fs_rect_inset (get_cell (self, self->forbidden.move.from, self->forbidden.move.to),
                         -scale, -scale),
          0);
      fs_painter_use_ink (painter, cr, FS_INK_WARM);
      cairo_set_line_width (cr, 3 * scale);
      cairo_stroke (cr);
    }

  cairo_arc (cr, taken.x + taken.width / 2, taken.y + taken.height / 2,
             fmax (taken.width * 0.6, 5 * scale), 0, 2 * G_PI);
  fs_painter_use_ink (painter, cr, FS_INK_PAPER);
  cairo_set_line_width (cr, 5 * scale);
  cairo_stroke_preserve (cr);
  fs_painter_use_ink (painter, cr, FS_INK_CRITICAL);
  cairo_set_line_width (cr, 2.5 * scale);
  cairo_stroke (cr);
}

static char *
read_out (const FsChart *chart, double x, double y)
{
  const MoveMap *self = (const MoveMap *) chart;

  if (!fs_rect_contains (self->area, x, y))
    return NULL;

  const guint i = (guint) ((y - self->area.y) / self->area.height * self->n);
  const guint j = (guint) ((x - self->area.x) / self->area.width * self->n);
  const FsTime makespan = self->makespans[i * self->n + j];

  if (makespan == FS_NO_MOVE)
    return NULL;
  return g_strdup_printf (self->are_forbidden[i * self->n + j]
                              ? _ ("Positions %u and %u: %s, forbidden")
                              : _ ("Positions %u and %u: %s"),
                          i + 1, j + 1, fs_time_label (makespan).str);
}

static void
list_stops (const FsChart *chart, GArray *stops)
{
  const MoveMap *self = (const MoveMap *) chart;

  for (guint index = 0; index < self->n * self->n; index++)
    if (self->makespans[index] != FS_NO_MOVE)
      {
        const FsRect cell = get_cell (self, index / self->n, index % self->n);

        g_array_append_val (stops, cell);
      }
}

static double
measure (const FsChart *chart G_GNUC_UNUSED)
{
  return HEIGHT;
}

static void
free_map (FsChart *chart)
{
  MoveMap *self = (MoveMap *) chart;

  g_free (self->are_forbidden);
  g_free (self->makespans);
  g_free (self);
}

FsChart *
fs_move_map_new (const FsTabuDetail *detail, guint n_jobs, FsMove taken)
{
  static const FsChartClass klass = {
    .lay_out = lay_out,
    .paint = paint,
    .read_out = read_out,
    .measure = measure,
    .free = free_map,
    .list_stops = list_stops,
  };
  const gsize n_cells = (gsize) n_jobs * n_jobs;
  MoveMap *self = g_new (MoveMap, 1);

  *self = (MoveMap){
    .chart = { &klass },
    .n = n_jobs,
    .makespans = g_memdup2 (detail->makespans, n_cells * sizeof (FsTime)),
    .are_forbidden = g_memdup2 (detail->are_forbidden, n_cells),
    .taken = taken,
    .forbidden = detail->forbidden,
    .least = FS_TIME_INFINITE,
  };
  for (gsize cell = 0; cell < n_cells; cell++)
    if (self->makespans[cell] != FS_NO_MOVE)
      {
        self->least = fs_time_min (self->least, self->makespans[cell]);
        self->most = fs_time_max (self->most, self->makespans[cell]);
      }
  return &self->chart;
}
