#include "fs-job-view.h"

#include "fs-column-view.h"
#include "fs-job-columns.h"
#include "fs-job-list.h"
#include "fs-widget-paint.h"
#include "fs-widgets.h"

/* In pixels, until the page says how much there is. */
#define FIRST_ROOM 600

typedef struct
{
  FsJobView *owner;
  FsField field;
} Column;

struct _FsJobView
{
  AdwBin parent_instance;

  /* Template */
  GtkScrolledWindow *scroller;
  GtkColumnView *view;
  GtkSelectionModel *selection;
  GtkSortListModel *sorted;
  GListStore *store;

  /* Owned */
  FsDocument *document;
  GtkSorter *position_sorter;
  /* The cells that are in use. */
  GHashTable *cells;

  FsFieldList fields;
  /* Where a selection made with Shift begins. */
  guint anchor;
  FsField cursor_field;
  gboolean selecting;

  FsTableWidths widths;
  int room;
  /* What the columns were measured with. */
  double scale;
  guint measure_source;
};

G_DEFINE_FINAL_TYPE (FsJobView, fs_job_view, ADW_TYPE_BIN)

static guint edit_displaced_signal;

FsSelectMode
fs_select_mode (GdkModifierType modifiers)
{
  if (modifiers & GDK_SHIFT_MASK)
    return FS_SELECT_EXTEND;
  return modifiers & GDK_CONTROL_MASK ? FS_SELECT_TOGGLE : FS_SELECT_ONLY;
}

GtkColumnView *
fs_job_view_get_column_view (FsJobView *self)
{
  return self->view;
}

const FsFieldList *
fs_job_view_get_fields (FsJobView *self)
{
  return &self->fields;
}

FsField
fs_job_view_get_field (FsJobView *self)
{
  return self->cursor_field;
}

FsJobCell *
fs_job_view_get_focused_cell (FsJobView *self)
{
  return fs_job_cell_around (gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self))));
}

guint
fs_job_view_count_rows (FsJobView *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->selection));
}

guint
fs_job_view_get_job (FsJobView *self, guint row)
{
  return fs_instance_find_id (fs_document_get_instance (self->document),
                              fs_job_list_get_id (G_LIST_MODEL (self->selection), row));
}

guint
fs_job_view_find_row (FsJobView *self, guint job)
{
  if (fs_job_view_get_job (self, job) == job)
    return job;

  for (guint row = 0; row < fs_job_view_count_rows (self); row++)
    if (fs_job_view_get_job (self, row) == job)
      return row;
  g_return_val_if_reached (0);
}

GArray *
fs_job_view_list_selected (FsJobView *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);
  GArray *jobs = g_array_new (FALSE, FALSE, sizeof (guint));
  GtkBitsetIter iter;
  guint row;

  for (gboolean more = gtk_bitset_iter_init_first (&iter, rows, &row); more;
       more = gtk_bitset_iter_next (&iter, &row))
    {
      const guint job = fs_job_view_get_job (self, row);

      g_array_append_val (jobs, job);
    }
  return jobs;
}

GArray *
fs_job_view_list_from (FsJobView *self, guint first_row)
{
  GArray *jobs = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint row = first_row; row < fs_job_view_count_rows (self); row++)
    {
      const guint job = fs_job_view_get_job (self, row);

      g_array_append_val (jobs, job);
    }
  return jobs;
}

guint
fs_job_view_get_first_selected (FsJobView *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);

  return gtk_bitset_get_minimum (rows);
}

void
fs_job_view_show_in_file_order (FsJobView *self)
{
  gtk_column_view_sort_by_column (self->view, NULL, GTK_SORT_ASCENDING);
}

void
fs_job_view_show_in_schedule_order (FsJobView *self)
{
  g_autoptr (GtkColumnViewColumn) position =
      g_list_model_get_item (gtk_column_view_get_columns (self->view), 0);

  gtk_column_view_sort_by_column (self->view, position, GTK_SORT_ASCENDING);
}

