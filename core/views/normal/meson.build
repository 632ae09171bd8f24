core_sources += files('aids.c', 'answers.c', 'cyk.c', 'forms.c', 'result.c', 'sentences.c', 'steps.c')
