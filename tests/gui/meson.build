with_display = find_program('with-display')

gui_dep = declare_dependency(
  link_with: static_library('fs-test-gui', 'driver.c', dependencies: app_dep),
  include_directories: '.',
  dependencies: [app_dep, support_dep],
)

# GTK 4.8 leaks in its file chooser, and when another program refuses it the selection. That code has
# no names to suppress it by, so the tests that get there run without the leak check.
leaky = ['env', 'LSAN_OPTIONS=detect_leaks=0']

# A run has the name of its program, unless it says otherwise.
gui_runs = {
  'access': {'before': ['--openbox']},
  'by-hand': {},
  'by-hand-at-double-scale': {
    'program': 'by-hand',
    'before': ['--scale', '2'],
    'after': ['-p', '/by-hand/drag-after-zoom'],
  },
  'compare': {},
  'desktop': {'before': ['--openbox']},
  'desktop-at-1080p': {
    'program': 'desktop',
    'before': ['--openbox', '--1080p'],
    'after': ['-p', '/desktop/presenting-keeps-the-size'],
  },
  'experiment-page': {},
  'help': {},
  'import': {},
  'inhibit': {},
  'homework': {'program': 'learn', 'sources': ['student.c'], 'before': leaky, 'after': ['-p', '/homework']},
  'learn': {'before': ['--openbox'], 'after': ['-p', '/learn']},
  'lectures': {'program': 'learn', 'before': ['--openbox'], 'after': ['-p', '/lectures']},
  'lessons': {'program': 'learn', 'after': ['-p', '/lessons']},
  'killed-experiment': {'program': 'own-method', 'before': leaky, 'after': ['-p', '/killed-experiment']},
  'line-window': {},
  'main-job': {'before': leaky},
  'monkey': {'sources': ['monkey.c', 'monkey-files.c']},
  'newcomer': {'before': ['--openbox', '--1080p'], 'after': ['-p', '/newcomer']},
  'optimum': {},
  'own-method': {'after': ['-p', '/own-method']},
  'presenting': {'before': ['--openbox']},
  'printing': {'program': 'newcomer', 'before': ['--openbox'] + leaky, 'after': ['-p', '/paper']},
  'safekeeping': {'after': ['-s', '/safekeeping/survives-a-kill']},
  'saving': {'before': ['--openbox'] + leaky},
  'survives-a-kill': {
    'program': 'safekeeping',
    'before': leaky,
    'after': ['-p', '/safekeeping/survives-a-kill'],
  },
  'watch': {},
  'wayland': {'before': ['--wayland']},
  'whole-labels': {},
}
if has_french_locale
  gui_runs += {
    'access-in-french': {'program': 'access', 'before': ['--french']},
    'tabs-in-french': {
      'program': 'desktop',
      'before': ['--french', '--openbox'],
      'after': ['-p', '/desktop/tabs-are-whole'],
    },
    'whole-labels-in-french': {'program': 'whole-labels', 'before': ['--french']},
    'lessons-in-french': {
      'program': 'learn',
      'before': ['--french'],
      'after': ['-p', '/lessons'],
    },
  }
endif

# The tours of every lesson and page are long and mostly wait, so they go first and side by side.
gui_programs = {}
foreach name, gui_run : gui_runs
  program = gui_run.get('program', name)
  if program not in gui_programs
    gui_programs += {
      program: executable(
        'test-' + program,
        ['test-' + program + '.c'] + gui_run.get('sources', []),
        dependencies: gui_dep,
      ),
    }
  endif

    is_tour = program in ['learn', 'whole-labels']
  test(
    name,
    with_display,
    args: gui_run.get('before', []) + [gui_programs[program], '--tap'] + gui_run.get('after', []),
    depends: [compiled_schema, flowshop_cli, flowshop_studio, translations],
    env: test_env,
    is_parallel: is_tour,
    priority: is_tour ? 1 : 0,
    protocol: 'tap',
    suite: 'gui',
    timeout: 300,
  )
endforeach

executable('take-screenshots', 'take-screenshots.c', dependencies: gui_dep)
