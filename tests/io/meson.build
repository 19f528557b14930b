foreach name : [
  'choices',
  'clipboard',
  'dialects',
  'experiment-file',
  'grid',
  'line-files',
  'program',
  'read',
  'replace',
  'result-table',
  'study-comparisons',
  'study-file',
  'workbook',
  'write',
]
  test(
    name,
    executable(
      'test-' + name,
      'test-' + name + '.c',
      c_args: strict_args,
      dependencies: [io_dep, support_dep, zip_dep],
    ),
    args: ['--tap'],
    env: test_env,
    protocol: 'tap',
    suite: 'io',
    timeout: 120,
  )
endforeach
