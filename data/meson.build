data_resources = gnome.compile_resources(
  'fs-data-resources',
  'data.gresource.xml',
  c_name: 'fs_data',
)

datadir = get_option('datadir')

# The window finds this in the build folder, so that it runs without being installed.
schema = app_id + '.gschema.xml'
compiled_schema = gnome.compile_schemas(build_by_default: true, depend_files: schema)
install_data(schema, install_dir: schema_dir)

# A desktop hides a launcher whose program it cannot find, and the prefix need not be on its PATH.
launched = get_option('prefix') / get_option('bindir') / meson.project_name()
i18n.merge_file(
  input: configure_file(
    input: app_id + '.desktop.in',
    output: app_id + '.desktop.in',
    configuration: {'program': launched.contains(' ') ? '"@0@"'.format(launched) : launched},
  ),
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'applications',
)
i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'metainfo',
)
i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: '../po',
  install: true,
  install_dir: datadir / 'mime' / 'packages',
)

icon_dir = datadir / 'icons' / 'hicolor'
install_data('icons' / app_id + '.svg', install_dir: icon_dir / 'scalable' / 'apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: icon_dir / 'symbolic' / 'apps')

install_data(
  'completion.bash',
  rename: 'flowshop',
  install_dir: datadir / 'bash-completion' / 'completions',
)

icon_cacher = find_program('gtk4-update-icon-cache', 'gtk-update-icon-cache', required: false)

# Without the last three the programs still run, so a system that lacks their tools may do without.
gnome.post_install(
  glib_compile_schemas: true,
  update_mime_database: find_program('update-mime-database', required: false).found(),
  update_desktop_database: find_program('update-desktop-database', required: false).found(),
  gtk_update_icon_cache: icon_cacher.found(),
)