static FsJobCell *
find_cell (FsJobView *self, guint row, FsField field)
{
  GHashTableIter iter;
  gpointer cell;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    if (fs_job_cell_get_field (cell) == field && fs_job_cell_get_row (cell) == row
        && fs_column_view_holds (self->view, cell))
      return cell;
  return NULL;
}

static void
select_row (FsJobView *self, guint row, FsSelectMode mode)
{
  if (mode != FS_SELECT_EXTEND || self->anchor >= fs_job_view_count_rows (self))
    self->anchor = row;

  const guint first = MIN (row, self->anchor);
  if (mode == FS_SELECT_TOGGLE && gtk_selection_model_is_selected (self->selection, row))
    gtk_selection_model_unselect_item (self->selection, row);
  else
    gtk_selection_model_select_range (self->selection, first, MAX (row, self->anchor) - first + 1,
                                      mode != FS_SELECT_TOGGLE);
}

void
fs_job_view_go_to (FsJobView *self, guint row, FsField field, FsSelectMode mode)
{
  const guint place = fs_field_list_find (&self->fields, field);

  select_row (self, row, mode);
  self->cursor_field = self->fields.fields[place];
  self->selecting = TRUE;
  fs_document_select (self->document, gtk_selection_model_is_selected (self->selection, row)
                                          ? fs_job_view_get_job (self, row)
                                          : FS_NO_JOB);
  self->selecting = FALSE;

  fs_column_view_scroll_to (self->view, row);
  fs_job_columns_reveal (self->view, place + 1);

  FsJobCell *cell = find_cell (self, row, self->cursor_field);
  if (cell != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (cell));
}

void
fs_job_view_go_to_job (FsJobView *self, guint job, FsField field)
{
  fs_job_view_go_to (self, fs_job_view_find_row (self, job), field, FS_SELECT_ONLY);
}

static void
on_document_selection_changed (FsJobView *self)
{
  const guint job = fs_document_get_selected (self->document);

  if (self->selecting)
    return;
  if (job == FS_NO_JOB)
    {
      gtk_selection_model_unselect_all (self->selection);
      return;
    }

  const guint row = fs_job_view_find_row (self, job);
  select_row (self, row, FS_SELECT_ONLY);
  fs_column_view_scroll_to (self->view, row);
}

static void
set_up_cell (const Column *column, GtkListItem *item)
{
  gtk_list_item_set_activatable (item, FALSE);
  gtk_list_item_set_child (item, GTK_WIDGET (fs_job_cell_new (item, column->field)));
}

static void
bind_cell (FsJobView *self, GtkListItem *item)
{
  FsJobCell *cell = FS_JOB_CELL (gtk_list_item_get_child (item));

  g_hash_table_add (self->cells, cell);
  fs_job_cell_show_job (cell, fs_document_get_shown (self->document)->schedule,
                        fs_document_get_step (self->document));
}

static void
unbind_cell (FsJobView *self, GtkListItem *item)
{
  FsJobCell *cell = FS_JOB_CELL (gtk_list_item_get_child (item));

  if (fs_job_cell_get_editor (cell) != NULL)
    g_signal_emit (self, edit_displaced_signal, 0);
  g_hash_table_remove (self->cells, cell);
}

static int
compare_jobs (gconstpointer x, gconstpointer y, gpointer data)
{
  const Column *column = data;
  const FsSchedule *schedule = fs_document_get_schedule (column->owner->document);

  return fs_job_column_compare (column->field, schedule,
                                fs_instance_find_id (schedule->instance, fs_job_item_get_id (x)),
                                fs_instance_find_id (schedule->instance, fs_job_item_get_id (y)));
}

