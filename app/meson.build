ogden = executable('ogden',
  'command/arguments.c', 'command/command.c', 'command/fence-command.c', 'command/help.c', 'command/main.c',
  'command/markdown.c', 'command/memory-cap.c', 'command/notes.c', 'command/terminal.c',
  dependencies: [core, figure, cmark],
  install: true,
)

custom_target('manual', output: 'ogden.1', command: [ogden, '--internal-manual'], capture: true,
  env: {'LC_ALL': 'C'}, install: true, install_dir: get_option('mandir') / 'man1',
)
install_data('command/completion.bash', rename: 'ogden', install_dir: datadir / 'bash-completion' / 'completions')

subdir('desktop')
