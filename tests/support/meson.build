support_lib = static_library(
  'fs-test-support',
  'oracle.c',
  'reference.c',
  'support.c',
  dependencies: solve_dep,
)
support_dep = declare_dependency(
  link_with: support_lib,
  include_directories: '.',
  dependencies: solve_dep,
)
