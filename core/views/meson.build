foreach area : ['parsing', 'normal', 'automata', 'pumping', 'algebra', 'paths']
  subdir(area)
endforeach
core_sources += files('kinds.c', 'worksheet.c')
