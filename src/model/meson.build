model_deps = [glib_dep, math_dep]

model_lib = static_library(
  'fs-model',
  'fs-edit.c',
  'fs-error.c',
  'fs-family.c',
  'fs-instance.c',
  'fs-job-namer.c',
  'fs-name-padding.c',
  'fs-order.c',
  'fs-queues.c',
  'fs-schedule.c',
  'fs-time.c',
  c_args: strict_args,
  dependencies: model_deps,
)

model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: '.',
  dependencies: model_deps,
)
