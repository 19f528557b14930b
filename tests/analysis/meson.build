# The summary tables are read back as they are exported, so these tests see the writers too.
foreach topic : ['comparison', 'experiment', 'significance', 'standings', 'statistics', 'summary-table']
  test(
    topic,
    executable('test-' + topic, 'test-' + topic + '.c', dependencies: [io_dep, support_dep]),
    env: test_env,
    protocol: 'tap',
    args: ['--tap'],
    suite: 'analysis',
    timeout: 120,
  )
endforeach
