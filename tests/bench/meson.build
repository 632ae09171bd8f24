executable('window', 'window.c', dependencies: ui)
executable('empty-window', 'empty-window.c', dependencies: dependency('libadwaita-1', include_type: 'system'))
executable('measure', 'measure.c', override_options: ['b_sanitize=none'])
executable('textbook-cyk', 'textbook-cyk.c', override_options: ['optimization=3'])
