/* Choosing a file or a folder, in the newest kind of dialog that GTK has. */
#pragma once

#include <gtk/gtk.h>

/* Not called once @parent has been destroyed, so @data need live no longer than that.
 * @file is (nullable): NULL if the user cancels. */
typedef void (*FsFileChosen) (GFile *file, gpointer data);

/* @folder, where the dialog starts, is (nullable). */
void fs_dialog_open_file (GtkWindow *parent, GFile *folder, FsFileChosen chosen, gpointer data);
void fs_dialog_open_any_file (GtkWindow *parent, FsFileChosen chosen, gpointer data);
void fs_dialog_open_folder (GtkWindow *parent, FsFileChosen chosen, gpointer data);
/* Gives the name as it was typed: see fs_destination_choose(). */
void fs_dialog_save_file (GtkWindow *parent, const char *name, GFile *folder, FsFileChosen chosen,
                          gpointer data);
