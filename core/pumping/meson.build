core_sources += files('lengths.c')
