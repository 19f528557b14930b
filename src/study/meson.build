study_lib = static_library(
  'fs-study',
  'fs-history.c',
  'fs-study.c',
  c_args: strict_args,
  dependencies: analysis_dep,
)

study_dep = declare_dependency(
  link_with: study_lib,
  include_directories: '.',
  dependencies: analysis_dep,
)
