foreach topic : ['due-dates', 'edit', 'family', 'instance', 'order', 'schedule', 'stages', 'taillard', 'time']
  test(
    topic,
    executable('test-' + topic, 'test-' + topic + '.c', dependencies: support_dep),
    env: test_env,
    protocol: 'tap',
    args: ['--tap'],
    suite: 'model',
  )
endforeach
