core_sources += files(
  'automaton.c', 'document.c', 'grammar.c', 'graph.c', 'regex.c', 'set.c', 'tree.c', 'word.c',
)
