foreach topic : [
  'annealing',
  'bounds',
  'branch-and-bound',
  'combined',
  'genetic',
  'heuristics',
  'improve',
  'iterated-greedy',
  'lines',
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
