/* Makes pictures of Gantt charts, and of the plots of a run, for export. */
#pragma once

#include "fs-gantt-stack.h"
#include "fs-picture.h"
#include "fs-plot.h"

/* Shows the stretch of time that @gantt does, but every lane, and nothing that is selected. Under
 * it are the critical path as a sum, and the key. */
FsPicture *fs_chart_export_gantt (const FsGantt *gantt, FsPictureSize size);
/* Likewise, with one key for all the rows. */
FsPicture *fs_chart_export_stack (const FsGanttStack *stack, FsPictureSize size);
/* Every plot of @method, one above the other. @frames has one for each. */
FsPicture *fs_chart_export_plots (FsTrace *trace, const FsMethod *method, const FsPlotFrame *frames,
                                  FsPictureSize size);
