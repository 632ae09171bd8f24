core_sources += files('automaton.c', 'document.c', 'grammar.c', 'graph.c', 'regex.c', 'tree.c', 'word.c')
