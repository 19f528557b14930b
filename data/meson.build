data_resources = gnome.compile_resources(
  'fs-data-resources',
  'data.gresource.xml',
  c_name: 'fs_data',
)

# The programs find this in the build folder, so that they run without being installed.
schema = app_id + '.gschema.xml'
gnome.compile_schemas(build_by_default: true, depend_files: schema)
install_data(schema, install_dir: get_option('datadir') / 'glib-2.0' / 'schemas')
gnome.post_install(glib_compile_schemas: true)
