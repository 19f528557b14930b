#include <glib/gi18n.h>

#include "fs-job-list.h"
#include "fs-job-table-private.h"
#include "fs-widgets.h"

/* Widths, in digits. */
#define MAX_NAME_WIDTH 14
#define MIN_TIME_WIDTH 3
#define MIN_TEXT_WIDTH 4
/* In pixels, as in the style sheet. */
#define MAX_TABLE_WIDTH 380
#define CELL_PADDING 12
#define SWATCH_ROOM 21

G_DEFINE_FINAL_TYPE (FsJobTable, fs_job_table, ADW_TYPE_BIN)

guint
fs_job_table_count_rows (FsJobTable *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->selection));
}

guint
fs_job_table_get_job (FsJobTable *self, guint row)
{
  return fs_instance_find_id (fs_document_get_instance (self->document),
                              fs_job_list_get_id (G_LIST_MODEL (self->selection), row));
}

guint
fs_job_table_find_row (FsJobTable *self, guint job)
{
  if (fs_job_table_get_job (self, job) == job)
    return job;

  for (guint row = 0; row < fs_job_table_count_rows (self); row++)
    if (fs_job_table_get_job (self, row) == job)
      return row;
  g_return_val_if_reached (0);
}

GArray *
fs_job_table_list_selected (FsJobTable *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);
  GArray *jobs = g_array_new (FALSE, FALSE, sizeof (guint));
  GtkBitsetIter iter;
  guint row;

  for (gboolean more = gtk_bitset_iter_init_first (&iter, rows, &row); more;
       more = gtk_bitset_iter_next (&iter, &row))
    {
      const guint job = fs_job_table_get_job (self, row);

      g_array_append_val (jobs, job);
    }
  return jobs;
}

static void
show_message (FsJobTable *self, const char *message, gboolean is_error)
{
  if (message != NULL)
    {
      gtk_label_set_text (self->message, message);
      fs_widget_set_css_class (GTK_WIDGET (self->message_bar), "error", is_error);
    }
  gtk_revealer_set_reveal_child (self->message_bar, message != NULL);
}

void
fs_job_table_show_error (FsJobTable *self, const char *message)
{
  show_message (self, message, TRUE);
}

void
fs_job_table_show_note (FsJobTable *self, const char *note)
{
  show_message (self, note, FALSE);
}

static void
dismiss_message (FsJobTable *self)
{
  show_message (self, NULL, FALSE);
}

/* GTK 4.8 has no function for this, only an action of the list inside the view. */
static void
scroll_to (FsJobTable *self, guint row)
{
  gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->view)),
                              "list.scroll-to-item", "u", row);
}

static FsJobCell *
find_cell (FsJobTable *self, guint row, FsField field)
{
  GHashTableIter iter;
  gpointer cell;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    if (fs_job_cell_get_field (cell) == field && fs_job_cell_get_row (cell) == row)
      return cell;
  return NULL;
}

static void
select_row (FsJobTable *self, guint row, FsSelectMode mode)
{
  if (mode != FS_SELECT_EXTEND || self->anchor >= fs_job_table_count_rows (self))
    self->anchor = row;

  const guint first = MIN (row, self->anchor);
  if (mode == FS_SELECT_TOGGLE && gtk_selection_model_is_selected (self->selection, row))
    gtk_selection_model_unselect_item (self->selection, row);
  else
    gtk_selection_model_select_range (self->selection, first, MAX (row, self->anchor) - first + 1,
                                      mode != FS_SELECT_TOGGLE);
}

FsJobCell *
fs_job_table_go_to (FsJobTable *self, guint row, FsField field, FsSelectMode mode)
{
  select_row (self, row, mode);
  self->cursor_field = field;
  self->selecting = TRUE;
  fs_document_select (self->document, gtk_selection_model_is_selected (self->selection, row)
                                          ? fs_job_table_get_job (self, row)
                                          : FS_NO_JOB);
  self->selecting = FALSE;

  scroll_to (self, row);
  FsJobCell *cell = find_cell (self, row, field);
  if (cell != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (cell));
  return cell;
}

