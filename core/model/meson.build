core_sources += files(
  'automaton.c', 'document.c', 'grammar.c', 'graph.c', 'precedence.c', 'regex.c', 'set.c', 'tree.c', 'word.c',
)
