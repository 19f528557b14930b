#include "fs-gantt-stack.h"

#include <glib/gi18n-lib.h>

#include "fs-gantt-paint.h"

/* In pixels, at a scale of 1. */
#define AXIS_HEIGHT 26
#define ROW_GAP 4
#define MIN_LANE 24
#define MAX_LANE 112
#define TITLE_MARGIN 10
#define TITLE_RISE 14

static const FsStackRow *
get_row (const FsGanttStack *self, guint row)
{
  return &g_array_index (self->rows, FsStackRow, row);
}

static const FsSchedule *
get_result (const FsGanttStack *self, guint entry)
{
  return fs_comparison_entry_get_result (fs_comparison_get_entry (self->comparison, entry))
      ->schedule;
}

static double
row_top (const FsGanttStack *self, guint row)
{
  return round (row * self->row_height - self->scroll_y);
}

/* A row is a whole chart less its axis. */
static double
measure_row (const FsGanttStack *self, double lane_height)
{
  return fs_gantt_measure_height (&self->model, lane_height) - AXIS_HEIGHT + ROW_GAP;
}

/* The lanes of a long line are as thin as can be, so that more than one row is in view. */
static double
measure_least_row (const FsGanttStack *self)
{
  return measure_row (
      self, self->model.schedule->instance->shop->n_stages > FS_GANTT_ROOMY_STAGES ? 0 : MIN_LANE);
}

static double
measure (const FsChart *chart)
{
  const FsGanttStack *self = (const FsGanttStack *) chart;

  return self->rows->len * measure_least_row (self) + AXIS_HEIGHT;
}

static void
lay_out (FsChart *chart, FsPainter *painter, double width, double height)
{
  FsGanttStack *self = (FsGanttStack *) chart;
  const double scale = fs_painter_get_scale (painter);
  const double room = fmax (1, round (height - AXIS_HEIGHT * scale));

  self->height = height;
  self->row_height =
      ceil (CLAMP (floor (room / MAX (self->rows->len, 1)), measure_least_row (self) * scale,
                   measure_row (self, MAX_LANE) * scale));
  self->view_height = fmin (room, self->rows->len * self->row_height);
  self->scroll_y =
      CLAMP (self->scroll_y, 0, self->rows->len * self->row_height - self->view_height);
  fs_gantt_lay_out (&self->model, painter, width,
                    self->row_height + (AXIS_HEIGHT - ROW_GAP) * scale + 1);
}

FsGantt
fs_gantt_stack_get_gantt (const FsGanttStack *self, guint row)
{
  FsGantt gantt = self->model;

  gantt.schedule = get_row (self, row)->schedule;
  gantt.poses = get_row (self, row)->poses;
  gantt.bound = fs_proof_judge (self->comparison->proof, gantt.schedule).bound;
  gantt.bound_is_optimum = fs_comparison_knows_optimum (self->comparison, gantt.schedule);
  return gantt;
}

/* The makespan comes first, as its marker may have no room for a label. */
static char *
title_row (const FsGanttStack *self, const FsStackRow *row)
{
  const guint job = self->model.selected;
  g_autofree char *name =
      fs_comparison_entry_name (fs_comparison_get_entry (self->comparison, row->entry));
  GString *title = g_string_new (NULL);

  if (row->schedule != NULL)
    g_string_printf (title, "%s · ", fs_time_label (row->schedule->makespan).str);
  g_string_append (title, name);
  if (row->schedule != NULL && job != FS_NO_JOB)
    {
      g_string_append (title, " · ");
      /* Translators: where the selected job stands in an order. */
      g_string_append_printf (title, _ ("position %u"), row->schedule->positions[job] + 1);
    }
  return g_string_free (title, FALSE);
}

static const FsText *
lay_out_title (const FsGanttStack *self, const FsStackRow *row, FsPainter *painter)
{
  const double room = self->model.width - 2 * TITLE_MARGIN * self->model.scale;
  g_autofree char *title = title_row (self, row);
  const FsText *text = fs_painter_text (painter, FS_TEXT_SMALL_BOLD, title, 0);

  return text->width <= room ? text : fs_painter_text (painter, FS_TEXT_TINY, title, room);
}

