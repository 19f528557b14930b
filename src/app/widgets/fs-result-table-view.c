#include "fs-result-table-view.h"

#include "fs-column-view.h"
#include "fs-result-cell-view.h"
#include "fs-widgets.h"

#define ROW_KEY "fs-row"

struct _FsResultTableView
{
  AdwBin parent_instance;

  /* Template */
  GtkScrolledWindow *scroller;
  GtkColumnView *view;
  GtkSingleSelection *selection;
  GtkSortListModel *sorted;
  GListStore *store;

  /* Owned */
  FsResultTable *table;
  /* One for each column. Measuring reads every row, which is too slow to do for each cell. */
  guint *aside_lengths;
  /* The cells that are in use. */
  GHashTable *cells;

  gboolean filling;
};

G_DEFINE_FINAL_TYPE (FsResultTableView, fs_result_table_view, ADW_TYPE_BIN)

typedef struct
{
  FsResultTableView *view;
  guint index;
} Column;

static guint cell_clicked_signal;
static guint row_activated_signal;
static guint changed_signal;

static guint
row_of (gconstpointer item)
{
  return item != NULL ? *(const guint *) g_object_get_data ((GObject *) item, ROW_KEY) : FS_NO_ROW;
}

static guint
row_at (FsResultTableView *self, guint position)
{
  g_autoptr (GObject) item = g_list_model_get_item (G_LIST_MODEL (self->sorted), position);

  return row_of (item);
}

static guint
count_listed (FsResultTableView *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->sorted));
}

GArray *
fs_result_table_view_list_rows (FsResultTableView *self)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint position = 0; position < count_listed (self); position++)
    g_array_append_vals (rows, &(guint){ row_at (self, position) }, 1);
  return rows;
}

FsResultTable *
fs_result_table_view_copy_table (FsResultTableView *self)
{
  g_autoptr (GArray) rows = fs_result_table_view_list_rows (self);

  return self->table != NULL
             ? fs_result_table_copy_rows (self->table, (const guint *) rows->data, rows->len)
             : NULL;
}

guint
fs_result_table_view_get_selected (FsResultTableView *self)
{
  return row_of (gtk_single_selection_get_selected_item (self->selection));
}

void
fs_result_table_view_select (FsResultTableView *self, guint row)
{
  guint position = 0;

  while (position < count_listed (self) && row_at (self, position) != row)
    position++;
  gtk_single_selection_set_selected (
      self->selection, position < count_listed (self) ? position : GTK_INVALID_LIST_POSITION);
  if (position < count_listed (self))
    fs_column_view_scroll_to (self->view, position);
}

/* Left to itself, GTK picks a row by where its widget lay when it was last on screen. */
void
fs_result_table_view_focus (FsResultTableView *self, guint row)
{
  GHashTableIter iter;
  gpointer cell;

  fs_result_table_view_select (self, row);
  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    if (fs_result_cell_view_get_row (cell) == row && fs_column_view_holds (self->view, cell))
      {
        gtk_widget_grab_focus (gtk_widget_get_parent (gtk_widget_get_parent (cell)));
        return;
      }
  gtk_widget_child_focus (GTK_WIDGET (self), GTK_DIR_TAB_FORWARD);
}

static void
on_cell_clicked (FsResultTableView *self, guint row, guint column)
{
  g_signal_emit (self, cell_clicked_signal, 0, row, column);
}

static void
on_activate (FsResultTableView *self, guint position)
{
  g_signal_emit (self, row_activated_signal, 0, row_at (self, position));
}

static void
on_changed (FsResultTableView *self)
{
  if (!self->filling)
    g_signal_emit (self, changed_signal, 0);
}

static void
on_sorted (FsResultTableView *self)
{
  if (!self->filling && count_listed (self) > 0)
    fs_column_view_scroll_to (self->view, 0);
}

static void
set_up_cell (const Column *column, GtkListItem *item)
{
  GtkWidget *cell = g_object_new (FS_TYPE_RESULT_CELL_VIEW, NULL);

  fs_follow (cell, "clicked", on_cell_clicked, column->view);
  gtk_list_item_set_child (item, cell);
}

