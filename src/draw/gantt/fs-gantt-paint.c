#include "fs-gantt-paint.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "fs-gantt-layers.h"

gboolean
fs_gantt_shows_lane (const FsGantt *self, FsLane lane)
{
  return lane.top + self->lane_height > self->area.y && lane.top < self->area.y + self->area.height;
}

gboolean
fs_gantt_fit_text (const FsGantt *self, const FsText *text, double padding, double left,
                   double right, double *middle)
{
  const double from = fmax (left, self->area.x);
  const double to = fmin (right, self->area.x + self->area.width);

  *middle = (from + to) / 2;
  return to - from >= text->width + padding * self->scale;
}

/* Where the name of a stage is too long, it gives way to the type, which tells its machines apart.
 * @machine may be NULL. */
static void
show_name (const FsGanttCanvas *canvas, FsTextStyle style, const char *name,
           const FsMachine *machine, double y)
{
  const FsGantt *gantt = canvas->gantt;
  const double room = gantt->area.x - 32 * gantt->scale;
  const double right = gantt->area.x - 22 * gantt->scale;
  const char *title =
      machine != NULL ? gantt->schedule->instance->shop->stages[machine->stage].name : NULL;

  if (title == NULL || g_str_equal (title, name)
      || fs_painter_text (canvas->painter, style, name, 0)->width <= room)
    {
      fs_text_show (fs_painter_text (canvas->painter, style, name, room), canvas->cr, right, y, 1);
      return;
    }

  const FsText *type = fs_painter_text (canvas->painter, style, name + strlen (title), 0.65 * room);

  fs_text_show (type, canvas->cr, right, y, 1);
  fs_text_show (fs_painter_text (canvas->painter, style, title, room - type->width), canvas->cr,
                right - type->width, y, 1);
}

static void
paint_lane_name (const FsGanttCanvas *canvas, guint index, FsLane lane)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSchedule *schedule = gantt->schedule;
  const gboolean by_job = gantt->mode == FS_GANTT_BY_JOB;
  const double scale = gantt->scale;
  const double y = lane.bar_top + lane.bar_height / 2;
  const char *name = fs_gantt_name_lane (gantt, index);
  const FsInstance *instance = schedule->instance;
  const FsTextStyle style = gantt->lane_height >= 28 * scale ? FS_TEXT_BOLD : FS_TEXT_SMALL_BOLD;
  const gboolean is_selected = by_job && schedule->order[index] == gantt->selected;

  fs_painter_use_ink (canvas->painter, canvas->cr, is_selected ? FS_INK_ACCENT : FS_INK_TEXT);
  show_name (canvas, style, name, by_job ? NULL : &instance->shop->machines[index], y);

  if (by_job || (instance->n_types > 1 && instance->shop->machines[index].type != FS_NO_TYPE))
    {
      fs_path_rect (canvas->cr,
                    (FsRect){ round (gantt->area.x - 17 * scale), round (y - 5 * scale),
                              round (10 * scale), round (10 * scale) },
                    2 * scale);
      fs_painter_fill (canvas->painter, canvas->cr,
                       by_job ? fs_job_fill (instance, schedule->order[index])
                              : fs_type_fill (instance->shop->machines[index].type));
    }
}

static void
paint_lanes (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const FsShop *shop = gantt->schedule->instance->shop;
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
      if (gantt->lane_height >= 12 * gantt->scale || index % 2 == 0)
        paint_lane_name (canvas, index, lane);
    }

  /* A line between the stages. Without jobs, one by type has no machine. */
  for (guint stage = 1;
       gantt->stage_gap > 0 && stage < shop->n_stages && shop->n_machines >= shop->n_stages;
       stage++)
    {
      const guint below = fs_shop_get_machine (shop, stage, 0);
      const double y = (fs_gantt_get_lane (gantt, below - 1).top + gantt->lane_height
                        + fs_gantt_get_lane (gantt, below).top)
                       / 2;

      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_GRID);
      fs_stroke_line (canvas->cr, 10 * gantt->scale, y, gantt->area.x + gantt->area.width, y,
                      2 * gantt->scale, 0);
    }
}

