program_lib = static_library(
  'fs-test-program',
  'program.c',
  c_args: [strict_args, '-DFLOWSHOP_PROGRAM="@0@"'.format(flowshop_cli.full_path())],
  dependencies: gio_dep,
)

foreach name : ['experiments', 'failures', 'paper', 'results'] + (has_french_locale ? ['french'] : [])
  test(
    name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      c_args: strict_args,
      dependencies: [gio_dep, support_dep],
      link_with: program_lib,
    ),
    args: ['--tap'],
    depends: [flowshop_cli, translations],
    env: test_env,
    protocol: 'tap',
    suite: 'cli',
    timeout: 120,
  )
endforeach
