benchmark(
  'draw',
  executable('bench-draw', 'bench-draw.c', dependencies: [draw_dep, support_dep]),
  env: test_env,
  timeout: 300,
)

benchmark(
  'window',
  with_display,
  args: [executable('bench-window', 'bench-window.c', dependencies: gui_dep)],
  env: test_env,
  timeout: 300,
)

foreach topic : ['annealing', 'combined', 'experiment', 'moves', 'optimal']
  benchmark(
    topic,
    executable('bench-' + topic, 'bench-' + topic + '.c', dependencies: support_dep),
    env: test_env,
    timeout: 600,
  )
endforeach
