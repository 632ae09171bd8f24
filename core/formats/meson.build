core_sources += files(
  'jflap/reader.c', 'jflap/writer.c',
)