static void
add_column (FsJobView *self, FsField field)
{
  Column *data = g_memdup2 (&(Column){ self, field }, sizeof (Column));
  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (NULL, NULL);
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkSorter) sorter = GTK_SORTER (gtk_custom_sorter_new (compare_jobs, data, g_free));

  g_signal_connect_swapped (factory, "setup", G_CALLBACK (set_up_cell), data);
  fs_follow (factory, "bind", bind_cell, self);
  fs_follow (factory, "unbind", unbind_cell, self);
  gtk_column_view_column_set_factory (column, factory);
  gtk_column_view_column_set_sorter (column, sorter);
  gtk_column_view_column_set_expand (column, field == FS_FIELD_NAME);
  gtk_column_view_append_column (self->view, column);
  if (field == FS_COLUMN_POSITION)
    self->position_sorter = g_object_ref (sorter);
}

/* Keeps the columns as far as they match @fields, and returns how many those are. */
static guint
remove_other_columns (FsJobView *self, const FsFieldList *fields)
{
  const guint n_columns = g_list_model_get_n_items (gtk_column_view_get_columns (self->view));
  guint kept = 0;

  while (kept < n_columns && kept <= fields->length
         && fs_job_column_get_field (&self->fields, kept) == fs_job_column_get_field (fields, kept))
    kept++;
  if (kept < n_columns)
    {
      fs_job_view_show_in_file_order (self);
      fs_column_view_remove_columns (self->view, kept);
    }
  return kept;
}

static void
for_each_cell (FsJobView *self,
               void (*show) (FsJobCell *cell, const FsSchedule *schedule, const FsStep *step))
{
  const FsSchedule *schedule = fs_document_get_shown (self->document)->schedule;
  const FsStep *step = fs_document_get_step (self->document);
  GHashTableIter iter;
  gpointer cell;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    show (cell, schedule, step);
}

static int
find_wanted_width (FsJobView *self)
{
  return MIN (self->widths.all <= self->room ? self->widths.all : self->widths.first_few,
              self->room);
}

static void
set_width (FsJobView *self, int width)
{
  gtk_scrolled_window_set_min_content_width (self->scroller, width);
  /* Nothing else would say that there are more columns. */
  gtk_scrolled_window_set_overlay_scrolling (self->scroller,
                                             self->widths.all <= width || self->room == 0);
}

void
fs_job_view_set_room (FsJobView *self, int room)
{
  if (room == self->room)
    return;
  self->room = room;
  set_width (self, find_wanted_width (self));
}

static gboolean
has_focus (FsJobView *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self));
}

/* The pane holds still while the user types in it, and catches up afterwards. */
static void
widen (FsJobView *self, gboolean may_move)
{
  const int width = gtk_scrolled_window_get_min_content_width (self->scroller);

  set_width (self, may_move ? MAX (width, find_wanted_width (self)) : width);
}

static void
measure_columns (FsJobView *self)
{
  self->scale = fs_painter_get_scale (fs_widget_get_painter (GTK_WIDGET (self)));
  self->widths = fs_job_columns_size (self->view, fs_document_get_instance (self->document));
}

static void
follow_type (gpointer data)
{
  FsJobView *self = data;

  self->measure_source = 0;
  if (self->scale == fs_painter_get_scale (fs_widget_get_painter (GTK_WIDGET (self))))
    return;
  measure_columns (self);
  for_each_cell (self, fs_job_cell_show_job);
  set_width (self, find_wanted_width (self));
}

static void
fs_job_view_css_changed (GtkWidget *widget, GtkCssStyleChange *change)
{
  FsJobView *self = FS_JOB_VIEW (widget);

  GTK_WIDGET_CLASS (fs_job_view_parent_class)->css_changed (widget, change);
  if (self->document != NULL && self->measure_source == 0)
    self->measure_source = g_idle_add_once (follow_type, self);
}

