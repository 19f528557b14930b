/* The side panel that explains a method's current step, with a table and, for tabu search, a map of
 * its moves. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_STEP_PANEL (fs_step_panel_get_type ())
G_DECLARE_FINAL_TYPE (FsStepPanel, fs_step_panel, FS, STEP_PANEL, AdwBin)

void fs_step_panel_set_document (FsStepPanel *self, FsDocument *document);
