/* The operations. Each label is painted with its bar, so that one gliding over another hides it. */
#include <math.h>
#include <string.h>

#include "fs-gantt-layers.h"

/* In pixels, at a scale of 1. */
#define MIN_PARTED_WIDTH 4
#define MIN_OUTLINED_WIDTH 16
#define MIN_THREADED_HEIGHT 20
#define MIN_LABELLED_WIDTH 12
#define MIN_LABELLED_HEIGHT 11
#define MIN_CUT_LABEL 50
#define MIN_ROUNDED_WIDTH 14
#define LABEL_PADDING 5
/* A ring on every bar would point out nothing. */
#define MOST_RINGS 12

/* A name such as "WO-12 Oak table" is known by its first word. */
static char *
shorten (const char *name)
{
  const gsize first_word = strcspn (name, " ");

  return g_strndup (name, strcspn (name, "0123456789") < first_word ? first_word : strlen (name));
}

static char *
label_for (const FsGantt *gantt, guint job, guint stage)
{
  const FsInstance *instance = gantt->schedule->instance;

  if (gantt->mode == FS_GANTT_BY_MACHINE)
    return g_strdup (instance->rows[job].name);
  return g_strdup_printf ("%s %s", instance->shop->stages[stage].title,
                          fs_time_label (instance->rows[job].times[stage]).str);
}

/* The wider side of a bar that the critical path cuts through on its way down. */
static FsRect
avoid_path (const FsGantt *gantt, guint job, guint stage, FsRect bar)
{
  const FsSchedule *schedule = gantt->schedule;
  const guint machine = fs_instance_get_machine (schedule->instance, job, stage);
  const FsSegment *work = &schedule->path[stage + 1];
  /* The path crosses the lanes above its own as it comes to the stage, and those below as it
   * leaves. */
  const FsSegment *before = machine < work->machine ? work - 1 : work;
  const double clearance = 2 * gantt->scale;
  const double left =
      fs_gantt_time_to_x (gantt,
                          fs_schedule_get_operation (schedule, before->last, before->stage)->end)
      - bar.x;

  if (gantt->mode == FS_GANTT_BY_JOB || machine == work->machine || before[0].kind != before[1].kind
      || left <= 0 || left >= bar.width)
    return bar;
  if (left > bar.width / 2)
    return (FsRect){ bar.x, bar.y, left - clearance, bar.height };
  return (FsRect){ bar.x + left + clearance, bar.y, bar.width - left - clearance, bar.height };
}

/* A narrow bar is often tall enough to hold its name from bottom to top. */
static void
paint_upright_label (const FsGanttCanvas *canvas, const char *label, FsRect bar)
{
  const FsGantt *gantt = canvas->gantt;
  const double room = bar.height - LABEL_PADDING * gantt->scale;
  const FsText *text = fs_painter_text (canvas->painter, FS_TEXT_SMALL, label, 0);
  const FsText footprint = { .width = MIN_LABELLED_WIDTH * gantt->scale };
  double x;

  if (text->width > room && room >= MIN_CUT_LABEL * gantt->scale)
    text = fs_painter_text (canvas->painter, FS_TEXT_SMALL, label, room);
  if (text->width > room || !fs_gantt_fit_text (gantt, &footprint, 0, bar.x, bar.x + bar.width, &x))
    return;

  cairo_save (canvas->cr);
  cairo_translate (canvas->cr, round (x), round (bar.y + bar.height / 2));
  cairo_rotate (canvas->cr, -G_PI_2);
  fs_text_show (text, canvas->cr, 0, 0, 0.5);
  cairo_restore (canvas->cr);
}

static gboolean
paint_level_label (const FsGanttCanvas *canvas, const char *label, FsRect bar)
{
  static const FsTextStyle styles[] = { FS_TEXT_BOLD, FS_TEXT_SMALL_BOLD, FS_TEXT_SMALL };
  const FsGantt *gantt = canvas->gantt;
  double x;

  for (gsize i = bar.height >= 24 * gantt->scale ? 0 : 1; i < G_N_ELEMENTS (styles); i++)
    {
      const FsText *text = fs_painter_text (canvas->painter, styles[i], label, 0);

      if (fs_gantt_fit_text (gantt, text, LABEL_PADDING, bar.x, bar.x + bar.width, &x))
        {
          fs_text_show (text, canvas->cr, x, bar.y + bar.height / 2, 0.5);
          return TRUE;
        }
    }
  return FALSE;
}

static void
paint_label (const FsGanttCanvas *canvas, guint job, guint stage, FsRect bar, FsColour fill)
{
  g_autofree char *label = label_for (canvas->gantt, job, stage);

  fs_colour_use (fs_colour_for_text_on (fill), canvas->cr);
  if (paint_level_label (canvas, label, bar))
    return;
  if (canvas->gantt->mode == FS_GANTT_BY_JOB)
    {
      paint_level_label (
          canvas, fs_time_label (canvas->gantt->schedule->instance->rows[job].times[stage]).str,
          bar);
      return;
    }

  g_autofree char *short_label = shorten (label);

  if (g_str_equal (short_label, label) || !paint_level_label (canvas, short_label, bar))
    paint_upright_label (canvas, short_label, bar);
}

static void
fill_rect (const FsGanttCanvas *canvas, FsRect rect, double radius, FsInk ink)
{
  fs_painter_use_ink (canvas->painter, canvas->cr, ink);
  fs_path_rect (canvas->cr, rect, radius);
  cairo_fill (canvas->cr);
}

