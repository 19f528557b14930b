#include "fs-job-columns.h"

#include <glib/gi18n.h>

#include "fs-column-view.h"

/* Widths, in digits. */
#define MAX_TEXT_WIDTH 14
#define MIN_NUMBER_WIDTH 3
#define MIN_TEXT_WIDTH 4
#define SQUEEZED_TEXT_WIDTH 8
/* In pixels, as in style.css. */
#define MAX_TABLE_WIDTH 410
#define CELL_PADDING 12
#define SWATCH_ROOM 21
#define ROWS_MEASURED 100

/* The position comes first. */
FsField
fs_job_column_get_field (guint column)
{
  return column == 0 ? FS_COLUMN_POSITION : (FsField) (column - 1);
}

static int
measure (PangoLayout *layout, const char *text)
{
  int width;

  pango_layout_set_text (layout, text, -1);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width;
}

static int
measure_digits (PangoLayout *layout, int count)
{
  return count * (measure (layout, "0000000000") + 2) / 10;
}

static int
count_digits (const FsInstance *instance, FsField field)
{
  FsTime longest = 0;
  /* The coarsest step that all the times are multiples of. */
  FsTime step = FS_TIME_UNIT;

  if (field == FS_COLUMN_POSITION)
    return (int) log10 (MAX (instance->n_jobs, 1)) + 1;

  for (const FsJobRow *row = instance->rows; row != instance->rows + instance->n_jobs; row++)
    {
      longest = fs_time_max (longest, fs_job_row_get_time (row, field));
      while (fs_job_row_get_time (row, field) % step != 0)
        step /= 10;
    }
  return (int) strlen (fs_time_text (longest - longest % FS_TIME_UNIT + step % FS_TIME_UNIT).str);
}

/* Laying out every name would be slow, so past the first rows only a new longest one counts. */
static int
measure_texts (PangoLayout *layout, const FsInstance *instance, FsField field)
{
  int widest = 0;
  gsize longest = 0;

  for (guint job = 0; job < instance->n_jobs; job++)
    {
      const char *text =
          field == FS_FIELD_NAME ? instance->rows[job].name : instance->rows[job].type;

      if (job < ROWS_MEASURED || strlen (text) > longest)
        widest = MAX (widest, measure (layout, text));
      longest = MAX (longest, strlen (text));
    }
  /* The name of a step's job is bold. */
  return CLAMP (widest + widest / 8, measure_digits (layout, MIN_TEXT_WIDTH),
                measure_digits (layout, MAX_TEXT_WIDTH));
}

static gboolean
is_text (FsField field)
{
  return field == FS_FIELD_NAME || field == FS_FIELD_TYPE;
}

/* Names and types give way, the wider first, so that every column is in view. */
static int
squeeze (int *widths, int least)
{
  int *name = &widths[FS_FIELD_NAME + 1];
  int *type = &widths[FS_FIELD_TYPE + 1];
  int total = FS_N_JOB_COLUMNS * CELL_PADDING + SWATCH_ROOM;

  for (guint index = 0; index < FS_N_JOB_COLUMNS; index++)
    total += widths[index];
  for (; total > MAX_TABLE_WIDTH && MAX (*name, *type) > least; total--)
    *(*name > *type ? name : type) -= 1;
  return total;
}

/* Sized from all the jobs rather than the rows in view, so that columns hold still in a scroll. */
int
fs_job_columns_size (GtkColumnView *view, const FsInstance *instance)
{
  g_autoptr (PangoLayout) layout =
      gtk_widget_create_pango_layout (gtk_widget_get_parent (GTK_WIDGET (view)), NULL);
  int widths[FS_N_JOB_COLUMNS];

  for (guint index = 0; index < FS_N_JOB_COLUMNS; index++)
    widths[index] =
        is_text (fs_job_column_get_field (index))
            ? measure_texts (layout, instance, fs_job_column_get_field (index))
            : measure_digits (layout, MAX (count_digits (instance, fs_job_column_get_field (index)),
                                           MIN_NUMBER_WIDTH));

  const int total = squeeze (widths, measure_digits (layout, SQUEEZED_TEXT_WIDTH));

  for (guint index = 0; index < FS_N_JOB_COLUMNS; index++)
    {
      g_autoptr (GtkColumnViewColumn) column =
          g_list_model_get_item (gtk_column_view_get_columns (view), index);

      gtk_column_view_column_set_fixed_width (
          column, widths[index] + CELL_PADDING
                      + (fs_job_column_get_field (index) == FS_FIELD_TYPE ? SWATCH_ROOM : 0));
    }
  return MIN (total, MAX_TABLE_WIDTH);
}

static FsTime
sort_key (const FsSchedule *schedule, guint job, FsField field)
{
  if (field == FS_COLUMN_POSITION)
    return schedule->positions[job];
  return field == FS_FIELD_TYPE ? schedule->instance->types[job]
                                : fs_job_row_get_time (&schedule->instance->rows[job], field);
}

int
fs_job_column_compare (FsField field, const FsSchedule *schedule, guint first, guint second)
{
  if (field == FS_FIELD_NAME)
    return strverscmp (schedule->instance->rows[first].name, schedule->instance->rows[second].name);

  const FsTime difference = sort_key (schedule, first, field) - sort_key (schedule, second, field);
  return (difference > 0) - (difference < 0);
}

/* A column has no tooltip or alignment of its own, so they go on the widgets of the header. */
void
fs_job_columns_explain (GtkColumnView *view)
{
  const char *const meanings[FS_N_JOB_COLUMNS] = {
    _ ("The job’s position on Mc. Drag a row to change it"),
    _ ("The job’s name"),
    _ ("r: when the job is released"),
    _ ("a: its time on the common machine, Mc"),
    _ ("b: its time on the machine of its type"),
    _ ("q: the time that its delivery takes"),
    _ ("The type decides the job’s second machine"),
  };
  GtkWidget *heading = gtk_widget_get_first_child (gtk_widget_get_first_child (GTK_WIDGET (view)));

  for (guint index = 0; index < FS_N_JOB_COLUMNS && heading != NULL; index++)
    {
      gtk_widget_set_tooltip_text (heading, meanings[index]);
      if (index == 0 || fs_field_is_time (fs_job_column_get_field (index)))
        fs_column_heading_align_to_end (heading);
      heading = gtk_widget_get_next_sibling (heading);
    }
}
