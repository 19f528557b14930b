analysis_lib = static_library(
  'fs-analysis',
  'fs-calibration.c',
  'fs-comparison-entry.c',
  'fs-comparison-run.c',
  'fs-comparison-sheet.c',
  'fs-comparison.c',
  'fs-experiment-design.c',
  'fs-experiment.c',
  'fs-measure.c',
  'fs-published-figures.c',
  'fs-sheet.c',
  'fs-statistics.c',
  'fs-summary-kind.c',
  'fs-summary-table.c',
  'fs-trial-sample.c',
  'fs-trial-sheet.c',
  c_args: strict_args,
  dependencies: solve_dep,
)

analysis_dep = declare_dependency(
  link_with: analysis_lib,
  include_directories: '.',
  dependencies: solve_dep,
)
