scripts += ['window', 'editing', 'keeping', 'walk']
helpers += executable('walk', 'walk.c', dependencies: ui)
