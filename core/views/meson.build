foreach area : ['parsing', 'normal', 'automata', 'pumping', 'algebra', 'paths']
  if fs.exists(area / 'meson.build')
    subdir(area)
  endif
endforeach
core_sources += files('kinds.c')
