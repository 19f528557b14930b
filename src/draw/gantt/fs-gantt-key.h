/* The key under an exported chart gives the name of each job that the chart shows by number. */
#pragma once

#include "fs-gantt.h"

/* Every field is read-only. */
typedef struct
{
  const FsInstance *instance;
  /* By job. */
  guint8 *is_listed;

  /* Set by fs_gantt_key_lay_out(). The jobs read along each row. */
  GArray *jobs;
  guint n_columns, n_rows;
  FsTextStyle style;
  double column_width, name_width, row_height;
} FsGanttKey;

/* It begins empty. */
FsGanttKey *fs_gantt_key_new (const FsInstance *instance);
void fs_gantt_key_free (FsGanttKey *self);

/* Adds the jobs that @gantt, as wide as it is now, may show by number. Of a few dozen jobs, it adds
 * all or none. */
void fs_gantt_key_add (FsGanttKey *self, const FsGantt *gantt, FsPainter *painter);
/* Adds every job, if they are that few and their names do not hold their numbers. */
void fs_gantt_key_add_few (FsGanttKey *self);
void fs_gantt_key_lay_out (FsGanttKey *self, FsPainter *painter, double width);
/* Paints @n_rows from @first_row on, with their top left corner at (@x, @y). */
void fs_gantt_key_paint (const FsGanttKey *self, guint first_row, guint n_rows, double x, double y,
                         FsPainter *painter, cairo_t *cr);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsGanttKey, fs_gantt_key_free)
