core_sources += files('cases.c', 'lasso.c', 'parts.c', 'play.c', 'proof.c', 'regular.c', 'schematic.c', 'sets.c', 'stacks.c')
