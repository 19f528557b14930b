test_env = environment({
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': 'C',
  'FS_TEST_LOCPATH': meson.project_build_root() / 'po',
})

subdir('support')
subdir('fuzz')
if fuzzing
  subdir_done()
endif
subdir('model')
subdir('solve')
subdir('analysis')
subdir('study')
subdir('io')
subdir('teach')
subdir('draw')
subdir('cli')
subdir('app')
subdir('gui')
subdir('bench')
