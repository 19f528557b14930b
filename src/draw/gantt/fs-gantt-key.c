#include "fs-gantt-key.h"

#include <math.h>

#include "fs-gantt-layers.h"
#include "fs-job-label.h"

/* In pixels, at a scale of 1. */
#define CHIP_GAP 5
#define COLUMN_GAP 12
#define ROW_GAP 4
/* A few long names wrap, rather than leave room for one column only. */
#define MAX_NAME_WIDTH 260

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
fs_gantt_key_add (FsGanttKey *self, const FsGantt *gantt, FsPainter *painter)
{
  const FsSchedule *schedule = gantt->schedule;

  if (self->instance->names_hold_numbers || gantt->mode == FS_GANTT_BY_JOB)
    return;
  for (guint i = 0; i < schedule->length; i++)
    for (guint stage = 0; stage < self->instance->shop->n_stages; stage++)
      {
        const guint job = schedule->order[i];
        const FsRect bar = fs_gantt_crop (gantt, fs_gantt_get_bar (gantt, job, stage));

        if (fs_job_label_may_be_number (self->instance, job, bar.width, painter))
          self->is_listed[job] = TRUE;
      }
}

void
fs_gantt_key_lay_out (FsGanttKey *self, FsPainter *painter, double width)
{
  const double scale = fs_painter_get_scale (painter);
  const double around =
      fs_job_chip_measure (self->instance, painter) + (CHIP_GAP + COLUMN_GAP) * scale;
  double widest = 0;

  g_array_set_size (self->jobs, 0);
  self->name_width = fmin (MAX_NAME_WIDTH * scale, width - around);
  self->row_height = 0;
  for (guint job = 0; job < self->instance->n_jobs; job++)
    if (self->is_listed[job])
      {
        const FsText *name = fs_painter_paragraph (
            painter, FS_TEXT_SMALL, self->instance->rows[job].name, self->name_width);

        g_array_append_val (self->jobs, job);
        widest = fmax (widest, name->width);
        self->row_height = fmax (self->row_height, name->height + ROW_GAP * scale);
      }
  self->n_columns = (guint) fmax (1, floor ((width + COLUMN_GAP * scale) / (widest + around)));
  self->n_rows = (self->jobs->len + self->n_columns - 1) / self->n_columns;
  self->column_width = floor ((width + COLUMN_GAP * scale) / self->n_columns);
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
      fs_text_show (fs_painter_paragraph (painter, FS_TEXT_SMALL, self->instance->rows[job].name,
                                          self->name_width),
                    cr, left + indent, middle, 0);
    }
}
