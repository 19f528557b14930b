/* The table's columns: their cells, widths and sorting. */
#include <glib/gi18n.h>

#include "fs-column-view.h"
#include "fs-job-list.h"
#include "fs-job-table-private.h"
#include "fs-widgets.h"

#define N_COLUMNS (FS_N_FIELDS + 1)
/* Widths, in digits. */
#define MAX_TEXT_WIDTH 14
#define MIN_NUMBER_WIDTH 3
#define MIN_TEXT_WIDTH 4
#define SQUEEZED_TEXT_WIDTH 8
/* In pixels, as in the style table. */
#define MAX_TABLE_WIDTH 410
#define CELL_PADDING 12
#define SWATCH_ROOM 21
#define ROWS_MEASURED 100

typedef struct
{
  FsJobTable *table;
  FsField field;
} Column;

/* The position comes first. */
static FsField
field_at (guint column)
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
  int total = N_COLUMNS * CELL_PADDING + SWATCH_ROOM;

  for (guint index = 0; index < N_COLUMNS; index++)
    total += widths[index];
  for (; total > MAX_TABLE_WIDTH && MAX (*name, *type) > least; total--)
    *(*name > *type ? name : type) -= 1;
  return total;
}

/* Sized from all the jobs rather than the rows in view, so that columns hold still in a scroll. */
void
fs_job_table_size_columns (FsJobTable *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self), NULL);
  int widths[N_COLUMNS];

  for (guint index = 0; index < N_COLUMNS; index++)
    widths[index] = is_text (field_at (index))
                        ? measure_texts (layout, instance, field_at (index))
                        : measure_digits (layout, MAX (count_digits (instance, field_at (index)),
                                                       MIN_NUMBER_WIDTH));

  const int total = squeeze (widths, measure_digits (layout, SQUEEZED_TEXT_WIDTH));

  for (guint index = 0; index < N_COLUMNS; index++)
    {
      g_autoptr (GtkColumnViewColumn) column =
          g_list_model_get_item (gtk_column_view_get_columns (self->view), index);

      gtk_column_view_column_set_fixed_width (
          column,
          widths[index] + CELL_PADDING + (field_at (index) == FS_FIELD_TYPE ? SWATCH_ROOM : 0));
    }
  gtk_scrolled_window_set_min_content_width (self->scroller, MIN (total, MAX_TABLE_WIDTH));
}

static void
set_up_cell (const Column *column, GtkListItem *item)
{
  gtk_list_item_set_activatable (item, FALSE);
  gtk_list_item_set_child (item, GTK_WIDGET (fs_job_cell_new (item, column->field)));
}

static void
bind_cell (FsJobTable *self, GtkListItem *item)
{
  FsJobCell *cell = FS_JOB_CELL (gtk_list_item_get_child (item));

  g_hash_table_add (self->cells, cell);
  fs_job_cell_show_job (cell, fs_document_get_shown (self->document)->schedule,
                        fs_document_get_step (self->document));
}

static void
unbind_cell (FsJobTable *self, GtkListItem *item)
{
  FsJobCell *cell = FS_JOB_CELL (gtk_list_item_get_child (item));

  if (cell == self->edited)
    fs_job_table_review_editing (self);
  g_hash_table_remove (self->cells, cell);
}

static FsTime
sort_key (const FsSchedule *schedule, guint job, FsField field)
{
  if (field == FS_COLUMN_POSITION)
    return schedule->positions[job];
  return field == FS_FIELD_TYPE ? schedule->instance->types[job]
                                : fs_job_row_get_time (&schedule->instance->rows[job], field);
}

static int
compare_jobs (gconstpointer x, gconstpointer y, gpointer data)
{
  const Column *column = data;
  const FsSchedule *schedule = fs_document_get_schedule (column->table->document);
  const guint first = fs_instance_find_id (schedule->instance, fs_job_item_get_id (x));
  const guint second = fs_instance_find_id (schedule->instance, fs_job_item_get_id (y));

  if (column->field == FS_FIELD_NAME)
    return strverscmp (schedule->instance->rows[first].name, schedule->instance->rows[second].name);

  const FsTime difference =
      sort_key (schedule, first, column->field) - sort_key (schedule, second, column->field);
  return (difference > 0) - (difference < 0);
}

static void
set_up_column (FsJobTable *self, guint index)
{
  Column *data = g_memdup2 (&(Column){ self, field_at (index) }, sizeof (Column));
  g_autoptr (GtkColumnViewColumn) column =
      g_list_model_get_item (gtk_column_view_get_columns (self->view), index);
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkSorter) sorter = GTK_SORTER (gtk_custom_sorter_new (compare_jobs, data, g_free));

  g_signal_connect_swapped (factory, "setup", G_CALLBACK (set_up_cell), data);
  fs_follow (factory, "bind", bind_cell, self);
  fs_follow (factory, "unbind", unbind_cell, self);
  gtk_column_view_column_set_factory (column, factory);
  gtk_column_view_column_set_sorter (column, sorter);
  if (data->field == FS_COLUMN_POSITION)
    self->position_sorter = g_object_ref (sorter);
}

/* A column has no tooltip or alignment of its own, so they go on the widgets of the header. */
static void
explain_headings (FsJobTable *self)
{
  const char *const meanings[N_COLUMNS] = {
    _ ("The job’s position on Mc. Drag a row to change it"),
    _ ("The job’s name"),
    _ ("r: when the job is released"),
    _ ("a: its time on the common machine, Mc"),
    _ ("b: its time on the machine of its type"),
    _ ("q: the time that its delivery takes"),
    _ ("The type decides the job’s second machine"),
  };
  GtkWidget *heading =
      gtk_widget_get_first_child (gtk_widget_get_first_child (GTK_WIDGET (self->view)));

  for (guint index = 0; index < N_COLUMNS && heading != NULL; index++)
    {
      gtk_widget_set_tooltip_text (heading, meanings[index]);
      if (index == 0 || fs_field_is_time (field_at (index)))
        fs_column_heading_align_to_end (heading);
      heading = gtk_widget_get_next_sibling (heading);
    }
}

void
fs_job_table_set_up_columns (FsJobTable *self)
{
  for (guint index = 0; index < N_COLUMNS; index++)
    set_up_column (self, index);
  explain_headings (self);
  gtk_sort_list_model_set_sorter (self->sorted, gtk_column_view_get_sorter (self->view));
}
