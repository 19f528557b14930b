/* A list of every method, in which the user ticks those to run and sets their parameters. A method
 * can be added again, to vary them, and so can the user's own programs. ::changed follows each
 * change, and ::run is a request from a parameter dialog. */
#pragma once

#include <adwaita.h>

#include "fs-method.h"

#define FS_TYPE_METHOD_LIST (fs_method_list_get_type ())
G_DECLARE_FINAL_TYPE (FsMethodList, fs_method_list, FS, METHOD_LIST, AdwBin)

/* Hides the methods that do not @fit. They keep their ticks, which do not count meanwhile. */
void fs_method_list_set_fit (FsMethodList *self, FsShopFit fit);
/* Of FsSettings, from the top down. */
GArray *fs_method_list_get_ticked (FsMethodList *self);
/* Ticks these and no others. */
void fs_method_list_set_ticked (FsMethodList *self, const FsSettings *settings, guint n_settings);
/* Leaves every parameter as it is. */
void fs_method_list_tick_all (FsMethodList *self, gboolean ticked);
