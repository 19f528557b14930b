/* Asks where to save, and completes a name that lacks its extension. */
#pragma once

#include "fs-file-dialogs.h"

/* Proposes @name, which ends in the extension to add. A name that ends in one of @suffixes, which
 * are static and in lower case, is left as it is. @folder may be NULL. */
void fs_destination_choose (GtkWindow *parent, const char *name, GFile *folder,
                            const char *const *suffixes, FsFileChosen chosen, gpointer data);
