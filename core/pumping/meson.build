core_sources += files('game.c', 'intervals.c', 'lengths.c', 'loops.c', 'membership.c', 'repeats.c', 'split.c')
