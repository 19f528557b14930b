/* The only users of AdwMessageDialog, which newer versions of libadwaita replace. */
#pragma once

#include <adwaita.h>

typedef struct
{
  const char *id;
  const char *label;
  AdwResponseAppearance appearance;
} FsAnswer;

/* Not called once @parent has been destroyed. */
typedef void (*FsAnswered) (GtkWindow *parent, const char *id);

/* Texts are plain. Escape gives the first answer, and Enter the last unless it destroys something.
 */
void fs_dialog_ask (GtkWindow *parent, const char *heading, const char *body,
                    const FsAnswer *answers, guint n_answers, FsAnswered answered);
void fs_dialog_tell (GtkWindow *parent, const char *heading, const char *body);
