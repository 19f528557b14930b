#include "fs-gantt-key.h"

#include <math.h>
#include <string.h>

#include "fs-gantt-layers.h"
#include "fs-job-label.h"

/* In pixels, at a scale of 1. */
#define CHIP_GAP 5
#define COLUMN_GAP 12
#define ROW_GAP 4
#define LEAST_ROW 14
/* A few long names wrap, rather than leave room for one column only. */
#define MAX_NAME_WIDTH 260
/* A short key with gaps would look like a mistake. */
#define FEW_JOBS 60

FsGanttKey *
fs_gantt_key_new (const FsInstance *instance)
{
  FsGanttKey *self = g_new (FsGanttKey, 1);

  *self = (FsGanttKey){ .instance = instance,
                        .is_listed = g_new0 (guint8, instance->n_jobs),
                        .jobs = g_array_new (FALSE, FALSE, sizeof (guint)) };
  return self;
}

void
fs_gantt_key_free (FsGanttKey *self)
{
  g_array_unref (self->jobs);
  g_free (self->is_listed);
  g_free (self);
}

void
fs_gantt_key_add_few (FsGanttKey *self)
{
  if (self->instance->n_jobs <= FEW_JOBS && !self->instance->names_hold_numbers)
    memset (self->is_listed, TRUE, self->instance->n_jobs);
}

void
fs_gantt_key_add (FsGanttKey *self, const FsGantt *gantt, FsPainter *painter)
{
  const FsSchedule *schedule = gantt->schedule;

  for (guint i = 0; gantt->numbers_rows && i < schedule->length; i++)
    self->is_listed[schedule->order[i]] = TRUE;
  if (self->instance->names_hold_numbers || gantt->mode == FS_GANTT_BY_JOB)
    return;
  for (guint i = 0; i < schedule->length; i++)
    for (guint stage = 0; stage < self->instance->shop->n_stages; stage++)
      {
        const guint job = schedule->order[i];
        const FsRect bar = fs_gantt_crop (gantt, fs_gantt_get_bar (gantt, job, stage));

        if (fs_job_label_may_be_number (self->instance, job, bar.width - 1, painter))
          self->is_listed[job] = TRUE;
      }
  if (schedule->length > 0 && memchr (self->is_listed, TRUE, self->instance->n_jobs) != NULL)
    fs_gantt_key_add_few (self);
}

static void
lay_out_in (FsGanttKey *self, FsTextStyle style, FsPainter *painter, double width)
{
  const double scale = fs_painter_get_scale (painter);
  const double around =
      fs_job_chip_measure (self->instance, painter) + (CHIP_GAP + COLUMN_GAP) * scale;
  double widest = 0;

  g_array_set_size (self->jobs, 0);
  self->name_width = fmin (MAX_NAME_WIDTH * scale, width - around);
  self->row_height = 0;
  self->style = style;
  for (guint job = 0; job < self->instance->n_jobs; job++)
    if (self->is_listed[job])
      {
        const FsText *name = fs_painter_paragraph (
            painter, self->style, self->instance->rows[job].name, self->name_width);

        g_array_append_val (self->jobs, job);
        widest = fmax (widest, name->width);
        self->row_height =
            fmax (self->row_height, fmax (name->height, LEAST_ROW * scale) + ROW_GAP * scale);
      }
  self->n_columns = (guint) fmax (1, floor ((width + COLUMN_GAP * scale) / (widest + around)));
  self->n_rows = (self->jobs->len + self->n_columns - 1) / self->n_columns;
  self->column_width = floor ((width + COLUMN_GAP * scale) / self->n_columns);
}

/* Small type is better than one long column. */
void
fs_gantt_key_lay_out (FsGanttKey *self, FsPainter *painter, double width)
{
  lay_out_in (self, FS_TEXT_TINY, painter, width);

  const guint most_columns = self->n_columns;

  lay_out_in (self, FS_TEXT_SMALL, painter, width);
  if (self->n_columns == 1 && most_columns > 1)
    lay_out_in (self, FS_TEXT_TINY, painter, width);
}

void
fs_gantt_key_paint (const FsGanttKey *self, guint first_row, guint n_rows, double x, double y,
                    FsPainter *painter, cairo_t *cr)
{
  const double indent =
      fs_job_chip_measure (self->instance, painter) + CHIP_GAP * fs_painter_get_scale (painter);

  for (guint i = first_row * self->n_columns;
       i < MIN (self->jobs->len, (first_row + n_rows) * self->n_columns); i++)
    {
      const guint job = g_array_index (self->jobs, guint, i);
      const guint row = i / self->n_columns - first_row;
      const double left = x + (i % self->n_columns) * self->column_width;
      const double middle = y + (row + 0.5) * self->row_height;

      fs_job_chip_paint (self->instance, job, left, middle, painter, cr);
      fs_painter_use_ink (painter, cr, FS_INK_TEXT);
      fs_text_show (fs_painter_paragraph (painter, self->style, self->instance->rows[job].name,
                                          self->name_width),
                    cr, left + indent, middle, 0);
    }
}
