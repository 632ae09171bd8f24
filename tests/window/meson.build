scripts += ['window', 'drawing', 'editing', 'frame', 'keeping', 'practising', 'walk']
helpers += executable('walk', 'walk.c', dependencies: ui)
