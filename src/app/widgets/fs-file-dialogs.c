#include "fs-file-dialogs.h"

#include <glib/gi18n.h>

#define CHOICE_KEY "fs-file-choice"

typedef struct
{
  GtkFileChooserNative *chooser;
  GtkWindow *parent;
  FsFileChosen chosen;
} FileChoice;

static void
free_choice (gpointer data)
{
  FileChoice *choice = data;

  g_signal_handlers_disconnect_by_data (choice->chooser, choice);
  gtk_native_dialog_destroy (GTK_NATIVE_DIALOG (choice->chooser));
  g_object_unref (choice->chooser);
  g_free (choice);
}

static void
on_file_response (const FileChoice *choice, int response)
{
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT
                               ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (choice->chooser))
                               : NULL;

  choice->chosen (choice->parent, file);
}

static void
add_filter (GtkFileChooserNative *chooser, const char *name, const char *const *suffixes)
{
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();

  gtk_file_filter_set_name (filter, name);
  if (suffixes == NULL)
    gtk_file_filter_add_pattern (filter, "*");
  for (guint i = 0; suffixes != NULL && suffixes[i] != NULL; i++)
    gtk_file_filter_add_suffix (filter, suffixes[i]);
  gtk_file_chooser_add_filter (GTK_FILE_CHOOSER (chooser), filter);
}

/* The parent owns the chooser, until it goes or shows another. */
static void
show_chooser (GtkFileChooserNative *chooser, GtkWindow *parent, FsFileChosen chosen)
{
  FileChoice *choice = g_new (FileChoice, 1);

  *choice = (FileChoice){ chooser, parent, chosen };
  g_object_set_data_full (G_OBJECT (parent), CHOICE_KEY, choice, free_choice);
  g_signal_connect_swapped (chooser, "response", G_CALLBACK (on_file_response), choice);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
fs_dialog_open_file (GtkWindow *parent, FsFileChosen chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (_ ("Open"), parent, GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);

  add_filter (
      chooser, _ ("Studies and Jobs"),
      (const char *[]){ "flowshop", "xlsx", "xlsm", "ods", "csv", "tsv", "txt", "dat", NULL });
  add_filter (chooser, _ ("All Files"), NULL);
  show_chooser (chooser, parent, chosen);
}

void
fs_dialog_open_folder (GtkWindow *parent, FsFileChosen chosen)
{
  show_chooser (gtk_file_chooser_native_new (_ ("Choose a Folder"), parent,
                                             GTK_FILE_CHOOSER_ACTION_SELECT_FOLDER, _ ("_Select"),
                                             NULL),
                parent, chosen);
}

void
fs_dialog_save_file (GtkWindow *parent, const char *name, GFile *folder, FsFileChosen chosen)
{
  GtkFileChooserNative *chooser =
      gtk_file_chooser_native_new (_ ("Save"), parent, GTK_FILE_CHOOSER_ACTION_SAVE, NULL, NULL);

  if (folder != NULL)
    gtk_file_chooser_set_current_folder (GTK_FILE_CHOOSER (chooser), folder, NULL);
  gtk_file_chooser_set_current_name (GTK_FILE_CHOOSER (chooser), name);
  show_chooser (chooser, parent, chosen);
}
