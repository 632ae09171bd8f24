core_sources += files(
  'decode.c', 'read.c', 'scan.c', 'source.c', 'write.c',
  'grammar-lines.c', 'grammar-lint.c', 'grammar-reader.c', 'grammar-symbols.c',
  'tree-reader.c', 'word-reader.c',
)
