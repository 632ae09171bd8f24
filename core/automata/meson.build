core_sources += files(
  'configuration.c', 'determinism.c', 'dfa.c', 'hopcroft.c', 'expressions.c', 'language.c', 'nfa.c', 'pushdown.c', 'run.c',
  'top-down.c', 'triples.c',
)
