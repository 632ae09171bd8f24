core_sources += files('automaton.c', 'document.c', 'grammar.c', 'regex.c', 'tree.c', 'word.c')
