/* The strip above the chart that shows the makespan, the bound, the gap and the critical path. */
#pragma once

#include <adwaita.h>

#include "fs-document.h"

#define FS_TYPE_KEY_FIGURES (fs_key_figures_get_type ())
G_DECLARE_FINAL_TYPE (FsKeyFigures, fs_key_figures, FS, KEY_FIGURES, AdwBin)

void fs_key_figures_set_jobs (FsKeyFigures *self, const FsInstance *instance);
void fs_key_figures_show (FsKeyFigures *self, FsDocument *document);
