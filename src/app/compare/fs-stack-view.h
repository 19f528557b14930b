/* A view that stacks the Gantt charts of a comparison, with one zoom and one selected job.
 * ::entry-chosen and ::entry-activated tell of a click and a double click on a chart. */
#pragma once

#include <adwaita.h>

#include "fs-gantt-stack.h"

#define FS_TYPE_STACK_VIEW (fs_stack_view_get_type ())
G_DECLARE_FINAL_TYPE (FsStackView, fs_stack_view, FS, STACK_VIEW, AdwBin)

/* @comparison may be NULL. @entries is of guint, from the top down. */
void fs_stack_view_show (FsStackView *self, FsComparison *comparison, const GArray *entries);
/* Shows each entry's best after @amount of effort; NAN for its result. */
void fs_stack_view_seek (FsStackView *self, FsEffort effort, double amount);
/* Also scrolls to it. */
void fs_stack_view_highlight (FsStackView *self, guint entry);
void fs_stack_view_zoom_by (FsStackView *self, double factor);
/* NULL if nothing is shown. */
FsGanttStack *fs_stack_view_get_stack (FsStackView *self);
