/* The makespan, the bound, the gap and the critical path of the schedule on screen. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_FIGURES (fs_figures_get_type ())
G_DECLARE_FINAL_TYPE (FsFigures, fs_figures, FS, FIGURES, AdwBin)

void fs_figures_show (FsFigures *self, FsDocument *document);
