core_sources += files(
  'dot/reader.c',
  'jflap/reader.c', 'jflap/writer.c',
)
