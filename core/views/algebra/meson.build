core_sources += files('searches.c')
