#include "fs-work-list.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "fs-due-dates.h"
#include "fs-job-label.h"

#define GAP 8
#define ROW_PADDING 5
#define COLUMN_TITLES 20
#define SPACE_ABOVE 14
#define NAMES_MEASURED 500
#define MAX_TIME_COLUMNS 4

static guint
count_time_columns (const FsSchedule *schedule)
{
  return schedule->instance->has_due_dates ? MAX_TIME_COLUMNS : 2;
}

static const char *
get_time_title (guint column)
{
  const char *const titles[MAX_TIME_COLUMNS] = { C_ ("time", "Start"), _ ("End"), _ ("Due"),
                                                 _ ("Late by") };

  return titles[column];
}

static double
measure_times (const FsSchedule *schedule, FsPainter *painter)
{
  const FsInstance *instance = schedule->instance;
  const FsTime latest = fs_time_max (schedule->makespan, fs_instance_find_latest_due (instance));
  gboolean has_fractions = FALSE;

  for (const FsJobRow *row = instance->rows; row != instance->rows + instance->n_jobs; row++)
    {
      has_fractions |= row->r % FS_TIME_UNIT != 0 || (row->has_due && row->due % FS_TIME_UNIT != 0);
      for (guint stage = 0; stage < instance->shop->n_stages; stage++)
        has_fractions |= row->times[stage] % FS_TIME_UNIT != 0;
    }

  g_autofree char *widest =
      g_strdup_printf ("%.*f", has_fractions ? 3 : 0, fs_time_to_units (latest));
  double width =
      fs_painter_text (painter, FS_TEXT_SMALL_BOLD, g_strdelimit (widest, "123456789", '0'), 0)
          ->width;

  for (guint column = 0; column < count_time_columns (schedule); column++)
    width =
        fmax (width, fs_painter_text (painter, FS_TEXT_SMALL, get_time_title (column), 0)->width);
  return width + 1.5 * GAP;
}

static char *
title_list (const FsSchedule *schedule, guint machine, gboolean is_continued)
{
  const char *title = schedule->instance->shop->machines[machine].title;

  /* Translators: %s is a machine, whose list began earlier. */
  return is_continued ? g_strdup_printf (_ ("%s, continued"), title) : g_strdup (title);
}

/* Laying out thousands of names would be slow, so past the first only a long one counts. */
static void
measure_names (FsWorkList *self, FsPainter *painter)
{
  const FsInstance *instance = self->schedule->instance;
  double widest = 0;
  gsize most = 0;

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const char *name = instance->rows[job].name;

      if (job < NAMES_MEASURED || strlen (name) > most)
        {
          widest = fmax (widest, fs_painter_text (painter, FS_TEXT_SMALL, name, 0)->width);
          self->row_height =
              fmax (self->row_height,
                    fs_painter_paragraph (painter, FS_TEXT_SMALL, name, self->name_width)->height
                        + ROW_PADDING);
        }
      most = MAX (most, strlen (name));
    }
  self->least_width = self->width - self->name_width + widest + GAP;
}

FsWorkList
fs_work_list_measure (const FsSchedule *schedule, FsPainter *painter, double width)
{
  g_autofree char *last = g_strdup_printf ("%u.", schedule->length);
  FsWorkList self = {
    .schedule = schedule,
    .width = width,
    .place_width =
        fs_painter_text (painter, FS_TEXT_SMALL, g_strdelimit (last, "123456789", '0'), 0)->width
        + GAP,
    .time_width = measure_times (schedule, painter),
  };

  self.name_width = width - self.place_width - fs_job_chip_measure (schedule->instance, painter)
                    - GAP - count_time_columns (schedule) * self.time_width;
  measure_names (&self, painter);
  for (guint machine = 0; machine < schedule->instance->shop->n_machines; machine++)
    {
      g_autofree char *title = title_list (schedule, machine, TRUE);

      self.heading_height = fmax (self.heading_height,
                                  fs_painter_paragraph (painter, FS_TEXT_BOLD, title, width)->height
                                      + SPACE_ABOVE + COLUMN_TITLES);
    }
  return self;
}

