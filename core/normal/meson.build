core_sources += files('carry.c', 'chomsky.c', 'cleaning.c', 'conversion.c', 'cyk.c', 'forms.c', 'greibach.c', 'rewriting.c')
