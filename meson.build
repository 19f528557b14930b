project(
  'flowshop-studio',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

gnome = import('gnome')
i18n = import('i18n')
cc = meson.get_compiler('c')

app_id = 'org.flowshop.Studio'
schema_dir = get_option('datadir') / 'glib-2.0' / 'schemas'
fuzzing = get_option('fuzzing')

glib_dep = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio_dep = dependency('gio-2.0', include_type: 'system')
if not fuzzing
  pangocairo_dep = dependency('pangocairo', include_type: 'system')
  gtk_dep = dependency('gtk4', version: '>= 4.8', include_type: 'system')
  adwaita_dep = dependency('libadwaita-1', version: '>= 1.2', include_type: 'system')
endif
math_dep = cc.find_library('m', required: false)

config = configuration_data()
config.set_quoted('FS_APP_ID', app_id)
config.set_quoted('FS_VERSION', meson.project_version())
config.set_quoted('FS_LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('FS_SCHEMADIR', get_option('prefix') / schema_dir)
configure_file(output: 'config.h', configuration: config)
config_dep = declare_dependency(include_directories: '.')

# The oldest versions. What is newer stands behind a check of the version, in a file of its own.
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DGETTEXT_PACKAGE="@0@"'.format(meson.project_name()),
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  language: 'c',
)

strict_args = cc.get_supported_arguments(
  '-Wconversion',
  '-Wduplicated-cond',
  '-Wformat=2',
  '-Wlogical-op',
  '-Wmissing-prototypes',
  '-Wold-style-definition',
  '-Wpointer-arith',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

if fuzzing
  add_project_arguments('-fsanitize=fuzzer-no-link', '-fno-sanitize-recover=all', language: 'c')
  subdir('src')
  subdir('tests')
  subdir_done()
endif

subdir('data')
subdir('docs/manual')
subdir('ui')
subdir('src')
subdir('po')
subdir('data/man')

# What ./run needs, so that a first launch does not wait for the tests to compile.
alias_target('programs', flowshop_cli, flowshop_studio, compiled_schema, translations)

if get_option('tests')
  subdir('tests')
endif
