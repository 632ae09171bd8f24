core_sources += files('classify.c', 'count.c', 'derivation.c', 'forest.c', 'general.c', 'lr.c', 'nearest.c', 'numbering.c', 'parser.c', 'sets.c', 'slots.c')
