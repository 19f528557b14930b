with_display = find_program('with-display')

gui_dep = declare_dependency(
  link_with: static_library('fs-test-gui', 'driver.c', dependencies: app_dep),
  include_directories: '.',
  dependencies: [app_dep, support_dep],
)

# GTK 4.8's file chooser leaks, in code without names to suppress it by. So the tests that open it
# stand in one program, the only one whose leaks go unchecked.
leaky_chooser = ['env', 'LSAN_OPTIONS=detect_leaks=0']

foreach name : [
  'access',
  'by-hand',
  'compare',
  'experiment-page',
  'learn',
  'main-job',
  'optimum',
  'safekeeping',
  'watch',
]
  program = executable('test-' + name, 'test-' + name + '.c', dependencies: gui_dep)
  test(
    name,
    with_display,
    args: (name == 'main-job' ? leaky_chooser : []) + [program, '--tap'],
    depends: flowshop_studio,
    env: test_env,
    is_parallel: false,
    protocol: 'tap',
    suite: 'gui',
    timeout: 300,
  )

  if name == 'access' and has_french_locale
    test(
      name + '-in-french',
      with_display,
      args: ['--french', program, '--tap'],
      depends: translations,
      env: test_env,
      is_parallel: false,
      protocol: 'tap',
      suite: 'gui',
      timeout: 300,
    )
  endif

  if name == 'by-hand'
    test(
      'by-hand-at-double-scale',
      with_display,
      args: ['--scale', '2', program, '--tap', '-p', '/by-hand/drag-after-zoom'],
      env: test_env,
      is_parallel: false,
      protocol: 'tap',
      suite: 'gui',
      timeout: 300,
    )
  elif name == 'learn'
    test(
      'learn-in-french',
      with_display,
      args: ['--french', program, '--tap', '-p', '/learn/every-lesson'],
      env: test_env,
      is_parallel: false,
      protocol: 'tap',
      suite: 'gui',
      timeout: 300,
    )
  endif
endforeach
