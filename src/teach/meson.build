teach_lib = static_library(
  'fs-teach',
  'fs-lesson.c',
  'fs-manual.c',
  'fs-markdown.c',
  'fs-puzzle.c',
  'fs-rule-formula.c',
  'fs-schedule-explanation.c',
  'fs-step-annealing.c',
  'fs-step-bound.c',
  'fs-step-genetic.c',
  'fs-step-proof.c',
  'fs-step-rule.c',
  'fs-step-search.c',
  'fs-step-tabu.c',
  'fs-step.c',
  c_args: strict_args,
  dependencies: [io_dep, dependency('md4c', include_type: 'system')],
)

teach_dep = declare_dependency(link_with: teach_lib, include_directories: '.', dependencies: io_dep)
