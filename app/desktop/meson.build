desktop_program = executable('ogden-desktop', 'main.c', dependencies: ui, install: true, install_dir: libexecdir)
