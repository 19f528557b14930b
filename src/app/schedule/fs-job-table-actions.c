/* What can be done to whole rows of the table. */
#include <glib/gi18n.h>

#include "fs-edit.h"
#include "fs-job-table-private.h"
#include "fs-widgets.h"

void
fs_job_table_add_job (FsJobTable *self)
{
  g_autoptr (GError) error = NULL;

  fs_job_table_finish_editing (self);

  g_autoptr (FsInstance) edited =
      fs_edit_add_job (fs_document_get_instance (self->document), &error);
  if (edited == NULL)
    {
      g_autofree char *message = g_strdup_printf (_ ("No job was added: %s."), error->message);

      fs_job_table_show_error (self, message);
      return;
    }
  fs_document_set_jobs (self->document, edited);
  fs_job_table_go_to (self, fs_job_table_find_row (self, edited->n_jobs - 1), FS_FIELD_R,
                      FS_SELECT_ONLY);
}

static void
remove_jobs (FsJobTable *self)
{
  g_autoptr (GArray) jobs = fs_job_table_list_selected (self);
  const guint first_row = fs_job_table_find_row (self, g_array_index (jobs, guint, 0));
  g_autoptr (FsInstance) edited = fs_edit_remove_jobs (fs_document_get_instance (self->document),
                                                       (const guint *) jobs->data, jobs->len);

  fs_document_set_jobs (self->document, edited);
  if (edited->n_jobs > 0)
    fs_job_table_go_to (self, MIN (first_row, edited->n_jobs - 1), self->cursor_field,
                        FS_SELECT_ONLY);
}

void
fs_job_table_install_actions (GtkWidgetClass *widget_class)
{
  static const FsAction actions[] = {
    { "jobs.add", G_CALLBACK (fs_job_table_add_job), "Insert" },
    { "jobs.remove", G_CALLBACK (remove_jobs), "Delete|KP_Delete" },
  };

  fs_widget_class_install_actions (widget_class, actions, G_N_ELEMENTS (actions));
}
