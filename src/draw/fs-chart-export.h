/* Makes pictures of a Gantt chart, and of the plots of a run, for export. */
#pragma once

#include "fs-gantt.h"
#include "fs-picture.h"
#include "fs-plot.h"

/* Shows the stretch of time that @gantt does, but every lane, under the critical path as a sum. */
FsPicture *fs_chart_export_gantt (const FsGantt *gantt);
/* Every plot of @method, one above the other. @frames has one for each. */
FsPicture *fs_chart_export_plots (FsTrace *trace, const FsMethod *method,
                                  const FsPlotFrame *frames);
