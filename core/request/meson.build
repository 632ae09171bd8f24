core_sources += files(
  'command-line.c', 'operation.c',
)
