/* Questions and messages, in the newest kind of alert that libadwaita has. */
#pragma once

#include <adwaita.h>

typedef struct
{
  const char *id;
  const char *label;
  AdwResponseAppearance appearance;
} FsAnswer;

/* Over the window of @asker. Texts are plain. Escape gives the first answer, and Enter the last
 * unless it destroys something.
 * (transfer none): the dialog, whose ::response passes the id of the answer. */
GObject *fs_dialog_ask (GtkWidget *asker, const char *heading, const char *body,
                        const FsAnswer *answers, guint n_answers);
void fs_dialog_tell (GtkWidget *asker, const char *heading, const char *body);
/* Whether a dialog lies inside @window, whose own handlers then still see every key. */
gboolean fs_dialog_covers (AdwApplicationWindow *window);
