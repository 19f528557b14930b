draw_deps = [solve_dep, pangocairo_dep]

draw_lib = static_library(
  'fs-draw',
  'fs-axis-paint.c',
  'fs-axis.c',
  'fs-box-plot.c',
  'fs-comparison-plots.c',
  'fs-curves.c',
  'fs-experiment-charts.c',
  'fs-gantt-bars.c',
  'fs-gantt-journeys.c',
  'fs-gantt-paint.c',
  'fs-gantt-path.c',
  'fs-gantt-stack.c',
  'fs-gantt-strip.c',
  'fs-gantt-witness.c',
  'fs-gantt.c',
  'fs-glide.c',
  'fs-move-map.c',
  'fs-painter.c',
  'fs-picture.c',
  'fs-plot-marks.c',
  'fs-plot-paint.c',
  'fs-plot.c',
  'fs-read-out.c',
  'fs-series.c',
  'fs-shapes.c',
  'fs-step-plot.c',
  'fs-still.c',
  c_args: strict_args,
  dependencies: draw_deps,
)

draw_dep = declare_dependency(
  link_with: draw_lib,
  include_directories: '.',
  dependencies: draw_deps,
)
