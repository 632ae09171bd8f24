scripts += ['window', 'editing', 'frame', 'keeping', 'walk']
helpers += executable('walk', 'walk.c', dependencies: ui)
