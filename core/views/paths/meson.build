core_sources += files('graphs.c')
