ui_resources = gnome.compile_resources('fs-ui-resources', 'ui.gresource.xml', c_name: 'fs_ui')
