core_sources += files(
  'readers.c',
  'jflap/reader.c', 'jflap/writer.c',
)
