solve_lib = static_library(
  'fs-solve',
  'fs-annealing.c',
  'fs-bounds.c',
  'fs-combined.c',
  'fs-cycle-finder.c',
  'fs-descent.c',
  'fs-heuristics.c',
  'fs-insertion.c',
  'fs-method.c',
  'fs-neighbourhood.c',
  'fs-one-machine.c',
  'fs-param.c',
  'fs-ranking.c',
  'fs-run.c',
  'fs-solve.c',
  'fs-start.c',
  'fs-swap.c',
  'fs-tabu.c',
  'fs-trace.c',
  c_args: strict_args,
  dependencies: model_dep,
)

solve_dep = declare_dependency(
  link_with: solve_lib,
  include_directories: '.',
  dependencies: model_dep,
)
