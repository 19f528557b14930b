foreach topic : [
  'annealing',
  'bounds',
  'combined',
  'heuristics',
  'improve',
  'methods',
  'moves',
  'reorder',
  'stop',
  'tabu',
  'trace',
]
  test(
    topic,
    executable('test-' + topic, 'test-' + topic + '.c', dependencies: support_dep),
    env: test_env,
    protocol: 'tap',
    args: ['--tap'],
    suite: 'solve',
  )
endforeach
