io_deps = [solve_dep, gio_dep]

io_lib = static_library(
  'fs-io',
  'fs-columns.c',
  'fs-encoding.c',
  'fs-file-replace.c',
  'fs-foreign-layout.c',
  'fs-grid.c',
  'fs-grid-jobs.c',
  'fs-heading.c',
  'fs-job-file.c',
  'fs-notes.c',
  c_args: strict_args,
  dependencies: io_deps,
)

io_dep = declare_dependency(
  link_with: io_lib,
  include_directories: '.',
  dependencies: io_deps,
)