static void
on_document_selection_changed (FsJobTable *self)
{
  const guint job = fs_document_get_selected (self->document);

  if (self->selecting)
    return;
  if (job == FS_NO_JOB)
    {
      gtk_selection_model_unselect_all (self->selection);
      return;
    }

  const guint row = fs_job_table_find_row (self, job);
  select_row (self, row, FS_SELECT_ONLY);
  scroll_to (self, row);
}

static void
update_actions (FsJobTable *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "jobs.remove", !gtk_bitset_is_empty (rows));
}

static glong
count_characters (const FsInstance *instance, FsField field)
{
  glong most = fs_field_is_time (field) ? MIN_TIME_WIDTH : MIN_TEXT_WIDTH;
  FsTime longest = 0;
  gboolean has_decimals = FALSE;

  for (const FsJobRow *row = instance->rows; row != instance->rows + instance->n_jobs; row++)
    if (fs_field_is_time (field))
      {
        longest = fs_time_max (longest, fs_job_row_get_time (row, field));
        has_decimals = has_decimals || fs_job_row_get_time (row, field) % FS_TIME_UNIT != 0;
      }
    else
      most = MAX (most, MIN (g_utf8_strlen (field == FS_FIELD_NAME ? row->name : row->type, -1),
                             MAX_NAME_WIDTH));

  return MAX (
      most, (glong) strlen (
                fs_time_text (has_decimals ? longest - longest % FS_TIME_UNIT + 1 : longest).str));
}

/* Sized from all the jobs rather than the rows in view, so that columns hold still in a scroll. */
static void
size_columns (FsJobTable *self)
{
  g_autoptr (PangoLayout) digits = gtk_widget_create_pango_layout (GTK_WIDGET (self), "0000000000");
  int table_width = 0;
  int width;

  pango_layout_get_pixel_size (digits, &width, NULL);
  for (FsField field = 0; field < FS_N_FIELDS; field++)
    {
      g_autoptr (GtkColumnViewColumn) column =
          g_list_model_get_item (gtk_column_view_get_columns (self->view), field);
      const int text = (int) count_characters (fs_document_get_instance (self->document), field)
                       * (width + 2) / 10;

      gtk_column_view_column_set_fixed_width (
          column, text + CELL_PADDING + (field == FS_FIELD_TYPE ? SWATCH_ROOM : 0));
      table_width += gtk_column_view_column_get_fixed_width (column);
    }
  gtk_scrolled_window_set_min_content_width (self->scroller, MIN (table_width, MAX_TABLE_WIDTH));
}

static void
on_jobs_changed (FsJobTable *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  GHashTableIter iter;
  gpointer cell;

  fs_job_table_cancel_editing (self);
  fs_job_list_update (self->store, instance);

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    fs_job_cell_show_job (cell, instance);

  size_columns (self);
  dismiss_message (self);
  update_actions (self);
}

static void
on_reset (FsJobTable *self)
{
  if (fs_job_table_count_rows (self) > 0)
    scroll_to (self, 0);
}

static void
set_up_cell (GtkListItemFactory *factory, GtkListItem *item)
{
  const FsField *field = g_object_get_data (G_OBJECT (factory), "field");

  gtk_list_item_set_activatable (item, FALSE);
  gtk_list_item_set_child (item, GTK_WIDGET (fs_job_cell_new (item, *field)));
}

static void
bind_cell (FsJobTable *self, GtkListItem *item)
{
  FsJobCell *cell = FS_JOB_CELL (gtk_list_item_get_child (item));

  g_hash_table_add (self->cells, cell);
  fs_job_cell_show_job (cell, fs_document_get_instance (self->document));
}

static void
unbind_cell (FsJobTable *self, GtkListItem *item)
{
  FsJobCell *cell = FS_JOB_CELL (gtk_list_item_get_child (item));

  if (cell == self->edited)
    fs_job_table_cancel_editing (self);
  g_hash_table_remove (self->cells, cell);
}

