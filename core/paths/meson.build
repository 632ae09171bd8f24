core_sources += files('query.c', 'vertex-set.c', 'witness.c')
