/* A note or an error under the job table, which stays until it is dismissed. */
#pragma once

#include <adwaita.h>

#define FS_TYPE_MESSAGE_BAR (fs_message_bar_get_type ())
G_DECLARE_FINAL_TYPE (FsMessageBar, fs_message_bar, FS, MESSAGE_BAR, AdwBin)

void fs_message_bar_show_error (FsMessageBar *self, const char *message);
/* @revision is (nullable): an action that offers to read the jobs otherwise. */
void fs_message_bar_show_note (FsMessageBar *self, const char *note, const char *revision);
/* A note with a button of its own. */
void fs_message_bar_show_offer (FsMessageBar *self, const char *note, const char *label,
                                const char *action);
void fs_message_bar_dismiss (FsMessageBar *self);
