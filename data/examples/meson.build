# The gallery, in the order of the names. Meson lists no folders, so the shell does.
example_names = run_command('sh', '-c', 'cd "$0" && LC_ALL=C ls *.ogden', meson.current_source_dir(), check: true).stdout().split()
