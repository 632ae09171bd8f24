core_sources += files('document.c', 'grammar.c', 'tree.c', 'word.c')
