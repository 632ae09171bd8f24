core_sources += files('brackets.c', 'closures.c', 'intersection.c', 'layers.c', 'searches.c', 'worklist.c')
