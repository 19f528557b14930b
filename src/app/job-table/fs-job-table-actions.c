/* What can be done to whole rows of the table. */
#include <glib/gi18n.h>

#include "fs-clipboard.h"
#include "fs-edit.h"
#include "fs-job-table-private.h"
#include "fs-widgets.h"

static gboolean
add_jobs (FsJobTable *self, FsInstance *edited, const GError *error, const char *what)
{
  if (edited != NULL)
    {
      fs_document_set_jobs (self->document, edited, what);
      return TRUE;
    }

  g_autofree char *message = g_strdup_printf (_ ("No job was added: %s."), error->message);
  fs_job_table_show_error (self, message);
  return FALSE;
}

void
fs_job_table_add_job (FsJobTable *self)
{
  g_autoptr (GError) error = NULL;

  fs_job_table_finish_editing (self);

  g_autoptr (FsInstance) edited =
      fs_edit_add_job (fs_document_get_instance (self->document), &error);
  if (add_jobs (self, edited, error, _ ("Add a Job")))
    fs_job_table_go_to (self, fs_job_table_find_row (self, edited->n_jobs - 1), FS_FIELD_R,
                        FS_SELECT_ONLY);
}

static void
duplicate_jobs (FsJobTable *self)
{
  fs_job_table_finish_editing (self);

  g_autoptr (GArray) jobs = fs_job_table_list_selected (self);
  g_autoptr (GError) error = NULL;
  g_autoptr (FsInstance) edited = fs_edit_duplicate_jobs (
      fs_document_get_instance (self->document), (const guint *) jobs->data, jobs->len, &error);
  guint first = FS_NO_JOB;

  for (guint i = 0; i < jobs->len; i++)
    first = MIN (first, g_array_index (jobs, guint, i));
  if (add_jobs (self, edited, error, _ ("Duplicate Jobs")))
    fs_job_table_go_to (self, fs_job_table_find_row (self, first + 1), self->cursor_field,
                        FS_SELECT_ONLY);
}

static void
remove_jobs (FsJobTable *self)
{
  g_autoptr (GArray) jobs = fs_job_table_list_selected (self);
  const guint first_row = fs_job_table_find_row (self, g_array_index (jobs, guint, 0));
  g_autoptr (FsInstance) edited = fs_edit_remove_jobs (fs_document_get_instance (self->document),
                                                       (const guint *) jobs->data, jobs->len);

  g_autofree char *note =
      g_strdup_printf (ngettext ("Removed %u job. Undo brings it back.",
                                 "Removed %u jobs. Undo brings them back.", jobs->len),
                       jobs->len);

  fs_document_set_jobs (self->document, edited, _ ("Remove Jobs"));
  fs_job_table_show_note (self, note, NULL);
  if (edited->n_jobs > 0)
    fs_job_table_go_to (self, MIN (first_row, edited->n_jobs - 1), self->cursor_field,
                        FS_SELECT_ONLY);
}

/* One job is copied whole from its name, and otherwise a cell at a time. */
static void
copy_jobs (FsJobTable *self)
{
  const FsInstance *instance = fs_document_get_instance (self->document);
  g_autoptr (GArray) jobs = fs_job_table_list_selected (self);
  g_autofree char *text =
      jobs->len == 1 && self->cursor_field != FS_FIELD_NAME
          ? fs_jobs_copy_cell (instance, g_array_index (jobs, guint, 0), self->cursor_field)
          : fs_jobs_copy (instance, (const guint *) jobs->data, jobs->len);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

GArray *
fs_job_table_list_from (FsJobTable *self, guint first_row)
{
  GArray *jobs = g_array_new (FALSE, FALSE, sizeof (guint));

  for (guint row = first_row; row < fs_job_table_count_rows (self); row++)
    {
      const guint job = fs_job_table_get_job (self, row);

      g_array_append_val (jobs, job);
    }
  return jobs;
}

static void
show_in_file_order (FsJobTable *self)
{
  gtk_column_view_sort_by_column (self->view, NULL, GTK_SORT_ASCENDING);
}

void
fs_job_table_show_in_schedule_order (FsJobTable *self)
{
  g_autoptr (GtkColumnViewColumn) position =
      g_list_model_get_item (gtk_column_view_get_columns (self->view), 0);

  gtk_column_view_sort_by_column (self->view, position, GTK_SORT_ASCENDING);
}

static void
schedule_as_listed (FsJobTable *self)
{
  g_autoptr (GArray) order = fs_job_table_list_from (self, 0);
  g_autoptr (FsSchedule) schedule =
      fs_schedule_new (fs_document_get_instance (self->document), (const guint *) order->data);

  fs_document_set_schedule (self->document, schedule, _ ("Schedule in the Table’s Order"));
}

void
fs_job_table_install_actions (GtkWidgetClass *widget_class)
{
  static const FsAction actions[] = {
    { "jobs.add", G_CALLBACK (fs_job_table_add_job), "Insert", 0 },
    { "jobs.remove", G_CALLBACK (remove_jobs), "Delete|KP_Delete", 0 },
    { "jobs.duplicate", G_CALLBACK (duplicate_jobs), "<Control>d", 0 },
    { "jobs.copy", G_CALLBACK (copy_jobs), "<Control>c", 0 },
    { "jobs.paste", G_CALLBACK (fs_job_table_paste), "<Control>v", 0 },
    { "jobs.revise-paste", G_CALLBACK (fs_job_table_revise_paste), NULL, 0 },
    { "jobs.show-in-file-order", G_CALLBACK (show_in_file_order), NULL, 0 },
    { "jobs.show-in-schedule-order", G_CALLBACK (fs_job_table_show_in_schedule_order), NULL, 0 },
    { "jobs.schedule-as-listed", G_CALLBACK (schedule_as_listed), NULL, 0 },
  };

  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}

void
fs_job_table_update_actions (FsJobTable *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);
  GtkWidget *widget = GTK_WIDGET (self);

  gtk_widget_action_set_enabled (widget, "jobs.remove", !gtk_bitset_is_empty (rows));
  gtk_widget_action_set_enabled (widget, "jobs.duplicate", !gtk_bitset_is_empty (rows));
  gtk_widget_action_set_enabled (widget, "jobs.copy", !gtk_bitset_is_empty (rows));
  gtk_widget_action_set_enabled (widget, "jobs.schedule-as-listed",
                                 fs_job_table_count_rows (self) > 0);
}
