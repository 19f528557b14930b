draw_deps = [analysis_dep, pangocairo_dep]
draw_folders = include_directories('.', 'gantt', 'plots')

draw_lib = static_library(
  'fs-draw',
  'fs-axis.c',
  'fs-chart-export.c',
  'fs-painter.c',
  'fs-picture.c',
  'fs-read-out.c',
  'fs-shapes.c',
  'gantt/fs-bar-animation.c',
  'gantt/fs-gantt-bars.c',
  'gantt/fs-gantt-bound.c',
  'gantt/fs-gantt-due-dates.c',
    'gantt/fs-gantt-move-costs.c',
  'gantt/fs-gantt-overview.c',
  'gantt/fs-gantt-paint.c',
  'gantt/fs-gantt-path.c',
  'gantt/fs-gantt-stack.c',
  'gantt/fs-gantt-waits.c',
  'gantt/fs-gantt.c',
  'plots/fs-axis-paint.c',
  'plots/fs-box-plot.c',
  'plots/fs-comparison-plots.c',
  'plots/fs-curves.c',
  'plots/fs-experiment-charts.c',
  'plots/fs-move-map.c',
  'plots/fs-plot-marks.c',
  'plots/fs-plot-paint.c',
  'plots/fs-plot.c',
  'plots/fs-series.c',
  'plots/fs-staircase-plot.c',
  include_directories: draw_folders,
  c_args: strict_args,
  dependencies: draw_deps,
)

draw_dep = declare_dependency(
  link_with: draw_lib,
  include_directories: draw_folders,
  dependencies: draw_deps,
)
