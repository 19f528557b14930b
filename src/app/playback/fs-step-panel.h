/* The figures behind the step on screen: its table, and for tabu search the map of its moves. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_STEP_PANEL (fs_step_panel_get_type ())
G_DECLARE_FINAL_TYPE (FsStepPanel, fs_step_panel, FS, STEP_PANEL, AdwBin)

void fs_step_panel_set_document (FsStepPanel *self, FsDocument *document);
