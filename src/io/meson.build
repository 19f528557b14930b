json_dep = dependency('json-glib-1.0', version: '>= 1.6', include_type: 'system')
io_deps = [solve_dep, gio_dep, json_dep]

io_lib = static_library(
  'fs-io',
  'fs-block.c',
  'fs-clipboard.c',
  'fs-columns.c',
  'fs-comparison-sheet.c',
  'fs-encoding.c',
  'fs-file-replace.c',
  'fs-foreign-layout.c',
  'fs-grid-jobs.c',
  'fs-grid.c',
  'fs-heading.c',
  'fs-job-file.c',
  'fs-json-check.c',
  'fs-json-value.c',
  'fs-json.c',
  'fs-notes.c',
  'fs-schedule-json.c',
  'fs-schedule-reader.c',
  'fs-schedule-sheet.c',
  'fs-sheet-writer.c',
  'fs-sheet.c',
  'fs-study-file.c',
  'fs-study-reader-comparisons.c',
  'fs-study-reader.c',
  'fs-study-writer.c',
  'fs-study.c',
  'fs-trace-csv.c',
  c_args: strict_args,
  dependencies: io_deps,
)

io_dep = declare_dependency(
  link_with: io_lib,
  include_directories: '.',
  dependencies: io_deps,
)
