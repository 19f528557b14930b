#include <glib/gi18n.h>

#include "fs-dialogs.h"
#include "fs-job-file.h"
#include "fs-window-private.h"

typedef struct
{
  GFile *file;
  FsInstance *instance;
} Save;

static void
free_save (gpointer data)
{
  Save *save = data;

  g_object_unref (save->file);
  fs_instance_unref (save->instance);
  g_free (save);
}

static void
write_file (GTask *task, gpointer window G_GNUC_UNUSED, gpointer data,
            GCancellable *cancellable G_GNUC_UNUSED)
{
  const Save *save = data;
  g_autoptr (GBytes) bytes = fs_jobs_to_csv (save->instance);
  GError *error = NULL;

  if (fs_file_replace (save->file, bytes, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
on_file_written (GObject *window, GAsyncResult *result, gpointer data)
{
  FsWindow *self = FS_WINDOW (window);
  const Save *save = data;
  g_autofree char *name = g_file_get_basename (save->file);
  g_autofree char *title = g_filename_display_name (name);
  g_autoptr (GError) error = NULL;

  self->saving = FALSE;
  if (g_task_propagate_boolean (G_TASK (result), &error))
    {
      g_free (self->title);
      self->title = g_steal_pointer (&title);
      g_set_object (&self->file, save->file);
      self->may_overwrite = TRUE;
      fs_document_mark_saved (self->document, save->instance);
    }
  else
    {
      g_autofree char *heading = g_strdup_printf (_ ("Could Not Save “%s”"), title);

      fs_dialog_tell (GTK_WINDOW (self), heading, error->message);
    }
  fs_window_update (self);
  fs_window_resume (self, error == NULL && !fs_document_is_modified (self->document));
}

static void
save_to (GtkWindow *window, GFile *file)
{
  FsWindow *self = FS_WINDOW (window);

  if (file == NULL)
    {
      fs_window_resume (self, FALSE);
      return;
    }

  Save *save = g_new (Save, 1);
  g_autoptr (GTask) task = g_task_new (self, NULL, on_file_written, save);

  *save =
      (Save){ g_object_ref (file), fs_instance_ref (fs_document_get_instance (self->document)) };
  self->saving = TRUE;
  fs_window_update (self);
  g_task_set_task_data (task, save, free_save);
  g_task_run_in_thread (task, write_file);
}

void
fs_window_save (FsWindow *self, gboolean ask_where)
{
  fs_schedule_page_finish_editing (self->page);

  if (!ask_where && self->file != NULL && self->may_overwrite)
    {
      save_to (GTK_WINDOW (self), self->file);
      return;
    }

  g_autoptr (GFile) folder = self->file != NULL ? g_file_get_parent (self->file) : NULL;
  g_autofree char *name =
      g_strconcat (self->title, g_str_has_suffix (self->title, ".csv") ? "" : ".csv", NULL);
  fs_dialog_save_file (GTK_WINDOW (self), name, folder, save_to);
}
