# Help, in the window, shows these pages.
manual_resources = gnome.compile_resources(
  'fs-manual-resources',
  'manual.gresource.xml',
  c_name: 'fs_manual',
)
