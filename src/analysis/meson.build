analysis_lib = static_library(
  'fs-analysis',
  'fs-calibration.c',
  'fs-comparison-entry.c',
  'fs-comparison-run.c',
  'fs-comparison-table.c',
  'fs-comparison.c',
  'fs-experiment-design.c',
  'fs-experiment.c',
  'fs-measure.c',
  'fs-published-figures.c',
  'fs-result-table.c',
  'fs-statistics.c',
  'fs-summary-kind.c',
  'fs-summary-table.c',
  'fs-trial-sample.c',
  'fs-trial-table.c',
  c_args: strict_args,
  dependencies: solve_dep,
)

analysis_dep = declare_dependency(
  link_with: analysis_lib,
  include_directories: '.',
  dependencies: solve_dep,
)