static void
bind_cell (const Column *column, GtkListItem *item)
{
  FsResultCellView *cell = FS_RESULT_CELL_VIEW (gtk_list_item_get_child (item));

  g_hash_table_add (column->view->cells, cell);
  fs_result_cell_view_set_place (cell, row_of (gtk_list_item_get_item (item)), column->index);
  fs_result_cell_view_show (cell, column->view->table, column->view->aside_lengths);
}

static void
unbind_cell (FsResultTableView *self, GtkListItem *item)
{
  g_hash_table_remove (self->cells, gtk_list_item_get_child (item));
}

/* Numbers come before blanks. */
static int
compare_rows (gconstpointer x, gconstpointer y, gpointer data)
{
  const Column *column = data;
  const FsResultCell *first =
      fs_result_table_get_cell (column->view->table, row_of (x), column->index);
  const FsResultCell *second =
      fs_result_table_get_cell (column->view->table, row_of (y), column->index);

  if (first->exact == NULL && second->exact == NULL)
    return gtk_ordering_from_cmpfunc (strverscmp (first->text, second->text));
  if (first->exact == NULL || second->exact == NULL)
    return first->exact == NULL ? 1 : -1;
  return (first->value > second->value) - (first->value < second->value);
}

static void
add_column (FsResultTableView *self, guint index)
{
  const FsResultColumn *source = fs_result_table_get_column (self->table, index);
  Column *data = g_memdup2 (&(Column){ self, index }, sizeof (Column));
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkSorter) sorter = GTK_SORTER (gtk_custom_sorter_new (compare_rows, data, g_free));
  g_autofree char *heading = fs_text_fold (
      source->spelled_out != NULL ? source->spelled_out : source->heading, FS_SHORT_HEADING);
  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (heading, factory);

  g_signal_connect_swapped (factory, "setup", G_CALLBACK (set_up_cell), data);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (bind_cell), data);
  fs_follow (factory, "unbind", unbind_cell, self);
  gtk_column_view_column_set_sorter (column, sorter);
  gtk_column_view_column_set_expand (column, TRUE);
  gtk_column_view_append_column (self->view, column);
  if (source->is_numeric)
    fs_column_heading_align_to_end (
        gtk_widget_get_last_child (gtk_widget_get_first_child (GTK_WIDGET (self->view))));
}

static gboolean
have_same_columns (const FsResultTable *x, const FsResultTable *y)
{
  if (x == NULL || y == NULL || x->columns->len != y->columns->len)
    return FALSE;
  for (guint i = 0; i < x->columns->len; i++)
    if (!g_str_equal (fs_result_table_get_column (x, i)->heading,
                      fs_result_table_get_column (y, i)->heading))
      return FALSE;
  return TRUE;
}

/* The rows that stay keep their items, and so the view keeps its place. */
static void
refill (FsResultTableView *self, guint n_kept)
{
  g_autoptr (GPtrArray) added = g_ptr_array_new_with_free_func (g_object_unref);
  GHashTableIter iter;
  gpointer cell;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    if (fs_column_view_holds (self->view, cell))
      fs_result_cell_view_show (cell, self->table, self->aside_lengths);
  gtk_sorter_changed (gtk_column_view_get_sorter (self->view), GTK_SORTER_CHANGE_DIFFERENT);

  for (guint row = n_kept; row < fs_result_table_count_rows (self->table); row++)
    {
      GObject *item = g_object_new (G_TYPE_OBJECT, NULL);

      g_object_set_data_full (item, ROW_KEY, g_memdup2 (&row, sizeof row), g_free);
      g_ptr_array_add (added, item);
    }
  g_list_store_splice (self->store, n_kept, 0, added->pdata, added->len);
}

static void
measure_asides (FsResultTableView *self)
{
  self->aside_lengths = g_renew (guint, self->aside_lengths, self->table->columns->len);
  for (guint i = 0; i < self->table->columns->len; i++)
    self->aside_lengths[i] = fs_result_table_measure_asides (self->table, i);
}