static void
show_time (const FsWorkList *self, const FsText *text, guint column, double y, cairo_t *cr)
{
  fs_text_show (text, cr,
                self->width - (count_time_columns (self->schedule) - 1 - column) * self->time_width,
                y, 1);
}

/* A due date is about leaving the last stage, so only its lists have them. */
static guint
count_filled_columns (const FsWorkList *self, guint machine)
{
  const FsShop *shop = self->schedule->instance->shop;

  return shop->machines[machine].stage + 1 == shop->n_stages ? count_time_columns (self->schedule)
                                                             : 2;
}

static void
paint_heading (const FsWorkList *self, guint machine, gboolean is_continued, FsPainter *painter,
               cairo_t *cr)
{
  g_autofree char *title = title_list (self->schedule, machine, is_continued);
  const FsText *text = fs_painter_paragraph (painter, FS_TEXT_BOLD, title, self->width);
  const double y = self->heading_height - COLUMN_TITLES / 2.0;

  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_text_show (text, cr, 0, self->heading_height - COLUMN_TITLES - text->height / 2, 0);
  fs_stroke_line (cr, 0, self->heading_height, self->width, self->heading_height, 1, 0);
  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, _ ("Job"), 0), cr, self->place_width, y,
                0);
  for (guint column = 0; column < count_filled_columns (self, machine); column++)
    show_time (self, fs_painter_text (painter, FS_TEXT_SMALL, get_time_title (column), 0), column,
               y, cr);
}

static void
paint_row (const FsWorkList *self, guint machine, guint place, double y, FsPainter *painter,
           cairo_t *cr)
{
  const FsInstance *instance = self->schedule->instance;
  const guint job = self->schedule->queues[machine].jobs[place];
  const FsJobRow *row = &instance->rows[job];
  const FsOperation *operation =
      fs_schedule_get_operation (self->schedule, job, instance->shop->machines[machine].stage);
  const FsTime times[MAX_TIME_COLUMNS] = { operation->start, operation->end, row->due,
                                           fs_schedule_get_tardiness (self->schedule, job) };
  const gboolean are_shown[MAX_TIME_COLUMNS] = { TRUE, TRUE, row->has_due, times[3] > 0 };
  g_autofree char *number = g_strdup_printf ("%u.", place + 1);

  fs_painter_use_ink (painter, cr, FS_INK_GRID);
  fs_stroke_line (cr, 0, y + self->row_height / 2, self->width, y + self->row_height / 2, 1, 0);
  fs_painter_use_ink (painter, cr, FS_INK_MUTED);
  fs_text_show (fs_painter_text (painter, FS_TEXT_SMALL, number, 0), cr, self->place_width - GAP, y,
                1);
  fs_job_chip_paint (instance, job, self->place_width, y, painter, cr);
  fs_painter_use_ink (painter, cr, FS_INK_TEXT);
  fs_text_show (fs_painter_paragraph (painter, FS_TEXT_SMALL, row->name, self->name_width), cr,
                self->place_width + fs_job_chip_measure (instance, painter) + GAP, y, 0);
  for (guint column = 0; column < MAX_TIME_COLUMNS; column++)
    if (are_shown[column] && column < count_filled_columns (self, machine))
      show_time (self,
                 fs_painter_text (painter, column == 3 ? FS_TEXT_SMALL_BOLD : FS_TEXT_SMALL,
                                  fs_time_label (times[column]).str, 0),
                 column, y, cr);
}

void
fs_work_list_paint (const FsWorkList *self, guint machine, guint first, guint count,
                    FsPainter *painter, cairo_t *cr)
{
  paint_heading (self, machine, first > 0, painter, cr);
  for (guint i = 0; i < count; i++)
    paint_row (self, machine, first + i, self->heading_height + (i + 0.5) * self->row_height,
               painter, cr);
}
