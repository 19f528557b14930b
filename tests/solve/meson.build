foreach topic : [
  'annealing',
  'bounds',
  'branch-and-bound',
  'combined',
  'heuristics',
  'improve',
  'iterated-greedy',
  'methods',
  'moves',
  'optimal',
  'proof',
  'pruning',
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
