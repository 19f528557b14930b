/* Keeps a draft of a document's unsaved work, and offers the drafts that a crash left behind.
 * ::accepted passes an FsDraft (transfer full) that the user wants back, to be restored. */
#pragma once

#include <gtk/gtk.h>

#include "fs-document.h"
#include "fs-draft.h"

#define FS_TYPE_RECOVERY (fs_recovery_get_type ())
G_DECLARE_FINAL_TYPE (FsRecovery, fs_recovery, FS, RECOVERY, GObject)

/* Dialogs and toasts are shown around @widget. The arguments must outlive the result. */
FsRecovery *fs_recovery_new (GtkWidget *widget, FsDocument *document);
/* Asks about the newest draft that was left behind, if there is one. */
void fs_recovery_offer (FsRecovery *self);
/* Replaces all that the document holds. @draft is (transfer full). */
void fs_recovery_restore (FsRecovery *self, FsDraft *draft);
