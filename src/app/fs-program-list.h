/* The programs that the user has added as methods. Every window shares the one list. ::added and
 * ::removed pass the FsMethod. */
#pragma once

#include <gio/gio.h>

#include "fs-method.h"

#define FS_TYPE_PROGRAM_LIST (fs_program_list_get_type ())
G_DECLARE_FINAL_TYPE (FsProgramList, fs_program_list, FS, PROGRAM_LIST, GObject)

/* (transfer none) */
FsProgramList *fs_program_list_get_default (void);
/* Adds the programs that @settings remember, and has them remember each change from now on. */
void fs_program_list_keep_in (FsProgramList *self, GSettings *settings);

/* (transfer none): of FsMethod. */
const GPtrArray *fs_program_list_get_all (FsProgramList *self);
/* (nullable): the method for a command that the user has typed. */
const FsMethod *fs_program_list_add (FsProgramList *self, const char *command, GError **error);
void fs_program_list_remove (FsProgramList *self, const FsMethod *program);
