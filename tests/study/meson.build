foreach topic : ['study']
  test(
    topic,
    executable('test-' + topic, 'test-' + topic + '.c', dependencies: [study_dep, support_dep]),
    env: test_env,
    protocol: 'tap',
    args: ['--tap'],
    suite: 'study',
    timeout: 120,
  )
endforeach