static void
on_jobs_changed (FsJobView *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  const guint n_before = fs_job_view_count_rows (self);
  const FsFieldList fields = fs_instance_list_fields (instance);
  const guint first_new = remove_other_columns (self, &fields);

  self->fields = fields;
  self->cursor_field = fields.fields[fs_field_list_find (&fields, self->cursor_field)];
  fs_job_list_update (self->store, instance);
  for_each_cell (self, fs_job_cell_show_job);
  for (guint index = first_new; index <= fields.length; index++)
    add_column (self, fs_job_column_get_field (&fields, index));
  fs_job_columns_head (self->view, instance, first_new);

  /* New rows are merged into a list that edits may have left out of order. */
  if (instance->n_jobs != n_before)
    gtk_sorter_changed (gtk_column_view_get_sorter (self->view), GTK_SORTER_CHANGE_DIFFERENT);

  measure_columns (self);
  widen (self, !has_focus (self) || first_new <= fields.length || instance->n_jobs > n_before + 1);
}

/* Only the position column sorts anew. By any other, a row stays put while it is edited. */
static void
on_schedule_changed (FsJobView *self)
{
  gtk_sorter_changed (self->position_sorter, GTK_SORTER_CHANGE_DIFFERENT);
  widen (self, !has_focus (self));
}

static void
on_shown_changed (FsJobView *self)
{
  for_each_cell (self, fs_job_cell_show_place);
}

static void
on_reset (FsJobView *self)
{
  fs_job_view_show_in_file_order (self);
  set_width (self, find_wanted_width (self));
  fs_job_columns_reveal (self->view, 0);
  if (fs_job_view_count_rows (self) > 0)
    fs_column_view_scroll_to (self->view, 0);
}

void
fs_job_view_set_document (FsJobView *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  fs_follow (document, "schedule-changed", on_schedule_changed, self);
  fs_follow (document, "shown-changed", on_shown_changed, self);
  fs_follow (document, "jobs-changed", on_jobs_changed, self);
  fs_follow (document, "reset", on_reset, self);
  fs_follow (document, "selection-changed", on_shown_changed, self);
  fs_follow (document, "selection-changed", on_document_selection_changed, self);
  on_jobs_changed (self);
}

static void
fs_job_view_dispose (GObject *object)
{
  FsJobView *self = FS_JOB_VIEW (object);

  g_clear_handle_id (&self->measure_source, g_source_remove);
  if (self->view != NULL)
    fs_column_view_remove_columns (self->view, 0);
  G_OBJECT_CLASS (fs_job_view_parent_class)->dispose (object);
}

static void
fs_job_view_finalize (GObject *object)
{
  FsJobView *self = FS_JOB_VIEW (object);

  g_clear_object (&self->position_sorter);
  g_clear_object (&self->document);
  g_hash_table_unref (self->cells);
  G_OBJECT_CLASS (fs_job_view_parent_class)->finalize (object);
}

static void
fs_job_view_class_init (FsJobViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_job_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = fs_job_view_finalize;
  widget_class->css_changed = fs_job_view_css_changed;
  edit_displaced_signal = fs_signal_new (klass, "edit-displaced", G_TYPE_NONE);

  g_type_ensure (FS_TYPE_JOB_ITEM);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("job-view"));
  gtk_widget_class_bind_template_child (widget_class, FsJobView, scroller);
  gtk_widget_class_bind_template_child (widget_class, FsJobView, view);
  gtk_widget_class_bind_template_child (widget_class, FsJobView, selection);
  gtk_widget_class_bind_template_child (widget_class, FsJobView, sorted);
  gtk_widget_class_bind_template_child (widget_class, FsJobView, store);
}

static void
fs_job_view_init (FsJobView *self)
{
  self->cells = g_hash_table_new (NULL, NULL);
  self->room = FIRST_ROOM;
  gtk_widget_init_template (GTK_WIDGET (self));

  gtk_sort_list_model_set_sorter (self->sorted, gtk_column_view_get_sorter (self->view));
}
