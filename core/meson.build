# Each folder adds its files to core_sources. The figures are a second library on top of the first.
core_include = include_directories('.')
core_needs = [gio, gmp, isl, json_glib, libcgraph, libxml, uchardet, libm]
core_sources = []

foreach folder : ['base', 'model', 'theory', 'notation', 'formats', 'report', 'request', 'topics', 'registry']
  subdir(folder)
endforeach

core_library = static_library('ogden-core', core_sources, dependencies: core_needs, include_directories: core_include, pic: true)
core = declare_dependency(link_with: core_library, dependencies: core_needs, include_directories: core_include)

subdir('figure')
subdir('api')