/* Outlines are filled shapes under the bar, which costs far less than stroking. */
static void
paint_bar (const FsGanttCanvas *canvas, guint job, guint stage, FsRect bar)
{
  const FsGantt *gantt = canvas->gantt;
  const FsInstance *instance = gantt->schedule->instance;

  const double scale = gantt->scale;
  double radius = bar.width >= MIN_ROUNDED_WIDTH * scale ? 3 * scale : 0;
  FsFill fill = fs_job_fill (instance, job);

  /* Along a row, every other stage is paler, and the last is not. */
  if (gantt->mode == FS_GANTT_BY_JOB && (instance->shop->n_stages - stage) % 2 == 0)
    fill.colour = fs_colour_mix (fill.colour, (FsColour){ 1, 1, 1 }, 0.5);
  if (bar.width >= MIN_PARTED_WIDTH)
    bar.width--;

  FsRect inside = bar;
  if (fs_schedule_get_operation (gantt->schedule, job, stage)->slack == 0)
    {
      const double line = round ((bar.height >= MIN_LABELLED_HEIGHT * scale ? 2 : 1) * scale);

      fill_rect (canvas, bar, radius, FS_INK_CRITICAL);
      inside = fs_rect_inset (bar, bar.width >= MIN_OUTLINED_WIDTH * scale ? line : 0, line);
      radius = 0;

      /* A thread of paper tells the outline from a bar of a like colour. */
      if (bar.height >= MIN_THREADED_HEIGHT * scale)
        {
          fill_rect (canvas, inside, 0, FS_INK_PAPER);
          inside = fs_rect_inset (inside, bar.width >= MIN_OUTLINED_WIDTH * scale ? 1 : 0, 1);
        }
    }
  fs_path_rect (canvas->cr, inside, radius);
  fs_painter_fill (canvas->painter, canvas->cr, fill);

  if (bar.width >= MIN_LABELLED_WIDTH * scale && bar.height >= MIN_LABELLED_HEIGHT * scale)
    paint_label (canvas, job, stage, avoid_path (gantt, job, stage, bar), fill.colour);
}

static gboolean
is_visible (const FsGantt *gantt, FsRect bar)
{
  return bar.x + bar.width > gantt->area.x && bar.x <= gantt->area.x + gantt->area.width
         && bar.y + bar.height > gantt->area.y && bar.y < gantt->area.y + gantt->area.height;
}

static void
paint_machine (const FsGanttCanvas *canvas, guint machine)
{
  const FsGantt *gantt = canvas->gantt;
  const FsQueue queue = gantt->schedule->queues[machine];
  const guint stage = gantt->schedule->instance->shop->machines[machine].stage;
  /* Thousands of jobs share a few hundred pixels: the last bar is not painted over. */
  FsRect last = { 0 };

  for (guint i = 0; i < queue.length; i++)
    {
      const FsRect bar = fs_gantt_get_bar (gantt, queue.jobs[i], stage);

      if (is_visible (gantt, bar)
          && (bar.x != last.x || bar.y != last.y || bar.width != last.width))
        paint_bar (canvas, queue.jobs[i], stage, bar);
      last = bar;
    }
}

/* Paints a job again on top of the others, in a ring. */
static void
point_out (const FsGanttCanvas *canvas, guint job, FsInk ink, double thickness)
{
  const FsGantt *gantt = canvas->gantt;
  const double ring = round (fmin (thickness * gantt->scale, gantt->lane_height / 6));

  if (!fs_schedule_has_job (gantt->schedule, job))
    return;

  for (guint stage = 0; stage < gantt->schedule->instance->shop->n_stages; stage++)
    {
      const FsRect bar = fs_gantt_get_bar (gantt, job, stage);
      const FsRect gap = { bar.x - 1, bar.y - 1,
                           bar.width + (bar.width >= MIN_PARTED_WIDTH ? 1 : 2), bar.height + 2 };

      if (!is_visible (gantt, bar))
        continue;
      fill_rect (canvas, fs_rect_inset (gap, -ring, -ring), 4 * gantt->scale + ring, ink);
      fill_rect (canvas, gap, 4 * gantt->scale, FS_INK_PAPER);
      paint_bar (canvas, job, stage, bar);

      if (job == gantt->moved)
        {
          fs_painter_use_ink (canvas->painter, canvas->cr, ink);
          fs_path_arrowhead (canvas->cr, bar.x + bar.width / 2,
                             bar.y + fmin (8 * gantt->scale, bar.height / 5), 0, 9 * gantt->scale);
          cairo_fill (canvas->cr);
        }
    }
}

void
fs_gantt_paint_bars (const FsGanttCanvas *canvas)
{
  for (guint machine = 0; machine < canvas->gantt->schedule->instance->shop->n_machines; machine++)
    paint_machine (canvas, machine);
  for (guint job = 0, count = 0;
       canvas->gantt->mentions != NULL && job < canvas->gantt->schedule->instance->n_jobs
       && count < MOST_RINGS;
       job++)
    if (canvas->gantt->mentions[job] != 0 && canvas->gantt->witness == NULL)
      {
        point_out (canvas, job, FS_INK_TEXT, 1.5);
        count++;
      }
  point_out (canvas, canvas->gantt->hovered, FS_INK_MUTED, 1);
  point_out (canvas, canvas->gantt->moved, FS_INK_TEXT, 3);
  point_out (canvas, canvas->gantt->selected, FS_INK_ACCENT, 3);
}
