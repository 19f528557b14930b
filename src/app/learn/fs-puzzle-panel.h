/* "Beat the solver": sets a puzzle on a page, says how the user is doing, and gives hints. */
#pragma once

#include "fs-schedule-page.h"

#define FS_TYPE_PUZZLE_PANEL (fs_puzzle_panel_get_type ())
G_DECLARE_FINAL_TYPE (FsPuzzlePanel, fs_puzzle_panel, FS, PUZZLE_PANEL, AdwBin)

/* Puts the puzzle on @stage, which is borrowed, as it was left. NULL sets it aside. */
void fs_puzzle_panel_set_stage (FsPuzzlePanel *self, FsSchedulePage *stage);
