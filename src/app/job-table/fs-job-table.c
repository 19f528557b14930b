#include "fs-column-view.h"
#include "fs-job-list.h"
#include "fs-job-table-private.h"
#include "fs-widgets.h"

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
      gtk_widget_set_visible (self->revise_button, FALSE);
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
fs_job_table_show_note (FsJobTable *self, const char *note, const char *revision)
{
  show_message (self, note, FALSE);
  gtk_actionable_set_action_name (GTK_ACTIONABLE (self->revise_button), revision);
  gtk_widget_set_visible (self->revise_button, revision != NULL);
}

static void
dismiss_message (FsJobTable *self)
{
  show_message (self, NULL, FALSE);
}

static FsJobCell *
find_cell (FsJobTable *self, guint row, FsField field)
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

  fs_column_view_scroll_to (self->view, row);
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
  fs_column_view_scroll_to (self->view, row);
}

static void
on_jobs_changed (FsJobTable *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  const gboolean changes_rows = instance->n_jobs != fs_job_table_count_rows (self);

  fs_job_table_cancel_editing (self);
  fs_job_list_update (self->store, instance);
  /* New rows are merged into a list that edits may have left out of order. */
  if (changes_rows)
    gtk_sorter_changed (gtk_column_view_get_sorter (self->view), GTK_SORTER_CHANGE_DIFFERENT);
  fs_job_table_size_columns (self);
  dismiss_message (self);
  fs_job_table_update_actions (self);
}

/* Only the position column sorts anew. By any other, a row stays put while it is edited. */
static void
on_schedule_changed (FsJobTable *self)
{
  gtk_sorter_changed (self->position_sorter, GTK_SORTER_CHANGE_DIFFERENT);
}

static void
on_shown_changed (FsJobTable *self)
{
  GHashTableIter iter;
  gpointer cell;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    fs_job_cell_show_job (cell, fs_document_get_shown (self->document)->schedule,
                          fs_document_get_step (self->document));
}

static void
follow_step (FsJobTable *self)
{
  const FsPreview *shown = fs_document_get_shown (self->document);

  if (shown->seconds == 0 && shown->step != NULL && shown->step->subject != FS_NO_JOB
      && self->edited == NULL)
    fs_column_view_scroll_to (self->view, fs_job_table_find_row (self, shown->step->subject));
}

static void
on_reset (FsJobTable *self)
{
  gtk_column_view_sort_by_column (self->view, NULL, GTK_SORT_ASCENDING);
  if (fs_job_table_count_rows (self) > 0)
    fs_column_view_scroll_to (self->view, 0);
}

static gboolean
refuses_edit (FsJobTable *self)
{
  return !fs_job_table_finish_editing (self);
}

void
fs_job_table_set_document (FsJobTable *self, FsDocument *document, FsMoveController *mover)
{
  self->document = g_object_ref (document);
  self->mover = g_object_ref (mover);
  fs_follow (document, "schedule-changed", on_schedule_changed, self);
  fs_follow (document, "shown-changed", on_shown_changed, self);
  fs_follow (document, "shown-changed", follow_step, self);
  fs_follow (document, "jobs-changed", on_jobs_changed, self);
  fs_follow (document, "finish-editing", refuses_edit, self);
  fs_follow (document, "reset", on_reset, self);
  fs_follow (document, "selection-changed", on_shown_changed, self);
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

  g_clear_weak_pointer (&self->edited);
  g_clear_handle_id (&self->leave_source, g_source_remove);
  if (self->view != NULL)
    fs_column_view_remove_columns (self->view);
  G_OBJECT_CLASS (fs_job_table_parent_class)->dispose (object);
}

static void
fs_job_table_finalize (GObject *object)
{
  FsJobTable *self = FS_JOB_TABLE (object);

  g_clear_weak_pointer (&self->drop_row);
  g_clear_object (&self->position_sorter);
  g_clear_object (&self->mover);
  g_clear_pointer (&self->pasted, fs_import_unref);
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
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, sorted);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, store);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, message_bar);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, message);
  gtk_widget_class_bind_template_child (widget_class, FsJobTable, revise_button);
  gtk_widget_class_bind_template_callback (widget_class, dismiss_message);
  gtk_widget_class_bind_template_callback (widget_class, fs_job_table_update_actions);
  fs_job_table_install_drag (widget_class);
  fs_job_table_install_input (widget_class);
  fs_job_table_install_actions (widget_class);
}

static void
fs_job_table_init (FsJobTable *self)
{
  self->cells = g_hash_table_new (NULL, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));

  fs_job_table_set_up_columns (self);
}
