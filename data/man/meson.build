man_dir = get_option('mandir') / 'man1'
release_date = run_command(
  'sed', '-n', '/<release /{s/.* date="\\([^"]*\\)".*/\\1/p;q}',
  files('..' / app_id + '.metainfo.xml.in'),
  check: true,
).stdout().strip()
man_values = {'version': meson.project_version(), 'date': release_date}

configure_file(
  input: 'flowshop-studio.1.in',
  output: 'flowshop-studio.1',
  configuration: man_values,
  install_dir: man_dir,
)

if meson.can_run_host_binaries()
  custom_target(
    input: configure_file(input: 'flowshop.1.in', output: 'flowshop.1.in', configuration: man_values),
    output: 'flowshop.1',
    command: [find_program('fill-page'), flowshop_cli, '@INPUT@'],
    capture: true,
    depend_files: 'fill-page',
    install: true,
    install_dir: man_dir,
  )
endif
