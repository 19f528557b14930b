/* The panel of the "Beat the solver" puzzle, which sets it, judges the user's order and gives
 * hints. */
#pragma once

#include "fs-schedule-page.h"

#define FS_TYPE_PUZZLE_PANEL (fs_puzzle_panel_get_type ())
G_DECLARE_FINAL_TYPE (FsPuzzlePanel, fs_puzzle_panel, FS, PUZZLE_PANEL, AdwBin)

/* Puts the puzzle on @page, which is borrowed, as it was left. NULL sets it aside. */
void fs_puzzle_panel_set_page (FsPuzzlePanel *self, FsSchedulePage *page);
