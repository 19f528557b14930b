fuzz_lib = static_library(
  'fs-test-fuzz',
  'fuzz.c',
  c_args: strict_args,
  dependencies: [io_dep, support_dep],
)

# For each target: its entry point, its seeds and its dictionary.
foreach name, target : {
  'text': ['fuzz-file.c', 'seeds/text', 'table.dict'],
  'paste': ['fuzz-paste.c', 'seeds/paste', 'table.dict'],
  'study': ['fuzz-file.c', 'seeds/study', 'study.dict'],
  'experiment': ['fuzz-experiment.c', 'seeds/experiment', 'study.dict'],
  'xlsx': ['fuzz-parts.c', 'seeds/xlsx', 'workbook.dict'],
  'ods': ['fuzz-parts.c', 'seeds/ods', 'workbook.dict'],
  'zip': ['fuzz-file.c', '../io/workbooks', 'workbook.dict'],
}
  seeds = meson.current_source_dir() / target[1]
  program = executable(
    'fuzz-' + name,
    target[0],
    fuzzing ? [] : 'replay.c',
    c_args: strict_args,
    link_args: fuzzing ? '-fsanitize=fuzzer' : [],
    link_with: fuzz_lib,
    dependencies: [io_dep, support_dep, zip_dep],
  )

  if fuzzing
    test(
      name,
      find_program('run-target'),
      args: [program, seeds, files(target[2])],
      env: test_env,
      timeout: 0,
    )
  else
    test(
      'seeds-' + name,
      program,
      args: ['--tap', seeds],
      env: test_env,
      protocol: 'tap',
      suite: 'fuzz',
    )
  endif
endforeach
