analysis_lib = static_library(
  'fs-analysis',
  'fs-compare.c',
  'fs-comparison-sheet.c',
  'fs-comparison.c',
  'fs-design.c',
  'fs-digest.c',
  'fs-entry.c',
  'fs-experiment.c',
  'fs-measure.c',
  'fs-probe.c',
  'fs-published.c',
  'fs-sample.c',
  'fs-sheet.c',
  'fs-statistics.c',
  'fs-topic.c',
  'fs-trial-sheet.c',
  c_args: strict_args,
  dependencies: solve_dep,
)

analysis_dep = declare_dependency(
  link_with: analysis_lib,
  include_directories: '.',
  dependencies: solve_dep,
)
