/* A user's own program as a method. Its row is made when the command is first met, and lasts as
 * long as the process, so settings stay plain values. Any thread may call these. */
#pragma once

#include "fs-method.h"

#define FS_PROGRAM_ID "program"

/* The row for @command, whose words are parted and quoted as in a shell. It does not run until it
 * is approved, since a command may come from somebody else's file. */
const FsMethod *fs_program_find (const char *command, GError **error);
/* The same for a command that the user has typed, which needs no other approval. */
const FsMethod *fs_program_add (const char *command, GError **error);
void fs_program_approve (const FsMethod *program);
/* TRUE of a method that is no program. */
gboolean fs_program_is_approved (const FsMethod *method);
