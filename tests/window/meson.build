scripts += ['window', 'drawing', 'editing', 'frame', 'keeping', 'walk']
helpers += executable('walk', 'walk.c', dependencies: ui)
