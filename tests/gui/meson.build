with_display = find_program('with-display')

gui_dep = declare_dependency(
  link_with: static_library('fs-test-gui', 'driver.c', dependencies: app_dep),
  include_directories: '.',
  dependencies: [app_dep, support_dep],
)

foreach name : ['watch']
  test(
    name,
    with_display,
    args: [executable('test-' + name, 'test-' + name + '.c', dependencies: gui_dep), '--tap'],
    env: test_env,
    is_parallel: false,
    protocol: 'tap',
    suite: 'gui',
    timeout: 300,
  )
endforeach