static void
set_up_column (FsJobTable *self, FsField field)
{
  g_autoptr (GtkColumnViewColumn) column =
      g_list_model_get_item (gtk_column_view_get_columns (self->view), field);
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  g_object_set_data_full (G_OBJECT (factory), "field", g_memdup2 (&field, sizeof field), g_free);
  g_signal_connect (factory, "setup", G_CALLBACK (set_up_cell), NULL);
  fs_follow (factory, "bind", bind_cell, self);
  fs_follow (factory, "unbind", unbind_cell, self);
  gtk_column_view_column_set_factory (column, factory);
}

/* A column has no tooltip or alignment of its own, so they go on the widgets of the header. */
static void
explain_headings (FsJobTable *self)
{
  const char *const meanings[FS_N_FIELDS] = {
    _ ("The job’s name"),
    _ ("r: when the job is released"),
    _ ("a: its time on the common machine, Mc"),
    _ ("b: its time on the machine of its type"),
    _ ("q: the time that its delivery takes"),
    _ ("The type decides the job’s second machine"),
  };
  GtkWidget *heading =
      gtk_widget_get_first_child (gtk_widget_get_first_child (GTK_WIDGET (self->view)));

  for (FsField field = 0; field < FS_N_FIELDS && heading != NULL; field++)
    {
      gtk_widget_set_tooltip_text (heading, meanings[field]);
      if (fs_field_is_time (field))
        gtk_widget_set_halign (gtk_widget_get_first_child (heading), GTK_ALIGN_END);
      heading = gtk_widget_get_next_sibling (heading);
    }
}

void
fs_job_table_set_document (FsJobTable *self, FsDocument *document)
{
  self->document = g_object_ref (document);
  fs_follow (document, "jobs-changed", on_jobs_changed, self);
  fs_follow (document, "reset", on_reset, self);
  fs_follow (document, "selection-changed", on_document_selection_changed, self);
  on_jobs_changed (self);
}

/* The table is one stop for the Tab key from outside, at the selected job. */
static gboolean
fs_job_table_focus (GtkWidget *widget, GtkDirectionType direction)
{
  FsJobTable *self = FS_JOB_TABLE (widget);
  const gboolean moved = GTK_WIDGET_CLASS (fs_job_table_parent_class)->focus (widget, direction);
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (widget));
  const guint job = fs_document_get_selected (self->document);

  if (moved && focus != NULL && gtk_widget_is_ancestor (focus, GTK_WIDGET (self->view))
      && fs_job_table_count_rows (self) > 0)
    fs_job_table_go_to (self, job != FS_NO_JOB ? fs_job_table_find_row (self, job) : 0,
                        self->cursor_field, FS_SELECT_ONLY);
  return moved;
}

static void
fs_job_table_dispose (GObject *object)
{
  FsJobTable *self = FS_JOB_TABLE (object);

  self->edited = NULL;
  g_clear_handle_id (&self->leave_source, g_source_remove);
  G_OBJECT_CLASS (fs_job_table_parent_class)->dispose (object);
}

static void
fs_job_table_finalize (GObject *object)
{
  FsJobTable *self = FS_JOB_TABLE (object);

  g_clear_object (&self->document);
  g_hash_table_unref (self->cells);
  G_OBJECT_CLASS (fs_job_table_parent_class)->finalize (object);
}

static void
fs_job_table_class_init (FsJobTableClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = fs_job_table_dispose;
  G_OBJECT_CLASS (klass)->finalize = fs_job_table_finalize;
  widget_class->focus = fs_job_table_focus;

  g_type_ensure (FS_TYPE_JOB_ITEM);
  gtk_widget_class_set_template_from_resource (widget_class, FS_UI ("job-table"));
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, scroller);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, view);

  gtk_widget_class_bind_template_child (widget_class, FsJobTable, selection);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, store);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, message_bar);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, message);
  gtk_widget_class_bind_template_callback (widget_class, dismiss_message);
  gtk_widget_class_bind_template_callback (widget_class, update_actions);
  fs_job_table_install_input (widget_class);
  fs_job_table_install_actions (widget_class);
}

static void
fs_job_table_init (FsJobTable *self)
{
  self->cells = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));

  for (FsField field = 0; field < FS_N_FIELDS; field++)
    set_up_column (self, field);
  explain_headings (self);
}
