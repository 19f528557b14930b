/* Asks before a command that came from a file is run, and tells of a program that has failed. */
#pragma once

#include <gtk/gtk.h>

#include "fs-method.h"

/* TRUE if all of @methods may run. Otherwise it shows the first command that may not, and on a yes
 * calls @try_again with @asker. */
gboolean fs_programs_may_run (GtkWidget *asker, const FsSettings *methods, guint n_methods,
                              GCallback try_again);
/* What follows the first line of @message keeps its columns, as a traceback needs. */
void fs_programs_tell_failure (GtkWidget *asker, const char *message);
