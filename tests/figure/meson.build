samples = declare_dependency(link_with: static_library('samples', 'flaws.c', 'samples.c', dependencies: [support, figure]), dependencies: figure)

foreach name : ['export', 'layout']
  tests += [{'name': name, 'needs': samples, 'depends': layout_program}]
endforeach
foreach name : ['clearance', 'diagrams', 'svg']
  tests += [{'name': name, 'needs': samples, 'depends': layout_program}]
endforeach
