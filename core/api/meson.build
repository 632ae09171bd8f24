# Only what ogden.h declares is visible.
library = shared_library('ogden', 'ogden.c', dependencies: core, version: '1.0.0', install: true)
install_headers('ogden.h')
import('pkgconfig').generate(
  name: 'ogden',
  description: 'Context-free grammars and automata',
  libraries: ['-L${libdir}', '-logden'],
)
