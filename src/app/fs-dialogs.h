/* The dialogs that newer versions of GTK and libadwaita replace, kept in one place. */
#pragma once

#include <adwaita.h>

typedef struct
{
  const char *id;
  const char *label;
  AdwResponseAppearance appearance;
} FsAnswer;

/* Neither is called once @parent has been destroyed. @file is NULL if the user cancels. */
typedef void (*FsFileChosen) (GtkWindow *parent, GFile *file);
typedef void (*FsAnswered) (GtkWindow *parent, const char *id);

void fs_dialog_open_file (GtkWindow *parent, FsFileChosen chosen);
void fs_dialog_open_folder (GtkWindow *parent, FsFileChosen chosen);
void fs_dialog_save_file (GtkWindow *parent, const char *name, GFile *folder, FsFileChosen chosen);

/* Texts are plain. Escape gives the first answer, and Enter the last unless it destroys something.
 */
void fs_dialog_ask (GtkWindow *parent, const char *heading, const char *body,
                    const FsAnswer *answers, guint n_answers, FsAnswered answered);
void fs_dialog_tell (GtkWindow *parent, const char *heading, const char *body);