static void
paint_time_axis (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const double bottom = gantt->area.y + gantt->area.height;
  const double label_y = bottom + 14 * gantt->scale;
  const double digits = log10 (fmax (gantt->time.max, 100)) + 1;
  const FsText *title = fs_painter_text (canvas->painter, FS_TEXT_SMALL, _ ("Time"),
                                         gantt->area.x - 12 * gantt->scale);
  const double title_end = 8 * gantt->scale + title->width;
  FsTick ticks[FS_MAX_TICKS];
  const guint n_ticks = fs_axis_find_ticks (&gantt->time, (digits * 8 + 26) * gantt->scale, ticks);

  for (guint i = 0; i < n_ticks; i++)
    {
      const double x = round (fs_axis_to_pixel (&gantt->time, ticks[i].value));
      const FsText *label = fs_painter_text (canvas->painter, FS_TEXT_SMALL, ticks[i].label, 0);

      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_GRID);
      fs_stroke_line (canvas->cr, x, gantt->area.y, x, bottom, 1, 0);
      fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_MUTED);
      fs_stroke_line (canvas->cr, x, bottom, x, bottom + 4 * gantt->scale, 1, 0);
      if (x - label->width / 2 > title_end + 3 && x + label->width / 2 < gantt->width)
        fs_text_show (label, canvas->cr, x, label_y, 0.5);
    }

  fs_painter_use_ink (canvas->painter, canvas->cr, FS_INK_MUTED);
  fs_stroke_line (canvas->cr, gantt->area.x, bottom, gantt->area.x + gantt->area.width, bottom, 1,
                  0);
  fs_text_show (title, canvas->cr, title_end, label_y, 1);
}

/* A line across the lanes under a label that ends by @limit. Returns the limit for the next. */
static double
paint_marker (const FsGanttCanvas *canvas, double x, const char *label, FsInk ink, double dash,
              double limit)
{
  const FsGantt *gantt = canvas->gantt;
  const FsText *text = fs_painter_text (canvas->painter, FS_TEXT_SMALL_BOLD, label, 0);
  const double right = fmin (limit, fmax (x + text->width / 2, text->width));

  if (x < gantt->area.x || x > gantt->area.x + gantt->area.width)
    return limit;

  fs_painter_use_ink (canvas->painter, canvas->cr, ink);
  fs_stroke_line (canvas->cr, x, gantt->area.y - 4 * gantt->scale, x,
                  gantt->area.y + gantt->area.height, 2 * gantt->scale, dash);
  /* The strip of a move may take the place of the labels. */
  if (right >= text->width
      && (gantt->reorder == NULL || fs_gantt_get_strip (gantt).y >= gantt->area.y))
    fs_text_show (text, canvas->cr, right, gantt->area.y - 14 * gantt->scale, 1);
  return right - text->width - 12 * gantt->scale;
}

