executable('window', 'window.c', dependencies: ui)
executable('empty-window', 'empty-window.c', dependencies: dependency('libadwaita-1', include_type: 'system'))
