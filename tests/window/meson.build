scripts += ['window', 'keeping', 'walk']
helpers += executable('walk', 'walk.c', dependencies: ui)
