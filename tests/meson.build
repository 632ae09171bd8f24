# A folder is a suite. It adds {'name': …} to tests for each test-NAME.c, and may give 'sources', 'needs' (more
# dependencies) and 'depends' (targets that it runs).
test_environment = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_DEBUG': 'gc-friendly',
  'G_SLICE': 'always-malloc',
  'GIO_USE_VFS': 'local',
  'LC_ALL': 'C.UTF-8',
  'LANGUAGE': '',
})

subdir('support')

foreach suite : ['base', 'model', 'notation', 'parsing', 'normal', 'automata', 'pumping', 'algebra', 'paths', 'report', 'ops', 'figure', 'cli', 'window', 'fuzz', 'install', 'bench']
  tests = []
  if fs.exists(suite / 'meson.build')
    subdir(suite)
  endif
  foreach entry : tests
    name = entry['name']
    program = executable('test-@0@-@1@'.format(suite, name), suite / 'test-@0@.c'.format(name), entry.get('sources', []),
      dependencies: [support, entry.get('needs', [])],
    )
    test(name, program, suite: suite, protocol: 'tap', args: ['--tap'], env: test_environment, depends: entry.get('depends', []), timeout: 900)
  endforeach
endforeach
