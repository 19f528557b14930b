/* A child process in a session of its own, with its input given at once and its output read without
 * blocking. The whole session ends with it. If this process dies, the child's group does. */
#pragma once

#include <glib.h>

typedef struct FsChild FsChild;

/* The first of @arguments is looked up in PATH. No shell is involved. */
FsChild *fs_child_start (const char *const *arguments, const char *const *environment,
                         GBytes *input, GError **error);
/* Kills what is left of the session. */
void fs_child_free (FsChild *self);

/* Waits up to @milliseconds for output, and appends some of each stream. Returns FALSE once the
 * child has ended and all that it wrote has been read. */
gboolean fs_child_read (FsChild *self, int milliseconds, GString *out, GString *err);
/* What it has written can still be read. */
void fs_child_kill (FsChild *self);
/* Of a child that has ended: its exit status, or minus the signal that ended it. */
int fs_child_get_status (const FsChild *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FsChild, fs_child_free)
