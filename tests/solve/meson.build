foreach topic : [
  'annealing',
  'bounds',
  'branching',
  'combined',
  'compare',
  'greedy',
  'heuristics',
  'improve',
  'methods',
  'moves',
  'optimal',
  'proof',
  'pruning',
  'reorder',
  'statistics',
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
