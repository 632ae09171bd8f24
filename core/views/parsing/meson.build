core_sources += files('forest.c', 'growth.c', 'inputs.c', 'properties.c', 'rejection.c', 'trees.c')
