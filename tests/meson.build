# A folder is a suite. It adds {'name': …} to tests for each test-NAME.c, and may give 'sources', 'needs' (more
# dependencies) and 'depends' (targets that it runs). It adds NAME to scripts for each test_NAME.py, and
# to helpers the programs that those run.
test_environment = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'gc-friendly',
  'G_SLICE': 'always-malloc',
  'GIO_USE_VFS': 'local',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
  'OGDEN_BUILD': meson.project_build_root(),
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1:exitcode=99',
  'ASAN_OPTIONS': 'exitcode=99',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support' / 'leaks.txt',
})

# GLib leaks the names of the folders that it makes for a test. Only whole stacks tell that leak from one of ours.
isolated = ['base/file', 'ui/drafts', 'ui/disk', 'ui/progress']
whole_stacks = test_environment
whole_stacks.set('ASAN_OPTIONS', 'exitcode=99:fast_unwind_on_malloc=0')

# These start first, in this order, so that short tests fill the cores at the end.
priorities = {'window/walk': 6, 'window/window': 5, 'release/release': 4, 'window/keeping': 3, 'cli/limits': 2, 'install/install': 1}

python = find_program('python3')
subdir('support')

foreach suite : ['base', 'theory', 'notation', 'formats', 'report', 'topics', 'figure', 'release', 'cli', 'ui', 'window', 'fuzz', 'install', 'bench']
  tests = []
  scripts = []
  helpers = []
  subdir(suite)
  foreach entry : tests
    name = entry['name']
    program = executable('test-@0@-@1@'.format(suite, name), suite / 'test-@0@.c'.format(name), entry.get('sources', []),
      dependencies: [support, entry.get('needs', [])],
    )
    test(name, program, suite: suite, protocol: 'tap', args: ['--tap'], depends: entry.get('depends', []), timeout: 900,
      env: (suite / name) in isolated ? whole_stacks : test_environment,
      priority: priorities.get(suite / name, 0),
    )
  endforeach
  foreach name : scripts
    test(name, python, args: files(suite / 'test_@0@.py'.format(name)), suite: suite, protocol: 'tap', env: test_environment,
      depends: [ogden, desktop_program, layout_program, schemas, translations[0], helpers], timeout: 2400,
      priority: priorities.get(suite / name, 0),
    )
  endforeach
endforeach
