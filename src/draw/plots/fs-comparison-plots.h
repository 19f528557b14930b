/* Makes the curves and the box plot of a comparison. */
#pragma once

#include "fs-comparison.h"
#include "fs-staircase-plot.h"

/* The best makespan so far. Curves are in the order of the entries, and a kept schedule's is level.
 */
FsStaircasePlot *fs_comparison_plot_progress (const FsComparison *comparison, FsEffort effort);
FsChart *fs_comparison_plot_seeds (const FsComparison *comparison);