static void
paint_row (const FsGanttStack *self, guint index, FsPainter *painter, cairo_t *cr)
{
  const FsStackRow *row = get_row (self, index);
  const FsRect area = self->model.area;

  cairo_save (cr);
  cairo_translate (cr, 0, row_top (self, index));
  cairo_rectangle (cr, 0, 0, self->model.width, area.y + area.height - 1);
  cairo_clip (cr);
  if (row->schedule != NULL)
    {
      FsGantt gantt = fs_gantt_stack_get_gantt (self, index);

      gantt.title_width =
          lay_out_title (self, row, painter)->width + 2 * TITLE_MARGIN * gantt.scale;
      fs_gantt_paint (&gantt, painter, cr);
    }
  else
    {
      fs_painter_use_ink (painter, cr, FS_INK_MUTED);
      fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, _ ("No order yet"), 0), cr,
                    area.x + area.width / 2, area.y + area.height / 2, 0.5);
    }
  fs_painter_use_ink (painter, cr, row->entry == self->highlighted ? FS_INK_ACCENT : FS_INK_TEXT);
  fs_text_show (lay_out_title (self, row, painter), cr, TITLE_MARGIN * self->model.scale,
                area.y - TITLE_RISE * self->model.scale, 0);
  cairo_restore (cr);
}

static void
paint (const FsChart *chart, FsPainter *painter, cairo_t *cr)
{
  const FsGanttStack *self = (const FsGanttStack *) chart;
  const FsRect area = self->model.area;

  fs_painter_begin (painter, cr);
  cairo_save (cr);
  cairo_rectangle (cr, 0, 0, self->model.width, self->view_height);
  cairo_clip (cr);
  for (guint row = 0; row < self->rows->len; row++)
    if (row_top (self, row) < self->view_height && row_top (self, row + 1) > 0)
      paint_row (self, row, painter, cr);

  cairo_restore (cr);

  cairo_save (cr);
  cairo_rectangle (cr, 0, self->view_height, self->model.width, self->height);
  cairo_clip (cr);
  cairo_translate (cr, 0, self->view_height + 1 - area.y - area.height);
  fs_gantt_paint_time_axis (&self->model, painter, cr);
  cairo_restore (cr);
}

guint
fs_gantt_stack_pick_row (const FsGanttStack *self, double y)
{
  return y >= 0 && y < self->view_height
             ? MIN ((guint) ((y + self->scroll_y) / self->row_height), self->rows->len - 1)
             : FS_NO_ENTRY;
}

static guint
pick (const FsGanttStack *self, double x, double y, guint *stage)
{
  const guint row = fs_gantt_stack_pick_row (self, y);

  if (row == FS_NO_ENTRY || get_row (self, row)->schedule == NULL)
    return FS_NO_JOB;

  const FsGantt gantt = fs_gantt_stack_get_gantt (self, row);
  return fs_gantt_pick (&gantt, x, y - row_top (self, row), stage);
}

guint
fs_gantt_stack_pick_job (const FsGanttStack *self, double x, double y)
{
  return pick (self, x, y, NULL);
}

static char *
read_out (const FsChart *chart, double x, double y)
{
  const FsGanttStack *self = (const FsGanttStack *) chart;
  const guint row = fs_gantt_stack_pick_row (self, y);
  guint stage = FS_FIRST_STAGE;
  const guint job = pick (self, x, y, &stage);

  return job != FS_NO_JOB ? fs_gantt_describe_job (get_row (self, row)->schedule, job, stage)
                          : NULL;
}

static void
free_stack (FsChart *chart)
{
  FsGanttStack *self = (FsGanttStack *) chart;

  g_array_unref (self->rows);
  fs_comparison_unref (self->comparison);
  g_free (self);
}

static void
add_row (FsGanttStack *self, guint entry)
{
  const FsStackRow row = { entry, get_result (self, entry), NULL };

  g_array_append_val (self->rows, row);
  self->model.horizon = fs_time_max (self->model.horizon, row.schedule->makespan);
}

FsGanttStack *
fs_gantt_stack_new (FsComparison *comparison)
{
  static const FsChartClass klass = {
    .lay_out = lay_out,
    .paint = paint,
    .read_out = read_out,
    .measure = measure,
    .free = free_stack,
  };
  FsGanttStack *self = g_new (FsGanttStack, 1);

  *self = (FsGanttStack){
    .chart = { &klass },
    .comparison = fs_comparison_ref (comparison),
    .rows = g_array_new (FALSE, FALSE, sizeof (FsStackRow)),
    .highlighted = FS_NO_ENTRY,
  };
  self->model = fs_gantt_init (get_result (self, 0));
  self->model.is_stacked = TRUE;
  for (guint entry = 0; entry < comparison->entries->len; entry++)
    add_row (self, entry);
  return self;
}

void
fs_gantt_stack_arrange (FsGanttStack *self, const guint *entries, guint n_entries)
{
  g_array_set_size (self->rows, 0);
  self->model.horizon = 0;
  for (guint i = 0; i < n_entries; i++)
    add_row (self, entries[i]);
}
