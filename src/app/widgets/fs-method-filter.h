/* The button with which the user hides some methods from results. It is itself hidden while there
 * are fewer than two. ::changed follows the user's choice. */
#pragma once

#include <adwaita.h>

#define FS_TYPE_METHOD_FILTER (fs_method_filter_get_type ())
G_DECLARE_FINAL_TYPE (FsMethodFilter, fs_method_filter, FS, METHOD_FILTER, AdwBin)

/* Lists @names, of which those in @heuristics, the very same strings, can be hidden at once. One
 * that was hidden in the last list stays so, unless that would hide them all. */
void fs_method_filter_offer (FsMethodFilter *self, const GPtrArray *names, GPtrArray *heuristics);
/* (transfer none): for each name, whether it is hidden. It lasts until the list changes. */
const gboolean *fs_method_filter_get_hidden (FsMethodFilter *self);
