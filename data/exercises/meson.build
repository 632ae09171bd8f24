# The exercises, in the order of their names.
exercise_names = run_command('sh', '-c', 'cd "$0" && LC_ALL=C ls *.ogden', meson.current_source_dir(), check: true).stdout().split()
