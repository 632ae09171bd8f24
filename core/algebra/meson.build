core_sources += files('compare.c', 'extent.c', 'grammar-slices.c', 'language.c', 'word-sets.c')
