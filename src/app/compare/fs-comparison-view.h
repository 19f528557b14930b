/* Shows a comparison as a table, stacked Gantt charts and a race, with one selection in all three.
 * ::selection-changed and ::entry-activated give the entry, which the first may give as FS_NO_ROW.
 */
#pragma once

#include <adwaita.h>

#include "fs-comparison.h"
#include "fs-export-button.h"
#include "fs-result-table-view.h"

#define FS_TYPE_COMPARISON_VIEW (fs_comparison_view_get_type ())
G_DECLARE_FINAL_TYPE (FsComparisonView, fs_comparison_view, FS, COMPARISON_VIEW, AdwBin)

/* Both are (nullable). There may be a table with no comparison, for the sake of its columns. */
void fs_comparison_view_show (FsComparisonView *self, FsComparison *comparison,
                              FsResultTable *table);
/* (transfer none) (nullable) */
FsComparison *fs_comparison_view_get_comparison (FsComparisonView *self);
/* Gives the table the room that its rows need, if their number has changed. */
void fs_comparison_view_fit_table (FsComparisonView *self);
void fs_comparison_view_activate_selected (FsComparisonView *self);
void fs_comparison_view_play_pause (FsComparisonView *self);
void fs_comparison_view_finish_race (FsComparisonView *self);
void fs_comparison_view_zoom_in (FsComparisonView *self);
void fs_comparison_view_zoom_out (FsComparisonView *self);
void fs_comparison_view_zoom_to_fit (FsComparisonView *self);
void fs_comparison_view_focus_charts (FsComparisonView *self);
void fs_comparison_view_offer_exports (FsComparisonView *self, FsExportButton *button);
