up = []
foreach part : get_option('bindir').split('/')
  up += '..'
endforeach

ogden = executable('ogden',
  'command/arguments.c', 'command/command.c', 'command/files.c', 'command/help.c', 'command/main.c', 'command/terminal.c',
  c_args: '-DOGDEN_LIBEXECDIR_FROM_BINDIR="@0@"'.format('/'.join(up) / libexecdir),
  dependencies: [core, figure],
  install: true,
)

custom_target('manual', output: 'ogden.1', command: [ogden, '--internal-manual'], capture: true,
  env: {'LC_ALL': 'C'}, install: true, install_dir: get_option('mandir') / 'man1',
)
install_data('command/completion.bash', rename: 'ogden', install_dir: get_option('datadir') / 'bash-completion' / 'completions')

if fs.exists('desktop/meson.build')
  subdir('desktop')
endif
