model_deps = [glib_dep, math_dep]

# Not part of model_dep: only the libraries that name it see the packed jobs.
two_stage_folder = include_directories('two-stage')

model_lib = static_library(
  'fs-model',
  'fs-due-dates.c',
  'fs-edit.c',
  'fs-error.c',
  'fs-family.c',
  'fs-field.c',
  'fs-instance.c',
  'fs-job-namer.c',
  'fs-job-number.c',
  'fs-name-padding.c',
  'fs-order.c',
  'fs-schedule.c',
  'fs-shop.c',
  'fs-stage-edit.c',
  'fs-taillard.c',
  'fs-time.c',
  'fs-type-spelling.c',
  include_directories: two_stage_folder,
  c_args: strict_args,
  dependencies: model_deps,
)

model_dep = declare_dependency(
  link_with: model_lib,
  include_directories: '.',
  dependencies: model_deps,
)