static int
measure_aside_room (FsResultTableView *self, guint column)
{
  GHashTableIter iter;
  gpointer cell;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    if (fs_result_cell_view_get_column (cell) == column && fs_column_view_holds (self->view, cell))
      return fs_result_cell_view_measure_aside (cell);
  return 0;
}

/* A short heading ends where its figures do, and not where their asides do. */
static void
align_headings (FsResultTableView *self)
{
  GtkWidget *header = gtk_widget_get_first_child (GTK_WIDGET (self->view));
  guint column = 0;

  for (GtkWidget *heading = gtk_widget_get_first_child (header); heading != NULL;
       heading = gtk_widget_get_next_sibling (heading))
    {
      const gboolean is_long =
          column < self->table->columns->len
          && fs_result_table_get_column (self->table, column)->spelled_out != NULL;

      gtk_widget_set_margin_end (gtk_widget_get_first_child (heading),
                                 is_long ? 0 : measure_aside_room (self, column));
      column++;
    }
}

void
fs_result_table_view_set_table (FsResultTableView *self, FsResultTable *table)
{
  g_autoptr (FsResultTable) old = self->table;
  const gboolean is_alike = have_same_columns (old, table);
  const guint n_before = g_list_model_get_n_items (G_LIST_MODEL (self->store));
  const guint n_kept = is_alike ? MIN (n_before, fs_result_table_count_rows (table)) : 0;

  self->filling = TRUE;
  g_list_store_splice (self->store, n_kept, n_before - n_kept, NULL, 0);
  if (!is_alike)
    {
      gtk_column_view_sort_by_column (self->view, NULL, GTK_SORT_ASCENDING);
      fs_column_view_remove_columns (self->view, 0);
    }

  self->table = table != NULL ? fs_result_table_ref (table) : NULL;
  if (table != NULL)
    {
      measure_asides (self);
      for (guint i = 0; !is_alike && i < table->columns->len; i++)
        add_column (self, i);
      refill (self, n_kept);
      align_headings (self);
      fs_widget_set_accessible_label (GTK_WIDGET (self->view), table->title);
    }
  self->filling = FALSE;
}

static void
fs_result_table_view_dispose (GObject *object)
{
  FsResultTableView *self = FS_RESULT_TABLE_VIEW (object);

  self->filling = TRUE;
  if (self->view != NULL)
    fs_column_view_remove_columns (self->view, 0);
  G_OBJECT_CLASS (fs_result_table_view_parent_class)->dispose (object);
}

static void
fs_result_table_view_finalize (GObject *object)
{
  FsResultTableView *self = FS_RESULT_TABLE_VIEW (object);

  g_clear_pointer (&self->table, fs_result_table_unref);
  g_free (self->aside_lengths);
  g_hash_table_unref (self->cells);
  G_OBJECT_CLASS (fs_result_table_view_parent_class)->finalize (object);
}

static void
fs_result_table_view_class_init (FsResultTableViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_result_table_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = fs_result_table_view_finalize;
  cell_clicked_signal =
      g_signal_new ("cell-clicked", FS_TYPE_RESULT_TABLE_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                    NULL, G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_UINT);
  row_activated_signal = fs_signal_new (klass, "row-activated", G_TYPE_UINT);
  changed_signal = fs_signal_new (klass, "changed", G_TYPE_NONE);

  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("result-table-view"));
  gtk_widget_class_bind_template_child (widget_class, FsResultTableView, scroller);
  gtk_widget_class_bind_template_child (widget_class, FsResultTableView, view);
  gtk_widget_class_bind_template_child (widget_class, FsResultTableView, selection);
  gtk_widget_class_bind_template_child (widget_class, FsResultTableView, sorted);
  gtk_widget_class_bind_template_child (widget_class, FsResultTableView, store);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
}

static void
fs_result_table_view_init (FsResultTableView *self)
{
  self->cells = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_sort_list_model_set_sorter (self->sorted, gtk_column_view_get_sorter (self->view));
  fs_follow (gtk_column_view_get_sorter (self->view), "changed", on_sorted, self);
}