static void
paint_markers (const FsGanttCanvas *canvas)
{
  const FsGantt *gantt = canvas->gantt;
  const FsSchedule *schedule = gantt->schedule;
  const double end = fs_gantt_time_to_x (gantt, schedule->makespan);
  g_autofree char *makespan =
      g_strdup_printf (_ ("Makespan %s"), fs_time_label (schedule->makespan).str);
  g_autofree char *so_far =
      g_strdup_printf (_ ("So far %s"), fs_time_label (schedule->makespan).str);
  g_autofree char *bound =
      g_strdup_printf (gantt->bound_is_optimum ? _ ("Optimum %s") : _ ("Bound %s"),
                       fs_time_label (gantt->bound).str);
  const double bound_x = fs_gantt_time_to_x (gantt, gantt->bound);
  /* Labels go from right to left, and a partial schedule may end before the bound. */
  const gboolean ends_early = schedule->makespan < gantt->bound && gantt->witness == NULL;
  double limit = gantt->width - 6 * gantt->scale;

  if (ends_early)
    limit = paint_marker (canvas, bound_x, bound, FS_INK_BOUND, 5 * gantt->scale, limit);
  limit = paint_marker (canvas, end, fs_schedule_is_whole (schedule) ? makespan : so_far,
                        FS_INK_TEXT, 0, limit);

  /* Under a pointer the axis holds still, even for a preview that outgrows it. */
  if (gantt->held && end > gantt->area.x + gantt->area.width)
    {
      g_autofree char *beyond = g_strconcat (makespan, " →", NULL);
      const FsText *text = fs_painter_text (canvas->painter, FS_TEXT_SMALL_BOLD, beyond, 0);

      fs_painter_show_tag (canvas->painter, canvas->cr, text, FS_INK_TEXT,
                           gantt->width - text->width / 2 - 12 * gantt->scale,
                           gantt->area.y + gantt->area.height + 14 * gantt->scale);
    }
  if (gantt->witness != NULL)
    {
      const FsTime value = gantt->witness->head + gantt->witness->work + gantt->witness->tail;
      g_autofree char *label = g_strdup_printf ("%s = %s",
                                                fs_shop_is_thesis_shop (schedule->instance->shop)
                                                    ? fs_bound_id (gantt->witness->kind)
                                                    : fs_bound_description (gantt->witness->kind),
                                                fs_time_label (value).str);

      paint_marker (canvas, fs_gantt_time_to_x (gantt, value), label, FS_INK_BOUND,
                    5 * gantt->scale, limit);
    }
  else if (gantt->bound > 0 && !ends_early)
    paint_marker (canvas, bound_x, bound, FS_INK_BOUND, 5 * gantt->scale, limit);
}

static void
paint_clipped (const FsGanttCanvas *canvas, FsRect clip,
               void (*paint) (const FsGanttCanvas *canvas))
{
  cairo_save (canvas->cr);
  fs_path_rect (canvas->cr, clip, 0);
  cairo_clip (canvas->cr);
  paint (canvas);
  cairo_restore (canvas->cr);
}

void
fs_gantt_paint_time_axis (const FsGantt *self, FsPainter *painter, cairo_t *cr)
{
  paint_time_axis (&(FsGanttCanvas){ self, painter, cr });
}

void
fs_gantt_paint_overview (const FsGantt *self, FsPainter *painter, cairo_t *cr)
{
  const FsGanttCanvas canvas = { self, painter, cr };
  const double x = self->area.x - 8 * self->scale;
  g_autofree char *last = g_strdup_printf ("%u", self->schedule->length);

  fs_painter_begin (painter, cr);
  paint_time_axis (&canvas);
  paint_clipped (&canvas, self->area, fs_gantt_paint_thin_rows);
  paint_markers (&canvas);

  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, "1", 0), cr, x, self->area.y, 1);
  fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, last, 0), cr, x,
                self->area.y + self->area.height - 6 * self->scale, 1);
}

void
fs_gantt_paint (const FsGantt *self, FsPainter *painter, cairo_t *cr)
{
  const FsGanttCanvas canvas = { self, painter, cr };
  /* Marks at the very edge may overhang a little. */
  const FsRect area = fs_rect_inset (self->area, -round (3 * self->scale), 0);

  fs_painter_begin (painter, cr);
  paint_clipped (&canvas, (FsRect){ 0, self->area.y, self->width, self->area.height }, paint_lanes);
  paint_time_axis (&canvas);
  if (self->schedule->length == 0)
    return;

  paint_markers (&canvas);
  if (self->held)
    paint_clipped (&canvas, area, fs_gantt_paint_landing);
  paint_clipped (&canvas, area, fs_gantt_paint_bars);
  paint_clipped (&canvas, area, fs_gantt_paint_journeys);
  if (self->schedule->instance->has_due_dates)
    paint_clipped (&canvas, area, fs_gantt_paint_due_dates);

  /* The path does not glide: it is where the bars are heading, and so always true to its sum. */
  const FsGantt at_rest = fs_gantt_at_rest (self);
  paint_clipped (&(FsGanttCanvas){ &at_rest, painter, cr }, area, fs_gantt_paint_path);

  if (self->witness != NULL)
    paint_clipped (&canvas, area, fs_gantt_paint_witness);
  if (self->reorder != NULL)
    paint_clipped (&canvas, fs_gantt_get_strip (self), fs_gantt_paint_strip);
}
