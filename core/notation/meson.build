core_sources += files(
  'decode.c', 'read.c', 'remarks.c', 'scan.c', 'source.c', 'write.c',
  'grammar-formulas.c', 'grammar-lines.c', 'grammar-lint.c', 'grammar-reader.c', 'grammar-symbols.c',
  'automaton-lines.c', 'automaton-reader.c', 'regex-reader.c', 'machine-writer.c', 'edit.c',
  'dot-reader.c', 'edge-list-reader.c', 'graph-reader.c',
  'jflap-reader.c', 'jflap-writer.c',
  'tree-reader.c', 'word-reader.c',
)
core_sources += files('set-conditions.c', 'set-glyphs.c', 'set-reader.c')
