core_sources += files(
  'readers.c',
  'markup/cells.c', 'markup/plain.c',
  'automata/automatarium.c', 'automata/dot.c', 'automata/draft.c', 'automata/table.c', 'automata/triples.c',
  'expression/reader.c',
  'trees/brackets.c', 'trees/latex.c', 'trees/penn.c',
  'jflap/reader.c', 'jflap/writer.c',
)
