foreach name : ['document', 'player', 'preferences', 'work']
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: [app_dep, support_dep]),
    args: ['--tap'],
    env: test_env,
    protocol: 'tap',
    suite: 'app',
  )
endforeach
