/* The lanes, and their names in the gutter. */
#include <math.h>
#include <string.h>

#include "fs-gantt-layers.h"
#include "fs-job-number.h"

/* In pixels, at a scale of 1. */
#define LEFT_PADDING 10
#define RIGHT_PADDING 22
#define SWATCH 10
#define LEAST_NAME 24
/* A name up to this width stays on one line. */
#define SHORT_NAME 56
#define ONE_LINE 13
#define TINY_LINE 9
#define TWO_LINES 36
#define MAX_GUTTER_SHARE 0.45
#define NAMES_MEASURED 40

static const FsText *
lay_out_name (const FsGantt *gantt, FsPainter *painter, const char *name)
{
  const FsText *text = fs_painter_text (painter, gantt->name_style, name, 0);

  if (text->width > SHORT_NAME * gantt->scale && gantt->lane_height >= TWO_LINES * gantt->scale
      && strchr (name, ' ') != NULL)
    return fs_painter_text_in_two (painter, gantt->name_style, name, PANGO_ALIGN_RIGHT);
  return text;
}

static double
find_most_room (const FsGantt *gantt)
{
  return fmax (gantt->width * MAX_GUTTER_SHARE - (LEFT_PADDING + RIGHT_PADDING) * gantt->scale,
               LEAST_NAME);
}

/* It takes every job, placed or not, so that the chart holds still while an order changes. There
 * may be thousands, so past the first few only a name of more letters counts. */
static double
measure_names (const FsGantt *self, FsPainter *painter)
{
  const FsInstance *instance = self->schedule->instance;
  const gboolean by_job = self->mode == FS_GANTT_BY_JOB;
  double width = LEAST_NAME * self->scale;
  gsize most = 0;

  for (guint i = 0; i < (by_job ? instance->n_jobs : instance->shop->n_machines); i++)
    {
      const char *name = by_job ? instance->rows[i].name : instance->shop->machines[i].title;

      if (i < NAMES_MEASURED || strlen (name) > most)
        width = fmax (width, lay_out_name (self, painter, name)->width);
      most = MAX (most, strlen (name));
    }
  return width;
}

static FsTextStyle
find_largest_style (const FsGantt *self)
{
  if (self->lane_height >= 44 * self->scale && self->width >= 600 * self->scale)
    return FS_TEXT_BOLD;
  return self->lane_height >= ONE_LINE * self->scale ? FS_TEXT_SMALL_BOLD : FS_TEXT_TINY;
}

double
fs_gantt_fit_gutter (FsGantt *self, FsPainter *painter)
{
  const double room = find_most_room (self);

  self->name_style = find_largest_style (self);

  double width = measure_names (self, painter);

  while (width > room && self->name_style > FS_TEXT_TINY)
    {
      self->name_style--;
      width = measure_names (self, painter);
    }

  self->numbers_rows = self->mode == FS_GANTT_BY_JOB && width > room;
  if (self->numbers_rows)
    {
      self->name_style = FS_TEXT_SMALL_BOLD;
      width = fs_painter_text (painter, self->name_style, G_STRINGIFY (FS_MAX_JOBS), 0)->width;
    }
  return round (fmin (width, room) + (LEFT_PADDING + RIGHT_PADDING) * self->scale);
}

/* A machine has no number, so a name that is still too long wraps, and at the very last is cut. */
static const FsText *
fit_name (const FsGantt *gantt, FsPainter *painter, guint index)
{
  const FsSchedule *schedule = gantt->schedule;
  const double room = gantt->area.x - (LEFT_PADDING + RIGHT_PADDING) * gantt->scale + 1;
  g_autofree char *name =
      gantt->numbers_rows
          ? g_strdup_printf ("%u", fs_job_get_number (schedule->instance, schedule->order[index]))
          : g_strdup (fs_gantt_name_lane (gantt, index));
  const FsText *text = lay_out_name (gantt, painter, name);

  if (text->width <= room)
    return text;
  text = fs_painter_paragraph (painter, gantt->name_style, name, room);
  return text->height <= gantt->lane_height
             ? text
             : fs_painter_text (painter, gantt->name_style, name, room);
}

static void
paint_name (const FsGanttCanvas *canvas, guint index, FsLane lane)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSchedule *schedule = gantt->schedule;
  const FsInstance *instance = schedule->instance;
  const gboolean by_job = gantt->mode == FS_GANTT_BY_JOB;
  const double scale = gantt->scale;
  const double y = lane.bar_top + lane.bar_height / 2;
  const double right = gantt->area.x - RIGHT_PADDING * scale;
  const gboolean is_selected = by_job && schedule->order[index] == gantt->selected;

  fs_painter_use_ink (canvas->painter, canvas->cr, is_selected ? FS_INK_ACCENT : FS_INK_TEXT);
  fs_text_show (fit_name (gantt, canvas->painter, index), canvas->cr, right, y, 1);

  if (by_job || (instance->n_types > 1 && instance->shop->machines[index].type != FS_NO_TYPE))
    {
      const double side = round (SWATCH * scale);

      fs_path_rect (canvas->cr,
                    (FsRect){ round (right + 5 * scale), round (y - side / 2), side, side },
                    2 * scale);
      fs_painter_fill (canvas->painter, canvas->cr,
                       by_job ? fs_job_fill (instance, schedule->order[index])
                              : fs_type_fill (instance->shop->machines[index].type));
    }
}

/* Without jobs, a stage by type has no machine. */
static void
part_stages (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const FsShop *shop = gantt->schedule->instance->shop;

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_GRID);
  for (guint stage = 1; stage < shop->n_stages && shop->n_machines >= shop->n_stages; stage++)
    {
      const double y = fs_gantt_get_lane (gantt, fs_shop_get_machine (shop, stage, 0)).top
                       - gantt->stage_gap / 2;

      fs_stroke_line (canvas->cr, gantt->area.x, y, gantt->area.x + gantt->area.width, y,
                      gantt->scale, 0);
    }
}

void
fs_gantt_paint_lanes (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const gboolean by_job = gantt->mode == FS_GANTT_BY_JOB;

  for (guint index = 0; index < fs_gantt_count_lanes (gantt); index++)
    {
      const FsLane lane = fs_gantt_get_lane (gantt, index);

      if (!fs_gantt_shows_lane (gantt, lane))
        continue;

      if (!by_job || index % 2 == 0)
        {
          fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_LANE);
          cairo_rectangle (canvas->cr, gantt->area.x, by_job ? lane.top : lane.bar_top,
                           gantt->area.width, by_job ? gantt->lane_height : lane.bar_height);
          cairo_fill (canvas->cr);
        }
      /* Names would touch on lanes that thin. */
      if (gantt->lane_height >= TINY_LINE * gantt->scale || index % 2 == 1)
        paint_name (canvas, index, lane);
    }
  if (gantt->stage_gap > 0)
    part_stages (canvas);
}
