app_deps = [config_dep, io_dep, draw_dep, gtk_dep, adwaita_dep]

app_lib = static_library(
  'fs-app',
  'fs-application.c',
  'fs-dialogs.c',
  'fs-document.c',
  'fs-generate-dialog.c',
  'fs-widgets.c',
  'fs-window-actions.c',
  'fs-window-open.c',
  'fs-window-save.c',
  'fs-window.c',
  'schedule/fs-figures.c',
  'schedule/fs-gantt-view-input.c',
  'schedule/fs-gantt-view.c',
  'schedule/fs-job-cell.c',
  'schedule/fs-job-list.c',
  'schedule/fs-job-table-actions.c',
  'schedule/fs-job-table-input.c',
  'schedule/fs-job-table.c',
  'schedule/fs-method-chooser.c',
  'schedule/fs-narration.c',
  'schedule/fs-param-row.c',
  'schedule/fs-params-dialog.c',
  'schedule/fs-playback-panel.c',
  'schedule/fs-player.c',
  'schedule/fs-plot-view.c',
  'schedule/fs-schedule-page-actions.c',
  'schedule/fs-schedule-page.c',
  'schedule/fs-solving.c',
  c_args: strict_args,
  dependencies: app_deps,
)

# Resources register themselves, so nothing would pull them out of a static library.
app_dep = declare_dependency(
  link_with: app_lib,
  sources: [ui_resources[0], data_resources[0]],
  include_directories: ['.', 'schedule'],
  dependencies: app_deps,
)

flowshop_studio = executable(
  'flowshop-studio',
  files('main.c'),
  c_args: strict_args,
  dependencies: app_dep,
  install: true,
)
