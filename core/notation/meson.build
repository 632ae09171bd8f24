core_sources += files(
  'decode.c', 'edit-kind.c', 'edit-layout.c', 'edit.c', 'exercise.c', 'read.c', 'rename.c', 'word-reader.c', 'write.c',
  'automaton/bends.c', 'automaton/lines.c', 'automaton/lint.c', 'patch.c', 'automaton/reader.c', 'automaton/turing.c', 'automaton/turing-lines.c',
  'automaton/regex-reader.c', 'automaton/writer.c',
  'grammar/formulas.c', 'grammar/lines.c', 'grammar/lint.c', 'grammar/bare-ebnf.c', 'grammar/ellipsis.c', 'grammar/start.c', 'grammar/precedence.c', 'grammar/punctuation.c', 'grammar/reader.c',
  'grammar/symbols.c', 'grammar/tree-reader.c',
  'graph/dot.c', 'graph/dot-edges.c', 'graph/dot-screen.c', 'graph/edge-list.c', 'graph/reader.c',
  'scan/remarks.c', 'scan/scan.c', 'scan/source.c',
  'set/conditions.c', 'set/glyphs.c', 'set/habits.c', 'set/reader.c',
)
