data_resources = gnome.compile_resources(
  'fs-data-resources',
  'data.gresource.xml',
  c_name: 'fs_data',
)
