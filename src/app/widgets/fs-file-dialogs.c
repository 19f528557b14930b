#include "fs-file-dialogs.h"

#include <glib/gi18n.h>

#include "fs-dialogs.h"

typedef enum
{
  OPEN_FILE,
  OPEN_FOLDER,
  SAVE_FILE,
} Purpose;

typedef struct
{
  Purpose purpose;
  const char *title;
  /* Any of these may be NULL. */
  GListModel *filters;
  const char *name;
  GFile *folder;
} Request;

#if GTK_CHECK_VERSION(4, 10, 0)

typedef struct
{
  GtkWindow *parent;
  FsFileChosen chosen;
  gpointer data;
  GFile *(*finish) (GtkFileDialog *dialog, GAsyncResult *result, GError **error);
  GCancellable *cancellable;
} Choice;

static void
on_finished (GObject *dialog, GAsyncResult *result, gpointer data)
{
  g_autofree Choice *choice = data;
  g_autoptr (GCancellable) cancellable = choice->cancellable;
  g_autoptr (GError) error = NULL;
  g_autoptr (GFile) file = choice->finish (GTK_FILE_DIALOG (dialog), result, &error);

  if (g_cancellable_is_cancelled (cancellable))
    return;
  if (g_error_matches (error, GTK_DIALOG_ERROR, GTK_DIALOG_ERROR_FAILED))
    fs_dialog_tell (GTK_WIDGET (choice->parent), _ ("Could Not Choose a File"), error->message);
  choice->chosen (file, choice->data);
}

static void
choose (GtkWindow *parent, const Request *request, FsFileChosen chosen, gpointer data)
{
  static const struct
  {
    void (*start) (GtkFileDialog *dialog, GtkWindow *parent, GCancellable *cancellable,
                   GAsyncReadyCallback callback, gpointer data);
    GFile *(*finish) (GtkFileDialog *dialog, GAsyncResult *result, GError **error);
  } ways[] = {
    [OPEN_FILE] = { gtk_file_dialog_open, gtk_file_dialog_open_finish },
    [OPEN_FOLDER] = { gtk_file_dialog_select_folder, gtk_file_dialog_select_folder_finish },
    [SAVE_FILE] = { gtk_file_dialog_save, gtk_file_dialog_save_finish },
  };
  g_autoptr (GtkFileDialog) dialog =
      g_object_new (GTK_TYPE_FILE_DIALOG, "title", request->title, "filters", request->filters,
                    "initial-name", request->name, "initial-folder", request->folder, NULL);
  const Choice choice = { parent, chosen, data, ways[request->purpose].finish,
                          g_cancellable_new () };

  g_signal_connect_object (parent, "unrealize", G_CALLBACK (g_cancellable_cancel),
                           choice.cancellable, G_CONNECT_SWAPPED);
  ways[request->purpose].start (dialog, parent, choice.cancellable, on_finished,
                                g_memdup2 (&choice, sizeof choice));
}

#else

#define CHOICE_KEY "fs-file-choice"

typedef struct
{
  GtkFileChooser *chooser;
  FsFileChosen chosen;
  gpointer data;
} Choice;

static void
free_choice (gpointer data)
{
  Choice *choice = data;

  g_signal_handlers_disconnect_by_data (choice->chooser, choice);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->chooser));
  g_object_unref (choice->chooser);
  g_free (choice);
}

static void
on_response (const Choice *choice, int response)
{
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (choice->chooser) : NULL;

  choice->chosen (file, choice->data);
}

/* The parent owns the chooser, until it goes or shows another. */
static void
choose (GtkWindow *parent, const Request *request, FsFileChosen chosen, gpointer data)
{
  static const GtkFileChooserAction actions[] = {
    [OPEN_FILE] = GTK_FILE_CHOOSER_ACTION_OPEN,
    [OPEN_FOLDER] = GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER,
    [SAVE_FILE] = GTK_FILE_CHOOSER_ACTION_SAVE,
  };
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (
      gtk_file_chooser_native_new (request->title, parent, actions[request->purpose],
                                   request->purpose == OPEN_FOLDER ? _ ("_Select") : NULL, NULL));
  Choice *choice = g_memdup2 (&(Choice){ chooser, chosen, data }, sizeof (Choice));

  for (guint i = 0; request->filters != NULL && i < g_list_model_get_n_items (request->filters);
       i++)
    {
      g_autoptr (GtkFileFilter) filter = g_list_model_get_item (request->filters, i);

      gtk_file_chooser_add_filter (chooser, filter);
    }
  if (request->folder != NULL)
    gtk_file_chooser_set_current_folder (chooser, request->folder, NULL);
  if (request->name != NULL)
    gtk_file_chooser_set_current_name (chooser, request->name);

  g_object_set_data_full (G_OBJECT (parent), CHOICE_KEY, choice, free_choice);
  g_signal_connect_swapped (chooser, "response", G_CALLBACK (on_response), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

#endif

void
fs_dialog_open_file (GtkWindow *parent, GFile *folder, FsFileChosen chosen, gpointer data)
{
  static const char *const suffixes[] = { "flowshop", "job", "xml",    "xlsx",
                                          "xlsm",     "ods", "csv",    "tsv",
                                          "txt",      "dat", "lesson", "flowshop-experiment" };
  g_autoptr (GListStore) filters = g_list_store_new (GTK_TYPE_FILE_FILTER);
  g_autoptr (GtkFileFilter) ours = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gtk_file_filter_set_name (ours, _ ("Studies, Jobs, Experiments and Lessons"));
  for (gsize i = 0; i < G_N_ELEMENTS (suffixes); i++)
    gtk_file_filter_add_suffix (ours, suffixes[i]);
  /* Once installed, the type finds a study by its content, whatever its name. */
  gtk_file_filter_add_mime_type (ours, "application/x-flowshop-study");
  gtk_file_filter_set_name (all, _ ("All Files"));
  gtk_file_filter_add_pattern (all, "*");
  g_list_store_append (filters, ours);
  g_list_store_append (filters, all);
  choose (parent,
          &(Request){ OPEN_FILE, _ ("Open"), .filters = G_LIST_MODEL (filters), .folder = folder },
          chosen, data);
}

void
fs_dialog_open_any_file (GtkWindow *parent, FsFileChosen chosen, gpointer data)
{
  choose (parent, &(Request){ OPEN_FILE, .title = _ ("Choose a File") }, chosen, data);
}

void
fs_dialog_open_folder (GtkWindow *parent, FsFileChosen chosen, gpointer data)
{
  choose (parent, &(Request){ OPEN_FOLDER, .title = _ ("Choose a Folder") }, chosen, data);
}

void
fs_dialog_save_file (GtkWindow *parent, const char *name, GFile *folder, FsFileChosen chosen,
                     gpointer data)
{
  choose (parent, &(Request){ SAVE_FILE, _ ("Save"), .name = name, .folder = folder }, chosen,
          data);
}
