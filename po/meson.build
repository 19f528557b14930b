translations = i18n.gettext(meson.project_name(), preset: 'glib', data_dirs: '.')[0]

# Few systems have a French locale generated. The tests and ./run find this one through LOCPATH.
localedef = find_program('localedef', required: false)
has_french_locale = localedef.found() and import('fs').exists('/usr/share/i18n/locales/fr_FR')
if has_french_locale
  translations += custom_target(
    output: 'fr_FR.UTF-8',
    command: [localedef, '--inputfile=fr_FR', '--charmap=UTF-8', '@OUTPUT@'],
    build_by_default: true,
  )
endif
