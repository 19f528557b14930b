/* Pasting: the block is read on a worker thread, and the user is asked what the reader cannot tell.
 */
#include <glib/gi18n.h>

#include "fs-clipboard-text.h"
#include "fs-import-dialog.h"
#include "fs-job-table-private.h"
#include "fs-widgets.h"

/* A revision takes the place of the paste that it revises. */
static gboolean
is_current (FsJobTable *self, const FsImport *import)
{
  const FsInstance *jobs = fs_document_get_instance (self->document);
  const FsImport *last = self->pasted;

  if (jobs == import->table
      || (last != NULL && last->bytes == import->bytes && jobs == last->study->schedule->instance))
    return TRUE;
  fs_job_table_show_error (self, _ ("The jobs have changed since the paste. Paste again."));
  return FALSE;
}

static char *
describe_paste (const FsImport *import)
{
  const guint n_overwritten = MIN (import->n_rows, import->targets->len);
  GString *text = g_string_new (NULL);

  g_string_printf (text, ngettext ("Pasted %u row.", "Pasted %u rows.", import->n_rows),
                   import->n_rows);
  if (n_overwritten > 0 && n_overwritten < import->n_rows)
    {
      g_string_append_c (text, ' ');
      g_string_append_printf (
          text, ngettext ("%u job was overwritten.", "%u jobs were overwritten.", n_overwritten),
          n_overwritten);
    }
  return g_string_free (text, FALSE);
}

static void
apply (FsJobTable *self, FsImport *import)
{
  if (!is_current (self, import))
    return;

  g_autofree char *count = describe_paste (import);
  g_autofree char *notes = g_strjoinv (" ", (char **) import->notes->pdata);
  g_autofree char *note = g_strjoin (" ", count, notes, NULL);

  g_clear_pointer (&self->pasted, fs_import_unref);
  self->pasted = fs_import_ref (import);
  fs_document_set_jobs (self->document, import->study->schedule->instance, _ ("Paste"));
  fs_job_table_go_to (self, fs_job_table_find_row (self, fs_import_get_first_job (import)),
                      import->field, FS_SELECT_ONLY);
  fs_job_table_show_note (self, g_strchomp (note),
                          fs_import_can_be_revised (import) ? "jobs.revise-paste" : NULL);
}

static void
ask (FsJobTable *self, FsImport *import)
{
  GtkWindow *window = GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self)));

  fs_follow (fs_import_dialog_show (window, _ ("Paste"), import), "imported", apply, self);
}

void
fs_job_table_revise_paste (FsJobTable *self)
{
  if (self->pasted != NULL && is_current (self, self->pasted))
    ask (self, self->pasted);
}

static void
on_block_read (GObject *source G_GNUC_UNUSED, GAsyncResult *result, gpointer data)
{
  g_autoptr (FsJobTable) self = data;
  g_autoptr (FsImport) import = fs_import_finish (result);

  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL)
    return;
  if (fs_import_has_question (import))
    ask (self, import);
  else if (import->study != NULL)
    apply (self, import);
  else
    fs_job_table_show_error (self, import->error->message);
}

/* The block goes to the first selected row, or else after the last. */
static void
paste_text (FsJobTable *self, const char *text)
{
  g_autoptr (GtkBitset) selected = gtk_selection_model_get_selection (self->selection);
  g_autoptr (GArray) jobs = fs_job_table_list_from (self, gtk_bitset_get_minimum (selected));
  g_autoptr (FsImport) import =
      fs_import_new_for_paste (text, fs_document_get_instance (self->document), jobs,
                               jobs->len > 0 ? self->cursor_field : FS_FIELD_NAME);

  fs_import_run_async (import, NULL, on_block_read, g_object_ref (self));
}

static void
on_clipboard_read (FsJobTable *self, const char *text)
{
  if (text != NULL)
    paste_text (self, text);
  else
    fs_job_table_show_error (self, _ ("There is no text on the clipboard."));
}

void
fs_job_table_paste (FsJobTable *self)
{
  fs_job_table_cancel_editing (self);
  fs_widget_read_clipboard (GTK_WIDGET (self), G_CALLBACK (on_clipboard_read), self);
}
